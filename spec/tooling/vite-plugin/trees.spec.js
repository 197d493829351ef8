import { linkBackoffice } from '../../../scripts/link-backoffice.js';
import { createProject, dashboard, extension, inSection } from './project.js';

const CLASS = 'export default class {}';
const CUSTOM = { alias: 'Shop.IsManager' };
const ADMIN = { alias: 'Umb.Condition.CurrentUser.IsAdmin' };
const inWorkspace = (match) => [{ alias: 'Umb.Condition.WorkspaceAlias', match }];
const entry = (type, alias, rest) => ({ type, alias, name: alias, ...rest });

/** A tree of orders under Settings, with a workspace and an action. `changes` go over the entries, by alias. */
const orders = (changes = {}) =>
  [
    entry('sectionSidebarApp', 'App', {
      kind: 'menu',
      meta: { label: 'Shop', menu: 'Menu' },
      conditions: [inSection('Umb.Section.Settings')],
    }),
    entry('menu', 'Menu'),
    entry('menuItem', 'Item', { kind: 'tree', meta: { treeAlias: 'Tree', menus: ['Menu'] } }),
    entry('tree', 'Tree', { kind: 'default', meta: { repositoryAlias: 'Repository' } }),
    entry('treeItem', 'TreeItem', { kind: 'default', forEntityTypes: ['order-root', 'order'] }),
    entry('repository', 'Repository', { api: './src/repository.js' }),
    extension('workspace', 'Workspace', { meta: { entityType: 'order' } }),
    extension('workspaceView', 'View', {
      meta: { label: 'View', pathname: 'view', icon: 'icon-box' },
      conditions: inWorkspace('Workspace'),
    }),
    entry('entityAction', 'Reload', { kind: 'reloadTreeItemChildren', forEntityTypes: ['order-root'] }),
  ].map((one) => ({ ...one, ...changes[one.alias] }));

async function build(extensions, files = {}, { withBackoffice = true } = {}) {
  const project = await createProject(extensions, { 'src/repository.js': CLASS, ...files });
  if (withBackoffice) await linkBackoffice(project.root);
  await project.build();
  const absent = project.warnings.flatMap((line) => /^Absent.*?: the \w+ (\S+), as/.exec(line)?.[1] ?? []);
  return {
    ...project,
    absent,
    loader: await project.readAll(/loader/),
    bundle: await project.readAll(/bundle/),
  };
}

