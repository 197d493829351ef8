import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { scratchFolder } from '../support/built.js';
import { runCommand, runPreview } from '../support/command-line.js';
import { eventually, expectShown } from '../support/hosts.js';
import { newPage } from '../support/page.js';
import { PROBE_PROJECT } from '../support/value-plugins.js';

const dashboard = (name) => ({
  type: 'dashboard',
  alias: `Shop.${name}`,
  name,
  element: '/App_Plugins/Shop/orders.js',
  weight: 1000,
  meta: { label: name, pathname: name.toLowerCase() },
  conditions: [{ alias: 'Umb.Condition.SectionAlias', match: 'Umb.Section.Content' }],
});

const element = (text) => `import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
  export default class Orders extends UmbLitElement { render() { return Object.assign(document.createElement('p'), { textContent: '${text}' }); } }
  customElements.define('shop-orders', Orders);`;

describe('preview --server', () => {
  const root = scratchFolder();
  const plugin = join(root, 'Shop');
  const usersDatabase = join(root, 'users-own.db');
  const write = (name, content) =>
    writeFile(join(plugin, name), typeof content === 'string' ? content : JSON.stringify(content));
  let preview;
  const get = (path, init) => fetch(new URL(path, preview.url), { redirect: 'manual', ...init });

  beforeAll(async () => {
    await mkdir(plugin);
    await write('umbraco-package.json', { name: 'Shop', extensions: [dashboard('Orders')] });
    await write('orders.js', element('First text'));
    await write('picture.webp', 'picture');
    await write('sample-api.json', { '*/shop/orders': [1], '/probe/lost': 'a sample' });
    const env = { ...process.env, ConnectionStrings__umbracoDbDSN: `Data Source=${usersDatabase}` };
    preview = await runPreview([plugin, '--server', '--csproj', PROBE_PROJECT], { env });
  });
  afterAll(() => preview?.stop());

  it('opens signed in, and reloads for a changed script and a changed manifest', async () => {
    const page = await newPage();
    await page.goto(preview.url, { waitUntil: 'commit' });
    await expectShown(page.getByText('First text'));
    await write('orders.js', element('Second text'));
    await expectShown(page.getByText('Second text'));
    await write('umbraco-package.json', {
      name: 'Shop',
      extensions: [dashboard('Orders'), dashboard('Stock')],
    });
    await expectShown(page.getByRole('tab', { name: 'Stock' }));
    await page.close();
  });

  it("finds the sample content in Umbraco's search", async () => {
    const page = await newPage();
    await page.goto(preview.url, { waitUntil: 'commit' });
    await page.locator('shop-orders').waitFor();
    const search = async () => {
      // Umbraco keeps the token in a cookie, and puts it in place of this text.
      const headers = { authorization: 'Bearer [redacted]' };
      const response = await fetch('/umbraco/management/api/v1/item/document/search?query=Home', { headers });
      return (await response.json()).items.map(({ variants }) => variants[0].name);
    };
    await eventually(() => page.evaluate(search), ['Home']);
    await page.close();
  });

  it('signs nobody in, and shows no content, without the secret', async () => {
    for (const path of ['sign-in', 'sign-in?secret=', 'sign-in?secret=wrong', 'content']) {
      const response = await get(path);
      expect([response.status, response.headers.get('set-cookie')])
        .withContext(path)
        .toEqual([403, null]);
    }
  });

  it("gives sample answers behind Umbraco's own sign-in, and never in place of a controller's", async () => {
    expect(await (await get('/shop/orders')).json()).toEqual([1]);
    expect((await get('/umbraco/management/api/v1/shop/orders')).status).toBe(401);
    expect((await get('/probe/lost')).status).toBe(404);
  });

  it('leaves it to Umbraco which files of a plugin are served', async () => {
    expect((await get('/App_Plugins/Shop/orders.js')).status).toBe(200);
    expect((await get('/App_Plugins/Shop/picture.webp')).status).toBe(404);
  });

  it('lets no HttpClient connect, not even to this machine', async () => {
    let connections = 0;
    const listener = createServer((_, response) => response.end('reached')).on(
      'connection',
      () => connections++,
    );
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    const answer = await (await get(`/probe/call/${listener.address().port}`)).text();
    listener.close();
    expect([answer, connections]).toEqual(['refused', 0]);
  });

  it("ignores a connection string in the user's environment", () => {
    expect(existsSync(usersDatabase)).toBeFalse();
  });

  it("leaves the plugin's files when it ends", async () => {
    await preview.stop();
    preview = undefined;
    expect(await readFile(join(plugin, 'picture.webp'), 'utf8')).toBe('picture');
  });

  it('shows the errors of C# that does not compile over the companion, and no others', async () => {
    const source = join(root, 'Broken');
    await mkdir(source);
    await writeFile(
      join(source, 'Broken.cs'),
      'public class Fine : Umbraco.Cms.Web.BackOffice.Controllers.UmbracoAuthorizedApiController { }\nclass Broken : IGone { }',
    );
    process.env.UMBRACO_LIT_BRIDGE_CACHE = join(root, 'cache');
    const { status, output } = runCommand('preview', plugin, '--server', '--source', source);
    delete process.env.UMBRACO_LIT_BRIDGE_CACHE;
    expect(status).toBe(1);
    expect(output).toMatch(
      /did not build:\n.*Broken\.cs\(2,16\): error CS0246: .*'IGone' could not be found\nIt must/,
    );
  });
});
