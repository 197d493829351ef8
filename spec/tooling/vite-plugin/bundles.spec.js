import { linkBackoffice } from '../../../scripts/link-backoffice.js';
import { eventually } from '../../support/hosts.js';
import { createProject, dashboard, ELEMENT } from './project.js';

const BUNDLE = { type: 'bundle', alias: 'Bundle', name: 'Bundle', js: './src/manifests.ts' };

const HELPERS = `
  export const IN_CONTENT = { alias: 'Umb.Condition.SectionAlias', match: 'Umb.Section.Content' };
  export const dashboard = (alias: string, rest?: object) =>
    ({ type: 'dashboard', alias, name: alias, element: () => import('./element.js'), conditions: [IN_CONTENT], ...rest });`;

/** A project with one bundle. Its module may use `dashboard(alias, rest)` and `IN_CONTENT`. */
async function createBundle(source, files, { listed = [BUNDLE], withUmbraco = false } = {}) {
  const project = await createProject(listed, {
    'src/helpers.ts': HELPERS,
    'src/manifests.ts': `import { dashboard, IN_CONTENT } from './helpers.js';\n${source}`,
    ...files,
  });
  if (withUmbraco) await linkBackoffice(project.root);
  project.dashboards = async () => (await project.classic()).dashboards.map(({ alias }) => alias).sort();
  return project;
}

async function buildBundle(source, files, { config, ...options } = {}) {
  const project = await createBundle(source, files, options);
  await project.build(config);
  return project;
}

const saying = (text) => `export default class extends HTMLElement { text = '${text}'; }`;

