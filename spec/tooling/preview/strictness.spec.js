import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readPackages } from '../../../dist/tooling/preview/modern/packages.js';
import { useTempFolder } from '../temp-folder.js';
import { usePreview } from './use-preview.js';

describe('A preview, like Umbraco,', () => {
  const start = usePreview();
  const write = useTempFolder();

  it('serves only the listed endings, and says how to serve another', async () => {
    const names = ['a.png', 'a.webp', 'a.mjs', 'a.PNG', 'web.config'].map((name, index) => index + name);
    const { request, logs } = await start({
      files: Object.fromEntries(names.map((name) => [`Shop/${name}`, 'x'])),
    });
    const responses = await Promise.all(names.map((name) => request(`/App_Plugins/Shop/${name}`)));
    expect(responses.map(({ status }) => status)).toEqual([200, 404, 404, 404, 404]);
    expect(logs.join()).toMatch(/do not serve App_Plugins\/Shop\/1a.webp .* Deploy to wwwroot/);
  });

  it('finds a file in another letter case only if the file system does, and gives its spelling', async () => {
    const { request, logs, folder } = await start({ files: { 'Shop/Views/a.html': 'x' } });
    expect((await request('/App_Plugins/shop/views/a.html')).ok).toBe(existsSync(join(folder, 'shop')));
    expect(logs[0]).toContain('Write it as App_Plugins/Shop/Views/a.html');
    expect((await request('/app_plugins/Shop/Views/a.html')).ok).toBeTrue();
  });

  const editor = { alias: 'A', name: 'A', editor: { view: 'a.html' } };
  for (const [manifest, message] of [
    [{ contentApps: [{ alias: 'a', view: 'a.html', show: ['+media/a-b'] }] }, 'the rule "+media/a-b"'],
    [{ propertyEditors: [editor, editor] }, 'A is declared twice'],
  ]) {
    it(`opens no document on 8-13 when ${message}`, async () => {
      const { request } = await start({ files: { 'Shop/package.manifest': JSON.stringify(manifest) } });
      const response = await request('backoffice/umbracoapi/content/GetById?id=1001');
      expect([response.status, (await response.json()).message]).toEqual([
        500,
        jasmine.stringContaining(message),
      ]);
    });
  }

  it('refuses on 14+ a manifest that is loose JSON or has a wrong type, and passes over an empty one', async () => {
    const read = async (text) =>
      readPackages({ plugins: [join(await write({ 'Shop/umbraco-package.json': text }), 'Shop')] });
    for (const [text, message] of [
      ['{ "name": "A", "extensions": [], }', /not strict JSON/],
      ['{ "Name": "A", "extensions": [] }', /"name" is missing/],
      ['{ "name": "A", "version": 1, "extensions": [] }', /"version" must be text/],
    ])
      await expectAsync(read(text)).toBeRejectedWithError(message);
    expect(await read(' ')).toEqual([]);
    expect(await read('\ufeff{ "name": "A", "extensions": [null] }')).toEqual([
      { name: 'A', extensions: [] },
    ]);
  });
});
