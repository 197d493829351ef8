import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'acorn';
import { builtPlugin } from '../../support/built.js';
import { eventually } from '../../support/hosts.js';
import { buildProject, createProject, dashboard, ELEMENT, extension } from './project.js';

const saying = (text) => ({ 'src/element.js': `console.log('${text}'); ${ELEMENT}` });
const SITE = 'dist/App_Plugins/Shop';

describe("The build's warnings", () => {
  const files = ['secrets.json', 'a/.env', 'key.snk', 'photo.webp', 'Logo.PNG', 'logo.svg', 'data.json'];
  const project = () => createProject([], Object.fromEntries(files.map((path) => [`public/${path}`, 'x'])));

  it('name the public files that look private, and those that Umbraco will not serve', async () => {
    const { build, warnings } = await project();
    await build();
    expect(warnings).toEqual([
      jasmine.stringMatching(/look private.*: key.snk, secrets.json, a\/.env\. /),
      jasmine.stringMatching(/do not serve.*: Logo.PNG, photo.webp\. .*BrowsableFileExtensions/),
    ]);
  });

  it('take every file in wwwroot to be served', async () => {
    const { build, warnings } = await project();
    await build({ build: { outDir: 'Site/wwwroot' } });
    expect(warnings).toEqual([jasmine.stringContaining('look private')]);
  });
});

