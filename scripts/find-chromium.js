import { existsSync } from 'node:fs';
import path from 'node:path';

/** Keeps the browser from calling home while it runs the specs. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
  `${process.env['ProgramFiles(x86)']}\\Microsoft\\Edge\\Application\\msedge.exe`,
];

/**
 * The browser named by CHROME_BIN, an installed one, or else the Linux build that comes from npm.
 * `preferred` are commands to look for before the usual ones.
 */
export async function findChromium(preferred = []) {
  if (process.env.CHROME_BIN) return process.env.CHROME_BIN;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = [...preferred, ...COMMANDS].flatMap((command) =>
    folders.map((folder) => path.join(folder, command)),
  );
  const installed = [...onPath, ...APPLICATIONS].find(existsSync);
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome, Chromium or Edge was found. Install one, or set CHROME_BIN to its path.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
