import { existsSync } from 'node:fs';
import { cp, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { toProjectFiles } from '../../../../dist/tooling/migrate/project-files.js';
import { readInput } from '../../../../dist/tooling/migrate/site/read-input.js';
import { wrapPlugin } from '../../../../dist/tooling/migrate/wrap-plugin.js';
import { runCommand, runPreview } from '../../../support/command-line.js';
import { REPOSITORY, scratchFolder } from '../../../support/built.js';
import { eventually } from '../../../support/hosts.js';
import { useTempFolder } from '../../temp-folder.js';
import { createProject } from '../../vite-plugin/project.js';
import {
  blockList,
  csproj,
  dashboardFolder,
  manifest,
  notesOf,
  property,
  references,
  web,
} from './sample-sites.js';

const language = (key) =>
  `<language culture="en-US"><area alias="dashboardTabs"><key alias="${key}">${key} tab</key></area></language>`;

const SITE = {
  ...web(),
  ...dashboardFolder('Web/App_Plugins/Shop', 'Shop', { css: ['\\App_Plugins\\my theme\\Theme.css'] }),
  'Web/App_Plugins/Shop/lang/en-US.xml': language('Shop'),
  'Web/App_Plugins/My Theme/theme.css': 'p {}',
  ...dashboardFolder('Web/App_Plugins/News'),
  'Web/config/lang/en-US.user.xml': language('News'),
  ...dashboardFolder('Web/App_Plugins/uSync'),
};

describe("A site's project", () => {
  const write = useTempFolder();
  async function convert(files, flags = {}) {
    const plugin = await readInput(join(await write(files), 'Web'), flags);
    const project = await toProjectFiles(plugin, plugin.name, plugin.name);
    const texts = Object.fromEntries([...project].map(([path, content]) => [path, String(content)]));
    return { plugin, texts, source: JSON.parse(texts['umbraco-package.json']) };
  }

  it("has only the files for a browser, and another folder's name for one publishes nothing", async () => {
    const folder = await write({
      ...web(),
      ...dashboardFolder('Web/App_Plugins/Shop', 'Shop', {
        propertyEditors: [
          {
            alias: 'a',
            editor: { view: '/App_Plugins/Shop/view.html' },
            defaultConfig: { list: 'list.json' },
          },
        ],
      }),
      'Web/App_Plugins/Shop/list.json': '[]',
      'Web/App_Plugins/Other/list.json': '[]',
      'Web/App_Plugins/Shop/main.js':
        'get(base + "/data.json"); get("/App_Plugins/other/Shared.json"); get("/App_Plugins/Other/texts/" + a + ".json")',
      'Web/appsettings.json': 'secret',
      ...Object.fromEntries(
        [
          'Shop/data.json',
          'Shop/web.config',
          'Shop/backoffice/tours/a.json',
          'Other/data.json',
          'Other/shared.json',
        ]
          .concat('Other/texts/da.json', 'Other/asked.txt', 'Other/Code.cs')
          .map((path) => [`Web/App_Plugins/${path}`, '{}']),
      ),
    });
    await symlink(join(folder, 'Web/appsettings.json'), join(folder, 'Web/App_Plugins/Shop/link.js'));
    const { texts, plugin } = await convert({}, { include: ['Other', 'Other/asked.txt'] });
    expect(Object.keys(texts).sort()).toEqual([
      ...[
        'Other/asked.txt',
        'Other/shared.json',
        'Other/texts/da.json',
        'Shop/backoffice/tours/a.json',
        'Shop/data.json',
      ]
        .concat('Shop/list.json', 'Shop/main.js', 'Shop/package.manifest', 'Shop/view.html')
        .map((path) => `plugins/${path}`),
      'umbraco-package.json',
    ]);
    expect(texts['plugins/Shop/main.js']).toContain('/App_Plugins/Other/shared.json');
    expect(notesOf(plugin)).toContain(
      jasmine.stringMatching(/^Other\/Code.cs, Shop\/web.config were not copied/),
    );
  });

  it("has copies of the files that are declared outside App_Plugins, but not of a block's stylesheet", async () => {
    const stylesheet = '/_content/Acme.Ui/blocks.css';
    const folder = await write({
      ...web(references('Ui')),
      'Ui/Ui.csproj': csproj('.Razor', property('PackageId', 'Acme.Ui')),
      'Ui/wwwroot/hero.html': `<div ng-include="'/_content/acme.ui/parts/title.html'"></div>`,
      'Ui/wwwroot/parts/title.html': '',
      'Ui/wwwroot/blocks.css': '',
      'Web/wwwroot/css/office.css':
        '@import "a.css"; p { background: url( "../b.png" ), url(/c.png), url(data:d) }',
      'Web/App_Plugins/Theme/package.manifest': manifest({
        css: ['~/css/office.css', '/css/link.css', '/../up.css'],
      }),
      'Web/App_Plugins/loose.html': '',
      'Web/up.css': '',
      ...blockList({ view: '~/_content/Acme.Ui/hero.html', stylesheet }, '~/App_Plugins/loose.html'),
    });
    await symlink(join(folder, 'Web/up.css'), join(folder, 'Web/wwwroot/css/link.css'));
    const { texts, source } = await convert({});
    expect(
      Object.keys(texts)
        .filter((path) => path.startsWith('public/site/'))
        .sort(),
    ).toEqual(
      [
        'App_Plugins/loose.html',
        '_content/Acme.Ui/hero.html',
        '_content/Acme.Ui/parts/title.html',
        'css/office.css',
      ].map((path) => `public/site/${path}`),
    );
    expect(source.extensions[0].element).toBe('./public/site/_content/Acme.Ui/hero.html');
    expect(source.extensions[0].meta.stylesheet).toBe(stylesheet);
    expect(texts['public/site/_content/Acme.Ui/hero.html']).toContain(
      "'/App_Plugins/Web/site/_content/Acme.Ui/parts/title.html'",
    );
    const page = 'http://site/App_Plugins/Web/site/css/office.css';
    const urls = [...texts['public/site/css/office.css'].matchAll(/"(.+?)"|\((\S+)\)/g)];
    expect(urls.map(([, a, b]) => new URL(a ?? b, page).href)).toEqual([
      ...['http://site/css/a.css', 'http://site/b.png', 'http://site/c.png', 'data:d'],
    ]);
  });

  it('leaves a broken manifest alone, and keeps on 8-13 a script that a build may make', async () => {
    const { texts, plugin } = await convert({
      ...web(),
      ...dashboardFolder('Web/App_Plugins/Web', 'Web', { javascript: ['/App_Plugins/Web/dist/all.js'] }),
      ...dashboardFolder('Web/App_Plugins/Broken'),
      'Web/App_Plugins/Broken/package.manifest': '{ "dashboards": [',
    });
    expect(plugin.name).toBe('Web.Backoffice');
    expect(texts['plugins/Broken/package.manifest']).toBeUndefined();
    expect(notesOf(plugin)).toContain(jasmine.stringMatching(/^Broken\/package.manifest:1/));
    expect(texts['public/classic-only/package.manifest']).toContain('/App_Plugins/Web/dist/all.js');
    await expectAsync(toProjectFiles(plugin, 'broken', 'broken')).toBeRejectedWithError(
      /Give --name another/,
    );
  });

  it('is not built with folders that are missing, that hold it, or that the build would write over', async () => {
    const project = await createProject([], { 'out/App_Plugins/News/a.js': ';', 'plugins/shop/a.js': ';' });
    for (const [folders, message] of [
      ['./gone', /"angular.folders" must be/],
      ['.', /"angular.folders" must be/],
      ['./plugins', /name of the plugin's own folder/],
      ['./out/App_Plugins', /would write over/],
    ]) {
      await project.write({
        'umbraco-package.json': JSON.stringify({ name: 'Shop', extensions: [], angular: { folders } }),
      });
      await expectAsync(project.build({ build: { outDir: 'out' } })).toBeRejectedWithError(message);
    }
  });

  it('is served whole by preview, and again after a change', async () => {
    const project = join(scratchFolder(), 'project');
    expect(runCommand('init', project, '--from', await write(SITE)).output).toContain(
      'uSync: It is the package',
    );
    // Without an install, the package is found as the repository's own, and Vitest is not found.
    await rm(join(project, 'package.json'));
    await cp(join(REPOSITORY, 'examples/url-tracker/vite.config.ts'), join(project, 'vite.config.ts'));
    const { url, stop } = await runPreview([project]);
    try {
      const get = async () => (await fetch(new URL('/App_Plugins/News/view.html', url))).text();
      expect(await get()).toContain('App_Plugins/News');
      await writeFile(join(project, 'plugins/News/view.html'), 'changed');
      await eventually(get, 'changed');
    } finally {
      await stop();
    }
  });
});

describe('Wrapping a site', () => {
  const write = useTempFolder();
  let folder, out;
  beforeEach(async () => {
    folder = await write(SITE);
    out = join(folder, 'out/App_Plugins');
  });
  const wrap = async (flags = {}, to = 'out') =>
    wrapPlugin(await readInput(join(folder, 'Web'), flags), join(folder, to));
  const readJson = async (path) => JSON.parse(await readFile(join(out, path), 'utf8'));

  it('keeps the URL of each folder, and declares them all once', async () => {
    const { status, output } = runCommand('wrap', join(folder, 'Web'), '--out', join(folder, 'out'));
    expect(status).toBe(0);
    expect(output).toMatch(
      /with 2 dashboards\.[^]*into App_Plugins\/: Web, My Theme, News, Shop\n[^]*uSync: It is/,
    );
    expect((await readdir(out)).sort()).toEqual(['My Theme', 'News', 'Shop', 'Web']);
    expect([await readJson('Shop/package.manifest'), await readJson('News/package.manifest')]).toEqual([
      {},
      {},
    ]);

    const { javascript, css, dashboards } = await readJson('Web/package.manifest');
    const urls = [...javascript, ...css, ...dashboards.map(({ view }) => view)];
    expect(urls.map((url) => url.replace(/\.\w{10}\./, '.'))).toEqual(
      ['News/main.js', 'Shop/main.js', 'My Theme/theme.css', 'News/view.html', 'Shop/view.html'].map(
        (path) => `~/App_Plugins/${path}`,
      ),
    );
    expect(urls.filter((url) => !existsSync(join(out, '..', url.slice(2))))).toEqual([]);
    const modern = JSON.stringify(await readJson('Web/umbraco-package.json'));
    for (const text of ['#dashboardTabs_Shop', 'Shop tab', '#dashboardTabs_News', 'News tab'])
      expect(modern).toContain(text);
  });

  it('takes back a folder that is excluded later, and overwrites no edit', async () => {
    await wrap();
    expect((await wrap({ exclude: ['News'] })).map((path) => basename(path))).toEqual([
      'Web',
      'My Theme',
      'Shop',
    ]);
    expect(existsSync(join(out, 'News'))).toBeFalse();
    await write({ 'out/App_Plugins/Shop/view.html': 'edited' });
    await expectAsync(wrap()).toBeRejectedWithError(/view.html was edited/);
  });

  it("builds a script from a folder's node_modules, in a site as in a plugin", async () => {
    const javascript = ['/App_Plugins/Shop/node_modules/chart/chart.js'];
    await write({
      ...dashboardFolder('Web/App_Plugins/Shop', 'Shop', { javascript }),
      'Web/App_Plugins/Shop/node_modules/chart/chart.js': ';',
    });
    await wrap({ include: ['Shop/node_modules/chart'] });
    const plugin = await readInput(join(folder, 'Web/App_Plugins/Shop'), { include: ['node_modules/chart'] });
    await wrapPlugin(plugin, join(folder, 'alone'));
    for (const to of ['out', 'alone'])
      expect(existsSync(join(folder, to, javascript[0])))
        .withContext(to)
        .toBeTrue();
  });

  it("writes nothing if somebody's file is in the way of one folder", async () => {
    await write({ 'out/App_Plugins/Shop/package.manifest': 'theirs' });
    await expectAsync(wrap()).toBeRejectedWithError(/package.manifest is in the way/);
    expect(await readdir(join(out, 'Shop'))).toEqual(['package.manifest']);
    expect(existsSync(join(out, 'News'))).toBeFalse();
  });

  it('never writes into the site or its libraries', async () => {
    await write({ ...web(references('Core')), 'Core/Core.csproj': csproj('') });
    await symlink(join(folder, 'Web'), join(folder, 'link'), 'junction');
    for (const to of ['Web', 'Web/wwwroot/new', 'Core/out', 'link'])
      await expectAsync(wrap({}, to)).toBeRejectedWithError(/is inside the site's folder/);
  });

  it('says so if there is nothing to wrap', async () => {
    const args = ['--out', join(folder, 'out'), '--exclude', 'Shop', '--exclude', 'News'];
    const { status, output } = runCommand('wrap', join(folder, 'Web'), ...args);
    expect([status, existsSync(out)]).toEqual([0, false]);
    expect(output).toMatch(/nothing to wrap[^]*Shop: --exclude names it/);
  });
});
