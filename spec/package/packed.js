import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { launchBrowser } from '../support/browser.js';
import { REPOSITORY } from '../support/built.js';
import { runPreview } from '../support/command-line.js';
import { PATIENCE } from '../support/hosts.js';

const env = {
  ...process.env,
  NODE_ENV: undefined,
  npm_config_engine_strict: 'true',
  npm_config_audit: 'false',
};

export const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).catch(({ message, stdout }) =>
    Promise.reject(new Error(message + stdout)),
  );

/** Call inside `describe`. Gives a `temporary` folder outside the repository, with the package's `tarball` in it. */
export function usePackedPackage() {
  const packed = {};
  beforeAll(async () => {
    packed.temporary = await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-'));
    const destination = join(packed.temporary, 'umbraco-lit-bridge');
    await mkdir(destination);
    await run(REPOSITORY, 'npm', 'pack', '--pack-destination', destination);
    packed.tarball = join(destination, (await readdir(destination))[0]);
  });
  afterAll(() => rm(packed.temporary, { recursive: true }));
  return packed;
}

/** Runs a project's own copy of `preview`, and hands its page to `visit`. */
export async function inPreview(project, args, visit) {
  const preview = await runPreview(args, { cwd: project, command: 'node_modules/.bin/umbraco-lit-bridge' });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE);
    await page.goto(preview.url, { waitUntil: 'commit' });
    await visit(page);
  } finally {
    await Promise.all([browser.close(), preview.stop()]);
  }
}