describe("The build's files", () => {
  it('give 8-13 one ES5 script to load, and one classic bundle that no manifest names', async () => {
    const project = await buildProject([dashboard('A')], {
      'src/element.js': `import './look.css'; import('./later.js'); ${ELEMENT}`,
      'src/later.js': 'console.log("later")',
      'src/look.css': 'p{color:plum}',
    });
    const { javascript } = await project.classic();
    expect(javascript.length).toBe(1);
    const loader = await project.read(javascript[0]);
    expect(() => parse(loader, { ecmaVersion: 5 })).not.toThrow();
    const bundle = await project.readAll(/bundle.*min\.js/);
    expect(() => parse(bundle, { ecmaVersion: 2022, sourceType: 'script' })).not.toThrow();
    expect(bundle).toMatch(/plum/);
    expect(bundle).toMatch(/later/);
  });

  it('keep the loader ES5 with all its parts, and give a plugin only those that it needs', async () => {
    const loaderOf = async (project) => {
      const folder = await builtPlugin(project, { withBackoffice: true });
      const [name] = (await readdir(join(folder, 'classic'))).filter((file) => file.startsWith('loader'));
      return readFile(join(folder, 'classic', name), 'utf8');
    };
    const full = await loaderOf('examples/polls');
    expect(() => parse(full, { ecmaVersion: 5 })).not.toThrow();
    expect(full).toMatch(/\$httpProvider[^]*app\.ready/);
    expect(await (await buildProject([dashboard('A')])).readAll(/loader/)).not.toContain('$httpProvider');
  });

  it('give C# a URL that never changes for an AngularJS editor with its own schema', async () => {
    const meta = { label: 'A', icon: 'icon-a', group: 'a', propertyEditorSchemaAlias: 'Shop.Price' };
    const editor = extension('propertyEditorUi', 'A', { element: './public/price.html', meta });
    const project = await buildProject([editor], { 'public/price.html': '<p></p>' });
    expect(project.warnings).toEqual([jasmine.stringMatching(/the view ~\/App_Plugins\/Shop\/price\.html$/)]);
  });

  it("use the host's UUI and AngularJS", async () => {
    const source = `import { UUIButtonElement } from '@umbraco-ui/uui-button'; import '@umbraco-ui/uui'; console.log(UUIButtonElement); ${ELEMENT}`;
    const project = await buildProject([dashboard('A')], { 'src/element.js': source });
    expect(await project.readAll(/bundle/)).toContain('window.uui');
    expect(await project.readAll(/^modern/)).toContain('@umbraco-cms/backoffice/external/uui');
    expect(await project.readAll(/bundle|^modern/)).not.toMatch(/uui-button|errors\.angularjs/);
  });

  it("are built for both hosts with the author's own configuration", async () => {
    const project = await createProject([dashboard('A')], {
      'src/element.js': `console.log(EDITION, 'MARK'); ${ELEMENT}`,
    });
    await project.build({
      define: { EDITION: '"deluxe"' },
      plugins: [{ name: 'mark', transform: (code) => code.replace('MARK', 'marked') }],
    });
    for (const host of [/bundle/, /^modern/]) expect(await project.readAll(host)).toMatch(/deluxe.*marked/);
  });

  for (const [kind, compilerOptions, field] of [
    ['standard decorators', {}, 'accessor count'],
    [
      'class fields that would hide the accessors',
      { experimentalDecorators: true, useDefineForClassFields: true },
      'count',
    ],
  ]) {
    it(`stay reactive with ${kind}`, async () => {
      const project = await buildProject(
        [{ type: 'headerApp', alias: 'A', name: 'A', js: './src/counter.ts' }],
        {
          'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'es2022', ...compilerOptions } }),
          'src/counter.ts': `export const seen: number[] = [];
          const observed = (prototype: object, name: string) => ({ set: (value: number) => seen.push(value) });
          export class Counter { @observed ${field} = 1; }`,
        },
      );
      const { Counter, seen } = await import(
        `${project.root}/dist${(await project.modern()).extensions[0].js}`
      );
      new Counter().count = 2;
      expect(seen).toContain(2);
    });
  }

  it('change their URLs with their content, and only then', async () => {
    const project = await buildProject([dashboard('A')], saying('one'));
    const urls = async () => [
      (await project.classic()).javascript[0],
      (await project.modern()).extensions[0].element,
    ];
    const [first, files] = [await urls(), await project.list()];
    await project.build();
    expect(await project.list()).toEqual(files);
    await project.write(saying('two'));
    await project.build();
    expect((await urls()).filter((url) => first.includes(url))).toEqual([]);
    expect((await project.list()).length).toBe(files.length);
  });

  it('never delete a file that they did not write, or one that somebody has edited', async () => {
    const project = await createProject([dashboard('A')], {
      ...saying('one'),
      'public/a.txt': 'a',
      'public/b.txt': 'b',
      [`${SITE}/modern/theirs.js`]: 'theirs',
    });
    await project.build({ build: { emptyOutDir: true } });
    await project.write({ ...saying('two'), [`${SITE}/a.txt`]: 'edited' });
    await project.build({ publicDir: false });
    expect((await project.list()).filter((path) => /txt|theirs/.test(path))).toEqual([
      'a.txt',
      'modern/theirs.js',
    ]);
  });

  it("never replace somebody else's file", async () => {
    const project = await createProject([dashboard('A')], { [`${SITE}/package.manifest`]: 'theirs' });
    await expectAsync(project.build()).toBeRejectedWithError(/package.manifest is in the way/);
    expect([await project.list(), await project.read('package.manifest')]).toEqual([
      ['package.manifest'],
      'theirs',
    ]);
  });

  it('follow the sources and the manifest while watching, under the same names', async () => {
    const project = await createProject([dashboard('A')], saying('one'));
    const watcher = await project.build({ build: { watch: {} } });
    const has = (pattern, text) =>
      eventually(
        () =>
          project.readAll(pattern).then(
            (all) => all.includes(text),
            () => false,
          ),
        true,
      );
    try {
      await new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));
      const names = await project.list();
      await project.write(saying('second'));
      await has(/bundle/, 'second');
      await has(/^modern/, 'second');
      expect(await project.list()).toEqual(names);
      await project.write({
        'umbraco-package.json': JSON.stringify({ name: 'Shop', extensions: [dashboard('Renamed')] }),
      });
      await has(/package\.manifest/, 'Renamed');
      await has(/^modern/, 'Renamed');
    } finally {
      await watcher.close();
    }
  });
});