describe("Umbraco 17's trees, in the build for 8-13,", () => {
  it('have no warning, need no entry in package.manifest, and go to 14+ as they are', async () => {
    const project = await build(orders());
    expect(project.warnings).toEqual([]);
    expect(project.loader).toContain('"sidebar":{"sections":["settings"],"nodeTypes":[]}');
    expect((await project.classic()).contentApps).toEqual([]);
    expect((await project.modern()).extensions.slice(0, 5)).toEqual(orders().slice(0, 5));
  });

  for (const [alias, absent] of Object.entries({
    App: ['App', 'Item', 'Workspace', 'View', 'Reload'],
    Menu: ['App', 'Menu', 'Item', 'Workspace', 'View', 'Reload'],
    Item: ['Item', 'Workspace', 'View', 'Reload'],
    Tree: ['Item', 'Tree', 'Workspace', 'View', 'Reload'],
    Repository: ['Item', 'Tree', 'Repository', 'Workspace', 'View', 'Reload'],
    TreeItem: ['TreeItem', 'Workspace', 'View'],
    Workspace: ['Workspace', 'View'],
    Reload: ['Reload'],
  })) {
    it(`lose all that is reached through ${alias}, when it has a condition that 8-13 lack`, async () => {
      const project = await build(orders({ [alias]: { conditions: [CUSTOM] } }));
      expect(project.absent).toEqual(absent);
      expect(project.warnings).toContain(
        jasmine.stringMatching(`${alias}, as .* its condition Shop.IsManager`),
      );
      expect(project.loader.includes('"entityType":"order"')).toBe(!absent.includes('Workspace'));
    });
  }

  it('are absent with a section that is', async () => {
    const section = entry('section', 'Shop', {
      meta: { label: 'Shop', pathname: 'shop' },
      conditions: [CUSTOM],
    });
    const project = await build([section, ...orders({ App: { conditions: [inSection('Shop')] } })]);
    expect(project.absent).toEqual(['Shop', 'Item', 'Workspace', 'View', 'Reload']);
  });

  it('have a sectionView as a dashboard, unless 8-13 lack its condition, its import or its source', async () => {
    const view = (alias, rest) =>
      extension('sectionView', alias, { conditions: [inSection('Umb.Section.Settings')], ...rest });
    const project = await build(
      [
        view('Shown'),
        view('Guarded', { conditions: [CUSTOM] }),
        view('Importing', { element: './src/collection.js' }),
        view('Built', { element: '/App_Plugins/Shop/built.js' }),
      ],
      {
        'src/collection.js':
          "export { UmbCollectionDefaultElement as default } from '@umbraco-cms/backoffice/collection';",
      },
    );
    expect(project.absent).toEqual(['Guarded', 'Importing', 'Built']);
    expect((await project.classic()).dashboards).toEqual([
      jasmine.objectContaining({ alias: 'Shown', sections: ['settings'] }),
    ]);
  });

  describe('beside a second tree that is absent,', () => {
    const secret = (meta) =>
      entry('menuItem', 'Secret', {
        kind: 'tree',
        meta: { treeAlias: 'Tree', menus: ['Menu'], ...meta },
        conditions: [CUSTOM],
      });

    it('lose a workspace that may be its', async () => {
      const project = await build([...orders(), secret()]);
      expect(project.absent).toEqual(['Workspace', 'View', 'Secret']);
      expect(project.warnings[0]).toContain('"meta.entityType"');
    });

    it("keep one that is known to be the first tree's", async () => {
      const meta = { treeAlias: 'Tree', menus: ['Menu'], entityType: 'order-root' };
      expect((await build([...orders({ Item: { meta } }), secret()])).absent).toEqual(['Secret']);
    });
  });

  it("pass a menu's conditions on to its workspace", async () => {
    const { bundle } = await build(orders({ Menu: { conditions: [ADMIN] } }));
    expect(bundle.replace(/["`]/g, '')).toContain(
      'ways:[[[userSection,[Umb.Section.Settings]],[userGroup,[admin]]]]',
    );
  });

  for (const [source, named] of [
    [
      "export { UmbTreeItemContextBase as default } from '@umbraco-cms/backoffice/tree';",
      'UmbTreeItemContextBase from @umbraco-cms/backoffice/tree',
    ],
    [`import '@umbraco-cms/backoffice/collection'; ${CLASS}`, '@umbraco-cms/backoffice/collection'],
    ["export default () => import('@umbraco-cms/backoffice/media');", '@umbraco-cms/backoffice/media'],
  ]) {
    it(`are absent, and the rest builds, when their code imports ${named}`, async () => {
      const project = await build([...orders(), dashboard('Sales')], {
        'src/repository.js': "export { default } from './deep.js';",
        'src/deep.js': source,
      });
      expect(project.warnings).toContain(jasmine.stringContaining(`src/deep.js imports ${named}, which`));
      expect(project.absent).toEqual(['Item', 'Tree', 'Repository', 'Workspace', 'View', 'Reload']);
      expect((await project.classic()).dashboards.length).toBe(1);
    });
  }

  it('are absent, and the build goes on, when their code awaits outside a function', async () => {
    const project = await build(orders(), { 'src/repository.js': `await fetch('/'); ${CLASS}` });
    expect(project.warnings).toContain(jasmine.stringContaining('src/repository.js has an "await" outside'));
  });

  it("are absent without Umbraco's npm package, and say how to get it", async () => {
    const project = await build(orders(), {}, { withBackoffice: false });
    expect(project.absent).toContain('Item');
    expect(project.warnings).toContain(
      jasmine.stringContaining('npm install --save-dev @umbraco-cms/backoffice@17'),
    );
  });

  it('name the code of their own that 8-13 cannot use', async () => {
    const own = { api: './src/repository.js' };
    expect((await build(orders({ Tree: own }))).absent).toContain('Tree');
    expect((await build(orders({ TreeItem: own }))).warnings).toEqual([
      jasmine.stringContaining('the items of TreeItem look and link as the default kind does'),
    ]);
  });

  it('have actions for documents, and none for a data type', async () => {
    const action = (type) =>
      entry('entityAction', type, { kind: 'default', api: './src/repository.js', forEntityTypes: [type] });
    const project = await build([action('document'), action('data-type')]);
    expect(project.absent).toEqual(['data-type']);
    expect(project.loader).toContain('"sidebar":{"sections":[],"nodeTypes":["content"]}');
  });

  it('cost nothing to a plugin that has only a repository', async () => {
    const project = await build([
      dashboard('Sales'),
      ...orders().filter(({ type }) => type === 'repository'),
    ]);
    expect(project.absent).toEqual(['Repository']);
    expect(project.loader + project.bundle).not.toMatch(/treeResource|ulb-workspace|pushState|api-host/);
  });
});
