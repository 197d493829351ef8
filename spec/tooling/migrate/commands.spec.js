import { appendFile, mkdir, readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { readDeclarations } from '../../../dist/tooling/preview/classic/declarations.js';
import { startPreview } from '../../../dist/tooling/preview/server.js';
import { launchBrowser } from '../../support/browser.js';
import { useTempFolder } from '../temp-folder.js';
import { dashboard, listFiles, readJson, run, shop, url } from './fixtures.js';

const TIMEOUT = 60_000;

describe('wrap', () => {
  const write = useTempFolder();
  const wrap = (folder, ...args) => run(folder, 'wrap', 'Shop', '--out', 'out', ...args);

  it(
    'writes a plugin that 14+ can load and that tells 8-13 what it did before',
    async () => {
      const editor = {
        alias: 'Shop.Sku',
        name: 'SKU',
        icon: 'icon-tag',
        group: 'shop',
        supportsReadOnly: true,
        editor: { view: `~${url('orders.html')}`, valueType: 'STRING' },
        prevalues: { fields: [{ key: 'tags', view: 'multivalues', label: 'Tags', description: 'To pick' }] },
        defaultConfig: { tags: [{ value: 'new' }] },
      };
      const app = {
        alias: 'sales',
        name: 'Sales',
        icon: 'icon-coin',
        weight: 15,
        show: ['+content/page', '+role/admin'],
        view: url('orders.html'),
      };
      const folder = await write(
        shop(
          {},
          {
            dashboards: [dashboard({ weight: 5, access: [{ grant: 'admin' }] })],
            propertyEditors: [editor],
            contentApps: [app],
            gridEditors: [{ alias: 'teaser' }],
          },
        ),
      );
      const before = await listFiles(join(folder, 'Shop'));
      expect((await wrap(folder)).code).toBe(0);

      const out = join(folder, 'out/App_Plugins/Shop');
      const view = jasmine.stringMatching(/^~\/App_Plugins\/Shop\/orders\.\w+\.html$/);
      const classic = await readJson(out, 'package.manifest');
      expect(classic.dashboards).toEqual([dashboard({ weight: 5, access: [{ grant: 'admin' }], view })]);
      expect(classic.propertyEditors).toEqual([{ ...editor, editor: { ...editor.editor, view } }]);
      expect(classic.contentApps).toEqual([{ ...app, view }]);
      expect(await readJson(out, 'classic-only/package.manifest')).toEqual({
        gridEditors: [{ alias: 'teaser' }],
      });
      const { extensions } = await readJson(out, 'umbraco-package.json');
      expect(extensions.map(({ alias }) => alias)).toEqual([
        'Shop.Sku',
        'orders',
        'sales',
        'Shop.Bridge.TextLists',
        'Shop.Bridge.OldSettings',
      ]);
      expect(await listFiles(out)).toEqual(
        jasmine.arrayContaining(
          extensions.map(({ api, element = api }) => join(element.slice(url('').length))),
        ),
      );
      expect(await listFiles(join(folder, 'Shop'))).toEqual(before);
    },
    TIMEOUT,
  );

  it(
    'gives a view that runs under another name, whatever its files were saved as',
    async () => {
      const folder = await write(
        shop({
          'orders.html': Buffer.from(
            `\ufeff<p ng-controller="Orders as vm">Æ {{ vm.title }} <b ng-include="'${url('part.html')}'"></b></p>`,
            'utf16le',
          ),
          'orders.js': Buffer.from(
            `angular.module('umbraco').controller('Orders', function () { this.title = 'caf\xe9 \x80'; });`,
            'latin1',
          ),
          'part.html': 'part',
        }),
      );
      const { stderr } = await wrap(folder, '--name', 'Store');
      expect(stderr).toContain('paths name App_Plugins/Shop, but its folder is now Store');
      expect(stderr).toContain('orders.js is not UTF-8');

      const preview = await startPreview({ plugins: [join(folder, 'out/App_Plugins/Store')] });
      const browser = await launchBrowser();
      try {
        const page = await browser.newPage();
        await page.goto(preview.url);
        await expectAsync(page.getByText('Æ café € part').waitFor({ timeout: 20_000 })).toBeResolved();
      } finally {
        await browser.close();
        await preview.close();
      }
    },
    TIMEOUT,
  );

  it(
    'declares no editor on 8-13 that C# declares there, and a preview still has it',
    async () => {
      const folder = await write({
        ...shop(),
        'cs/Sku.cs': `[DataEditor("Shop.Sku", "SKU", "${url('orders.html')}")] class Sku : DataEditor { }`,
      });
      expect((await wrap(folder, '--source', 'cs')).stderr).toContain('keep the C# that declares Shop.Sku');
      const out = join(folder, 'out/App_Plugins/Shop');
      expect((await readJson(out, 'package.manifest')).propertyEditors).toEqual([]);
      expect((await readJson(out, 'umbraco-package.json')).extensions[0].alias).toBe('Shop.Sku');
      const { propertyEditors } = await readDeclarations({ plugins: [out], sitePath: '', log: fail }, 13);
      expect(propertyEditors.map(({ editor }) => editor.view)).toEqual([url('orders.html')]);
    },
    TIMEOUT,
  );

  it(
    'replaces its own output, but not after an edit, and never another’s file',
    async () => {
      const folder = await write({ ...shop(), 'other/App_Plugins/Shop/orders.js': 'mine' });
      await wrap(folder);
      expect((await wrap(folder)).code).toBe(0);
      await appendFile(join(folder, 'out/App_Plugins/Shop/orders.js'), '// mine');
      expect((await wrap(folder)).stderr).toContain('orders.js was edited');
      expect((await wrap(folder, '--out', 'other')).stderr).toContain('orders.js is in the way');
      expect(await readFile(join(folder, 'other/App_Plugins/Shop/orders.js'), 'utf8')).toBe('mine');
    },
    TIMEOUT,
  );

  it(
    'never writes into the input folder',
    async () => {
      const folder = await write(shop({ 'lang/readme.txt': 'x' }));
      await symlink(join(folder, 'Shop'), join(folder, 'link'), 'junction');
      await mkdir(join(folder, 'out/App_Plugins/Shop'), { recursive: true });
      await symlink(join(folder, 'Shop/lang'), join(folder, 'out/App_Plugins/Shop/lang'), 'junction');
      const before = await listFiles(join(folder, 'Shop'));
      for (const args of [
        ['wrap', 'Shop', '--out', 'Shop/out'],
        ['wrap', 'Shop', '--out', 'link/out'],
        ['wrap', 'link', '--out', 'Shop'],
        ['wrap', 'Shop', '--out', 'out'],
        ['init', 'link/new', '--from', 'Shop'],
      ]) {
        const { code, stderr } = await run(folder, ...args);
        expect([code, stderr]).toEqual([
          1,
          jasmine.stringMatching(/is inside the plugin's folder|is a link/),
        ]);
      }
      expect(await listFiles(join(folder, 'Shop'))).toEqual(before);
    },
    TIMEOUT,
  );

  it(
    'stops when there is nothing to show, or a manifest cannot be read',
    async () => {
      expect((await wrap(await write(shop({}, { dashboards: [] })))).stderr).toContain('add --source <dir>');
      expect((await wrap(await write(shop({ 'package.manifest': '{\n"a" 1}' })))).stderr).toContain(
        'package.manifest:2:5 is not valid JSON',
      );
    },
    TIMEOUT,
  );
});

describe('init --from', () => {
  const write = useTempFolder();

  it(
    'writes a project with the plugin in public, and without the sample, the old manifest or C#',
    async () => {
      const folder = await write(shop({ 'Api.cs': 'class Api {}' }));
      const { stderr } = await run(
        folder,
        'init',
        'project',
        '--from',
        'Shop',
        '--endpoint',
        'backoffice/Shop/=shop/api/',
      );
      expect(stderr).toContain('Api.cs was not copied');
      expect((await listFiles(join(folder, 'project'))).map((path) => path.replace('\\', '/'))).toEqual([
        '.gitignore',
        'package.json',
        'public',
        'public/orders.html',
        'public/orders.js',
        'sample-api.json',
        'tsconfig.json',
        'umbraco-package.json',
        'vite.config.ts',
      ]);
      const { name, extensions, angular } = await readJson(folder, 'project/umbraco-package.json');
      expect([name, extensions[0].element]).toEqual(['Shop', './public/orders.html']);
      expect(angular).toEqual({
        scripts: ['./public/orders.js'],
        styles: [],
        serverVariables: {},
        endpoints: { 'backoffice/Shop/': 'shop/api/' },
      });
      expect((await run(folder, 'init', 'project', '--from', 'Shop')).stderr).toContain(
        'nothing was written',
      );
    },
    TIMEOUT,
  );

  it('needs --from for the flags that describe a plugin', async () => {
    const { code, stderr } = await run(await write(), 'init', 'project', '--script', 'a.js');
    expect([code, stderr]).toEqual([2, jasmine.stringContaining('Name its folder with --from')]);
  });
});