describe('A bundle', () => {
  it('gives 8-13 what the same entries give from umbraco-package.json', async () => {
    const inDocument = [{ alias: 'Umb.Condition.WorkspaceAlias', match: 'Umb.Workspace.Document' }];
    const entries = [
      dashboard('A', { weight: 5, meta: { label: '#shop_a' }, classic: { access: [{ grant: 'editor' }] } }),
      { type: 'section', alias: 'S', name: 'S', meta: { label: 'Shop', pathname: 'shop' } },
      dashboard('V', {
        type: 'workspaceView',
        meta: { label: 'V', pathname: 'v', icon: 'icon-a' },
        conditions: inDocument,
      }),
      dashboard('P', {
        type: 'propertyEditorUi',
        conditions: undefined,
        meta: { label: 'P', icon: 'i', group: 'g', propertyEditorSchemaAlias: 'Umbraco.Plain.Json' },
      }),
      { type: 'localization', alias: 'L', name: 'L', js: './src/en.js', meta: { culture: 'en' } },
    ];
    const files = { 'src/en.js': `export default { shop: { a: 'Orders' } };` };
    const listed = await createProject(entries, files);
    await listed.build();
    const source = JSON.stringify(entries).replace(/"\.\/src\/(\w+\.js)"/g, '() => import("./$1")');
    const bundled = await buildBundle(`export const manifests = ${source};`, files);

    expect(bundled.warnings).toEqual([]);
    expect(await bundled.classic()).toEqual(await listed.classic());
    expect(await bundled.readAll(/^(lang|classic)/)).toEqual(await listed.readAll(/^(lang|classic)/));
    const { extensions } = await bundled.modern();
    expect(extensions[0].declares.map(({ alias }) => alias)).toEqual(['S', 'P']);
    const others = (await listed.modern()).extensions.filter(({ alias }) => alias.includes('.Bridge.'));
    expect(extensions.slice(1).map(({ alias }) => alias)).toEqual(others.map(({ alias }) => alias));
  });

  it('is run, with its constants, helpers, paths and definitions, and each export counts', async () => {
    const project = await buildBundle(
      `import { UMB_SETTINGS_SECTION_ALIAS } from '@umbraco-cms/backoffice/settings';
       import { UmbModalToken } from '@umbraco-cms/backoffice/modal';
       import { Names, more } from '@/more.js';
       import data from './data.json';
       export * from './starred.js';
       const found = import.meta.glob('./parts/*.ts', { eager: true, import: 'default' });
       export const TOKEN = new UmbModalToken('Token');
       export const single = dashboard(TOKEN.toString()) satisfies object;
       export default [dashboard('Default')];
       const pushed = [];
       for (const name of [data.name, NAME, import.meta.env.MODE]) pushed.push(dashboard(name));
       export const manifests = [
         ...more, ...pushed, ...Object.values(found), single,
         ...[1, 2].map((number) => dashboard(\`\${Names.Shop}.\${number}\`, { conditions: [{ ...IN_CONTENT, match: UMB_SETTINGS_SECTION_ALIAS }] })),
         { type: 'bundle', alias: 'Inner', name: 'Inner', js: () => import('./inner.js') },
       ];`,
      {
        'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
        'src/data.json': '{ "name": "Json" }',
        ...Object.fromEntries(
          Object.entries({
            more: `export enum Names { Shop = 'Enum' } export const more = [dashboard('More')];`,
            starred: `export const starred = dashboard('Starred');`,
            inner: `export const manifests = [dashboard('Nested')];`,
            'parts/one': `export default dashboard('Glob');`,
          }).map(([name, code]) => [`src/${name}.ts`, `import { dashboard } from '@/helpers.js'; ${code}`]),
        ),
      },
      { withUmbraco: true, config: { define: { NAME: '"Defined"' }, resolve: { tsconfigPaths: true } } },
    );
    expect(project.warnings).toEqual([]);
    expect(await project.dashboards()).toEqual(
      'Default Defined Enum.1 Enum.2 Glob Json More Nested Starred Token production'.split(' '),
    );
    expect((await project.classic()).dashboards.find(({ alias }) => alias === 'Enum.1').sections).toEqual([
      'settings',
    ]);
  });

  it('may name its code in any way that Umbraco takes', async () => {
    const named = (name) => `export class ${name} extends HTMLElement { text = 'in ${name}'; }`;
    const project = await buildBundle(
      `import { Direct } from './direct.js';
       import './tagged.js';
       import './shared.js';
       import { LABEL } from './configured.js';
       const view = (name: string) => () => import(\`./views/\${name}.ts\`);
       export const manifests = [
         dashboard('A', { element: Direct, meta: { label: LABEL } }),
         dashboard('B', { element: () => import('./then.js').then((module) => ({ default: module.Then })) }),
         dashboard('C', { element: async () => { const { Awaited } = await import('./awaited.js'); return { element: Awaited }; } }),
         dashboard('D', { element: undefined, elementName: 'shop-tagged' }),
         dashboard('E', { element: view('chosen') }),
         dashboard('F', { element: undefined, js: () => import('./element.js') }),
         dashboard('G', { element: () => import('./modern.js'), classic: false }),
       ];`,
      {
        // The repository's own would say that no module has effects.
        'package.json': '{}',
        'src/direct.ts': named('Direct'),
        'src/then.ts': named('Then'),
        'src/awaited.ts': named('Awaited'),
        'src/tagged.ts': `import { customElement } from 'lit/decorators.js'; const TAG = 'shop-tagged'; @customElement(TAG) ${named('Tagged')}`,
        'src/shared.ts': `${named('Shared')} customElements.define('shop-shared', Shared);`,
        'src/configured.ts': `export const LABEL = 'A'; window.shop = 'in Configured';`,
        'src/views/chosen.ts': saying('in Chosen'),
        'src/views/other.ts': saying('in Other'),
        'src/modern.ts': saying('in Modern'),
      },
    );
    expect(project.warnings).toEqual([]);
    expect(await project.dashboards()).toEqual([...'ABCDEF']);
    expect((await project.readAll(/classic.bundle/)).match(/(?<=\bin )[A-Z][a-z]+(?=[`'"])/g).sort()).toEqual(
      ['Awaited', 'Chosen', 'Configured', 'Direct', 'Shared', 'Tagged', 'Then'],
    );
  });

  it("merges its own kinds, and so keeps a kind's conditions", async () => {
    const project = await buildBundle(
      `const kind = (matchKind: string, alias: string) =>
         ({ type: 'kind', alias: matchKind, matchType: 'dashboard', matchKind, manifest: dashboard('', { conditions: [IN_CONTENT, { alias }] }) });
       export const manifests = [
         { type: 'dashboard', kind: 'admins', alias: 'A', name: 'A' },
         { type: 'dashboard', kind: 'secret', alias: 'B', name: 'B', element: () => import('./element.js') },
         kind('admins', 'Umb.Condition.CurrentUser.IsAdmin'),
         kind('secret', 'Shop.Condition'),
       ];`,
    );
    expect((await project.classic()).dashboards).toEqual([
      jasmine.objectContaining({ alias: 'A', access: [{ grant: 'admin' }] }),
    ]);
    expect(project.warnings).toEqual([jasmine.stringMatching(/dashboard B, .*Shop\.Condition/)]);
  });

  it('may have an AngularJS view, which 14+ get from umbraco-package.json', async () => {
    const project = await buildBundle(
      `export const manifests = [dashboard('A', { element: './public/a.html' })];`,
      {
        'public/a.html': '<p>Old</p>',
      },
    );
    expect((await project.classic()).dashboards[0].view).toMatch(/Shop\/a\.\w+\.html$/);
    expect((await project.modern()).extensions.map(({ alias }) => alias)).toEqual(['Bundle', 'A']);
  });

  describe('has nothing baked in from the browser, the time or the user:', () => {
    const list = (...items) => `export const manifests = [dashboard('Known'), ${items.join()}];`;
    const open = `export const manifests = [dashboard('Known')];`;
    const cases = {
      'a field': [
        list(`{ ...dashboard('A'), weight: Date.now() }`),
        /dashboard A in the export "manifests" of src\/manifests\.ts, as its "weight" .* reads Date/,
      ],
      'a constant from another file': [
        `import { LABEL } from './other.js'; ${list(`{ ...dashboard('A'), meta: { label: LABEL } }`)}`,
        /"meta\.label" .*"LABEL" in src\/other\.ts reads navigator/,
      ],
      'a random alias': [
        list(`dashboard('A' + Math.random())`),
        /a part of the export "manifests" .*Math\.random/,
      ],
      'a test of a flag': [
        `const isLocal = location.hostname === 'x'; ${list(`...(isLocal ? [] : [dashboard('A')])`)}`,
        /"isLocal" in src\/manifests\.ts reads location/,
      ],
      'a test of a field': [
        `const flags = { on: window.on }; ${list(`flags.on ? dashboard('A') : dashboard('B')`)}`,
        /reads window/,
      ],
      typeof: [list(`typeof window === 'undefined' ? dashboard('A') : dashboard('B')`), /reads window/],
      globalThis: [list(`dashboard(globalThis.name ?? 'A')`), /reads globalThis/],
      'a caught error': [
        `let name; try { name = localStorage.name; } catch { name = 'A'; } ${list('dashboard(name)')}`,
        /reads localStorage/,
      ],
      "the user's language": [list(`dashboard((1).toLocaleString())`), /toLocaleString/],
      'a length': [`const some = [...window.list]; ${list('dashboard(`A${some.length}`)')}`, /reads window/],
      'a later push': [`${open} if (window.debug) manifests.push(dashboard('A'));`, /reads window/],
      'a push in a function': [
        `${open} function add() { manifests.push(dashboard('A')); } if (window.debug) add();`,
        /reads window/,
      ],
      'a later condition': [
        `const own = dashboard('A', { conditions: [] }); if (!window.open) own.conditions.push({ alias: 'X' }); ${list('own')}`,
        /reads window/,
      ],
      'a change in a loop': [
        `const own = [dashboard('A', { conditions: [] })]; for (const one of own) if (window.x) one.weight = 1; ${list('...own')}`,
        /reads window/,
      ],
      'an object that is handed over': [
        `const own = dashboard('A', { conditions: [] }); window.adjust?.(own); ${list('own')}`,
        /reads window/,
      ],
      'an answer that is awaited': [
        `const more = await (await fetch('/x')).json(); ${list('...more')}`,
        /"more" in src\/manifests\.ts/,
      ],
      'a rejected promise': [
        `${open} (async () => { await fetch('/x'); manifests.push(dashboard('A')); })();`,
        /reads fetch/,
      ],
      'a choice of module': [
        list(`dashboard('A', { element: () => (window.x ? import('./other.js') : import('./element.js')) })`),
        /its "element" .*its function reads window/,
      ],
      'a kind from elsewhere': [
        list(`dashboard('A', { kind: 'other' })`),
        /its "kind" .*does not define "other"/,
      ],
      'a class that is not exported': [
        list(`dashboard('A', { element: class extends HTMLElement {} })`),
        /its "element" .*no module exports it/,
      ],
    };
    for (const [name, [source, warning]] of Object.entries(cases)) {
      it(name, async () => {
        const project = await buildBundle(source, {
          'src/other.ts': 'export const LABEL = navigator.language;',
        });
        expect(await project.dashboards()).toEqual(['Known']);
        expect(project.warnings).toContain(jasmine.stringMatching(warning));
        expect((await project.modern()).extensions.map(({ alias }) => alias)).toEqual(['Bundle']);
      });
    }
  });

  it('that was written for 14+ alone still builds, and 8-13 get the rest', async () => {
    const project = await buildBundle(
      `import './registry.js';
       export const manifests = [
         dashboard('Known', { element: () => import('./constant.js') }),
         dashboard('Known'),
         dashboard('Imports', { element: () => import('./imports.js') }),
         dashboard('Built', { element: '/App_Plugins/Other/built.js' }),
         dashboard('Nameless', { name: undefined }),
         dashboard('Unreadable', { classic: { access: 1 } }),
         { type: 'headerApp', alias: 'Header', name: 'Header', element: () => import('./imports.js') },
         { type: 'localization', alias: 'Texts', name: 'Texts', meta: { culture: 'not a culture' } },
         { type: 'backofficeEntryPoint', alias: 'Start', name: 'Start', js: () => import('./imports.js') },
       ];`,
      {
        'src/constant.ts': `import { UMB_WORKSPACE_CONDITION_ALIAS as alias, UmbWorkspaceActionBase } from '@umbraco-cms/backoffice/workspace';
          export { UMB_MEDIA_ENTITY_TYPE } from '@umbraco-cms/backoffice/media'; console.log(alias, UmbWorkspaceActionBase); ${ELEMENT}`,
        'src/imports.ts': `export { UmbMediaItemRepository } from '@umbraco-cms/backoffice/media'; ${ELEMENT}`,
        'src/registry.ts': `import { UmbUserItemRepository } from '@umbraco-cms/backoffice/user'; console.log(UmbUserItemRepository);`,
      },
      { withUmbraco: true },
    );
    expect(await project.dashboards()).toEqual(['Known']);
    expect(await project.readAll(/classic.bundle/)).toContain('Umb.Condition.WorkspaceAlias');
    expect(project.warnings).toEqual(
      jasmine.arrayWithExactContents(
        [
          /Known .*same alias/,
          /Imports, .*imports\.ts imports UmbMediaItemRepository/,
          /Built, as its code is not a source file/,
          /Nameless .*, as "name" is missing/,
          /Unreadable, .*access/,
          /headerApp Header/,
          /localization Texts.*not a culture/,
          /backofficeEntryPoint Start, .*UmbMediaItemRepository/,
          /effects of importing .*registry\.ts/,
        ].map((pattern) => jasmine.stringMatching(pattern)),
      ),
    );
  });

  it("still builds without Umbraco's package, or with code that no script for 8-13 can have", async () => {
    const listed = [BUNDLE, dashboard('Listed')];
    const source = `export const manifests = [dashboard('A', { element: () => import('./a.js') })];`;
    for (const [code, warning] of [
      [`import '@umbraco-cms/backoffice/lit-element';`, /dashboard A, .*npm install/],
      [`await fetch('/x');`, /every bundle and entry point[^]*await/],
    ]) {
      const project = await buildBundle(source, { 'src/a.ts': code + ELEMENT }, { listed });
      expect(await project.dashboards()).toEqual(['Listed']);
      expect(project.warnings).toEqual([jasmine.stringMatching(warning)]);
    }
  });

  it('gets roots on 14+ unless its code is for 14+ alone and never asks for the services', async () => {
    const hasRoot = async (code) => {
      const project = await buildBundle(
        `export const manifests = [dashboard('A')];`,
        { 'src/element.js': code + ELEMENT },
        { withUmbraco: true },
      );
      return (await project.readAll(/^modern/)).includes('-root');
    };
    const modernOnly = `export { UmbMediaItemRepository } from '@umbraco-cms/backoffice/media';`;
    expect(await hasRoot('')).toBeTrue();
    expect(await hasRoot(modernOnly)).toBeFalse();
    expect(
      await hasRoot(`${modernOnly} export const later = () => import('umbraco-lit-bridge');`),
    ).toBeTrue();
  });

  it('runs its start-up code on 8-13 too, if that reaches beyond its own variables', async () => {
    const isKept = async (code) => {
      const project = await buildBundle(`export const manifests = [dashboard('A')]; ${code}`, {
        'package.json': '{ "sideEffects": true }',
      });
      return (await project.readAll(/classic.bundle/)).includes('its-mark');
    };
    expect(
      await isKept(`const set = () => { window.shop = 'its-mark'; }; function start() { set(); } start();`),
    ).toBeTrue();
    expect(await isKept(`if (manifests) document.title = 'its-mark';`)).toBeTrue();
    expect(
      await isKept(
        `function rename(item) { item.name = 'B'; console.log('its-mark'); } rename(manifests[0]);`,
      ),
    ).toBeFalse();
  });

  it('with "classic": false gives 8-13 nothing, and no warning', async () => {
    const listed = [{ ...BUNDLE, classic: false }];
    const project = await buildBundle(
      `export const manifests = [dashboard('A'), ...window.more];`,
      {},
      { listed },
    );
    expect([await project.dashboards(), project.warnings]).toEqual([[], []]);
  });

  it('has what its entry point registers named, and what that hides left out', async () => {
    const project = await buildBundle(
      `export const manifests = [dashboard('Known'), dashboard('Hidden'), { type: 'entryPoint', alias: 'Start', name: 'Start', js: () => import('./start.js') }];`,
      {
        'src/start.ts': `const ALIASES = { hidden: 'Hidden' };
          export const onInit = (host, registry) => { registry.register({}); if (!window.isAdmin) registry.exclude(ALIASES.hidden); };`,
      },
      { withUmbraco: true },
    );
    expect(await project.dashboards()).toEqual(['Known']);
    expect(project.warnings).toEqual([
      jasmine.stringContaining('(register in src/start.ts, exclude in src/start.ts)'),
      jasmine.stringContaining('dashboard Hidden, as the entry point Start may hide it'),
    ]);
    expect(await project.readAll(/loader/)).toContain('app.ready');
  });

  it('is followed while watching', async () => {
    const project = await createBundle(
      `import { NAME } from './name.js'; export const manifests = [dashboard(NAME)];`,
      {
        'src/name.ts': `export const NAME = 'First';`,
      },
    );
    const watcher = await project.build({ build: { watch: {} } });
    try {
      await new Promise((resolve) => watcher.on('event', ({ code }) => code === 'END' && resolve()));
      await project.write({ 'src/name.ts': `export const NAME = 'Second';` });
      await eventually(() => project.dashboards().catch(() => []), ['Second']);
    } finally {
      await watcher.close();
    }
  });
});
