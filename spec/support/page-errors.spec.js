import { newPage } from './page.js';
import { watchErrors } from './page-errors.js';

const ORIGIN = 'http://127.0.0.1';
const [UMBRACO, PLUGIN] = ['/umbraco/client.js', '/App_Plugins/Shop/shop.js'];

/** Runs code as the script at a path, and gives the errors that count. The browser answers every request itself. */
async function errorsOf(path, code, host = { isReal: true }) {
  const page = await newPage();
  const errors = watchErrors(page, host);
  const files = { '/': `<script src="${path}"></script>`, [path]: code };
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    const contentType = pathname === '/' ? 'text/html' : 'text/javascript';
    return route.fulfill(pathname in files ? { body: files[pathname], contentType } : { status: 404 });
  });
  await page.goto(ORIGIN, { waitUntil: 'networkidle' });
  await page.close();
  return errors;
}

describe('The watch on a page', () => {
  const FAULTS = `console.error('logged'); Promise.reject(new Error('rejected')); throw new Error('thrown');`;
  const containing = (...texts) => jasmine.arrayWithExactContents(texts.map(jasmine.stringContaining));

  it('hears what a plugin logs, rejects and throws, and a file of it that is missing', async () => {
    const errors = await errorsOf(PLUGIN, `fetch('/App_Plugins/Shop/lost.html'); fetch('/api'); ${FAULTS}`);
    expect(errors).toEqual(containing('logged', 'rejected', 'thrown', 'lost.html'));
  });

  it("excuses a real client's own errors, but not the stand-in's", async () => {
    expect(await errorsOf(UMBRACO, FAULTS)).toEqual([]);
    expect(await errorsOf(UMBRACO, FAULTS, { isReal: false })).toEqual(
      containing('logged', 'rejected', 'thrown'),
    );
  });

  it('hears what a real client says about a plugin, and an error that has no source', async () => {
    const code = `console.error('Cannot import ${ORIGIN}${PLUGIN}');
      console.error('Extension with alias Shop is already registered');
      Promise.reject('a bare text');`;
    expect(await errorsOf(UMBRACO, code)).toEqual(
      containing('Cannot import', 'already registered', 'a bare text'),
    );
  });
});
