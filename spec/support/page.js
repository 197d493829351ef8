// One browser for all the specs of a process.
import { launchBrowser } from './browser.js';

/** How long to wait for a page, in milliseconds. */
export const PATIENCE = Number(process.env.PATIENCE ?? 90_000);

let browser;
afterAll(async () => (await browser)?.close());

/** Opens a page with cookies, storage and a cache of its own. They end when it is closed. */
export async function newPage(options) {
  browser ??= launchBrowser(['--js-flags=--expose-gc']);
  const page = await (await browser).newPage(options);
  page.setDefaultTimeout(PATIENCE);
  return page;
}
