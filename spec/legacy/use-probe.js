import { fileURLToPath } from 'node:url';
import { startPreview } from '../../dist/tooling/preview/server.js';
import { openContent } from '../support/classic-driver.js';
import { newPage } from '../support/page.js';
import { watchErrors } from '../support/page-errors.js';

const plugins = [fileURLToPath(new URL('Probe', import.meta.url))];
const api = { '*/probe/echo': ({ body, headers }) => ({ body, headers }) };

/** Call inside `describe`. Each spec finds the Probe plugin's first dashboard open, and must cause no error in the page. */
export function useProbe(options) {
  const run = {};
  let errors;

  beforeEach(async () => {
    run.preview = await startPreview({ plugins, api, ...options });
    run.page = await newPage();
    errors = watchErrors(run.page, { isReal: !!options?.client });
    await openContent(run.page, run.preview);
    await run.page.getByLabel('Notes').waitFor();
    run.major = await run.page.evaluate(() => parseInt(Umbraco.Sys.ServerVariables.application.version));
  });

  afterEach(async () => {
    await run.page.close();
    await run.preview.close();
    for (const error of errors) fail(`Unexpected error in the page: ${error}`);
  });

  return run;
}
