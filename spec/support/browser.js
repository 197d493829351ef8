import { chromium } from 'playwright-core';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/find-chromium.js';

export async function launchBrowser(flags = []) {
  // The shell has no toolbar to draw, which saves two seconds for each new page.
  const executablePath = await findChromium(['chromium-headless-shell']);
  return chromium.launch({ executablePath, args: [...CHROMIUM_FLAGS, ...flags] });
}
