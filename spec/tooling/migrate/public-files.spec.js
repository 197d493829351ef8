import { readdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { hashOf } from '../../../dist/tooling/vite-plugin/output.js';
import { toProjectFiles } from '../../../dist/tooling/migrate/project-files.js';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { readJson, run, shop, url } from './fixtures.js';

const filled = (paths, content = 'x') => Object.fromEntries(paths.map((path) => [path, content]));

describe("A plugin's public files", () => {
  const write = useTempFolder();
  async function copy(files, flags = {}, manifest) {
    const plugin = await readPlugin(join(await write(shop(files, manifest)), 'Shop'), flags);
    const project = await toProjectFiles(plugin, 'Shop', 'Shop');
    const copied = [...project.keys()].flatMap((path) => /^public\/(?!orders\.)(.*)/.exec(path)?.[1] ?? []);
    return {
      project,
      copied: copied.sort(),
      notes: plugin.declared.notes.map(({ message }) => message).join('\n'),
    };
  }

  it('are its web assets, and a note names every other', async () => {
    const assets = ['a/b.woff2', 'app.config.js', 'backoffice/tours/a.json', 'logo.PNG', 'part.html'];
    const others = [
      ...['secrets.json', 'appsettings.Live.json', 'package.json', 'web.config', 'key.snk', 'a/site.pfx'],
      ...['.npmrc', '.env.local', '.eslintrc.js', 'Api.cs', 'View.cshtml', 'orders.js.map', 'orders.ts'],
      ...['customers.csv', 'export.json', 'notes.txt', 'feed.xml', 'site.yml', 'unheard.of', 'Dockerfile'],
    ];
    const { copied, notes } = await copy({
      ...filled([...assets, ...others, '.svn/a.js', 'a/.vs/b.html', 'bin/c.js', 'obj/d.css']),
      ...filled(['gulpfile.js', 'webpack.config.prod.js'], 'module.exports = {};'),
    });
    expect(copied).toEqual(assets);
    for (const path of [...others, '.svn', 'a/.vs', 'bin', 'obj', 'gulpfile.js', 'webpack.config.prod.js'])
      expect(notes).toContain(path);
    expect(notes).toContain('--include');
  });

  it('include the data that its browser code asks for', async () => {
    const asked = ['a/own.json', 'data/rates.xml', 'i18n/da.json', 'i18n/en.json', 'my help.pdf', 'next.txt'];
    const { copied } = await copy({
      ...filled([
        ...asked,
        'b/own.json',
        'i18n/todo.txt',
        'old.json',
        'root.json',
        'said.txt',
        'secrets.json',
      ]),
      'a/own.json': '{ "next": "next.txt" }',
      'orders.js': `get('${url('a/own.json')}?v=1'); get(\`\${base}/Rates.xml\`); // get('old.json')
        get('${url('i18n/')}' + language + '.json'); get('${url('')}' + name); get('secrets.json');`,
      'orders.html': `<a href="${url('my%20help.pdf')}">See said.txt</a><!-- <a href="old.json"> -->`,
    });
    expect(copied).toEqual(asked);
  });

  it('include what its manifest names', async () => {
    const { copied } = await copy(
      filled(['grid.cshtml', 'other.cshtml', 'sizes.json']),
      {},
      {
        gridEditors: [{ alias: 'teaser', render: url('grid.cshtml') }],
        propertyEditors: [
          { alias: 'A', editor: { view: url('orders.html') }, defaultConfig: { from: url('sizes.json') } },
        ],
      },
    );
    expect(copied).toEqual(['classic-only/package.manifest', 'grid.cshtml', 'sizes.json']);
  });

  it('include what --include names, and a private file only by its own name', async () => {
    const files = filled([
      ...['data/a.bin', 'data/.env', 'data/secrets.json', 'b.txt', 'password.txt', 'web.config'],
      ...['node_modules/chart/chart.js', 'node_modules/other/other.js'],
    ]);
    const { copied } = await copy(files, {
      include: ['.\\Data\\', '*.txt', 'web.config', 'node_modules/chart'],
    });
    expect(copied).toEqual(['b.txt', 'data/a.bin', 'node_modules/chart/chart.js', 'web.config']);
    for (const path of ['gone.txt', '../Shop/b.txt'])
      await expectAsync(copy(files, { include: [path] })).toBeRejectedWithError(/--include: .* no file at/);
  });

  it('include no link to a private file or out of the folder', async () => {
    const folder = await write({ ...shop({ '.env': 'x', 'logo.png': 'x' }), 'outside/a.js': 'x' });
    const links = { 'a.js': 'outside/a.js', 'b.png': 'Shop/.env', 'c.png': 'Shop/logo.png', d: 'outside' };
    for (const [link, target] of Object.entries(links))
      await symlink(join(folder, target), join(folder, 'Shop', link));
    expect((await copy({})).copied).toEqual(['c.png', 'logo.png']);
  });

  it("include no tool's script when nothing lists the scripts", async () => {
    const files = { 'gulpfile.js': 'require("gulp")', '.hidden.js': ';' };
    expect((await copy(files, {}, { javascript: [] })).copied).toEqual([]);
  });

  it('name each other as a server on Linux needs', async () => {
    const { project } = await copy({
      'Views/Part.html': 'x',
      'orders.js': `get('/App_Plugins/shop/views/part.HTML?v=A', '/App_Plugins/SHOP/VIEWS/' + a, '/App_Plugins/Other/views/');`,
    });
    expect(project.get('public/orders.js')).toBe(
      `get('/App_Plugins/Shop/Views/Part.html?v=A', '/App_Plugins/Shop/Views/' + a, '/App_Plugins/Other/views/');`,
    );
  });

  it('lose what an earlier wrap made public, and wrap names those that Umbraco will not serve', async () => {
    const folder = await write(shop({ 'secrets.json': '{}', 'photo.webp': 'x' }));
    const out = join(folder, 'out/App_Plugins/Shop');
    await write({ 'out/App_Plugins/Shop/secrets.json': '{}', 'out/App_Plugins/Shop/theirs.json': '{}' });
    await writeFile(join(out, '.build-record.json'), JSON.stringify({ 'secrets.json': hashOf('{}') }));

    const { stderr } = await run(folder, 'wrap', 'Shop', '--out', 'out');
    expect(stderr).toContain('from an earlier run were removed: secrets.json.');
    expect(stderr).toMatch(/do not serve these .*: photo\.webp\. Deploy to wwwroot/);
    expect(await readdir(out)).not.toContain('secrets.json');
    expect(await readJson(out, 'theirs.json')).toEqual({});
    expect(await readFile(join(folder, 'Shop/secrets.json'), 'utf8')).toBe('{}');
  }, 60_000);
});
