import { fileURLToPath } from 'node:url';
import { startPreview } from '../../dist/tooling/preview/server.js';
import { launchBrowser } from '../support/browser.js';
import { openContent } from '../support/classic-driver.js';

const plugins = [fileURLToPath(new URL('Probe', import.meta.url))];
const api = { '*/probe/echo': ({ body, headers }) => ({ body, headers }) };

/** Call inside `describe`. Each spec finds the Probe plugin's first dashboard open, and must cause no page error. */
export function useProbe(options) {
  const run = {};
  let browser, errors;

  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  beforeEach(async () => {
    errors = [];
    run.preview = await startPreview({ plugins, api, ...options });
    run.page = await browser.newPage();
    run.page.setDefaultTimeout(30_000);
    run.page.on('pageerror', (error) => errors.push(error.message));
    // AngularJS logs what it catches.
    run.page.on('console', (message) => /^\w*Error/.test(message.text()) && errors.push(message.text()));
    await openContent(run.page, run.preview);
    await run.page.getByLabel('Notes').waitFor();
    run.major = await run.page.evaluate(() => parseInt(Umbraco.Sys.ServerVariables.application.version));
  });

  afterEach(async () => {
    await run.page.close();
    await run.preview.close();
    expect(errors).toEqual([]);
  });

  return run;
}
