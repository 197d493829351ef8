import { buildProject, createProject } from './project.js';

const META = {
  tree: 'orders',
  section: 'Umb.Section.Settings',
  label: 'Orders',
  controller: 'backoffice/Shop/OrdersTree/',
};
const tree = (meta) => ({
  type: 'treeController',
  alias: 'Orders',
  name: 'Orders',
  meta: { ...META, ...meta },
});

describe('A treeController', () => {
  it("is started by a context on 14+, and is left to the plugin's C# on 8-13", async () => {
    const project = await buildProject([tree(), { type: 'treeMenu', alias: 'Menus', name: 'Menus' }]);
    const { extensions } = await project.modern();
    expect(extensions.map(({ alias }) => alias)).toEqual([
      'Shop.Bridge.Trees',
      'Shop.Bridge.TreeMenus',
      'Orders',
    ]);
    expect(extensions[2].meta).toEqual({ ...META, folder: 'Shop', icons: {}, views: [] });
    expect(project.warnings).toEqual([]);
    expect((await project.list()).filter((path) => path.startsWith('classic/'))).toEqual([]);
  });

  const FAULTS = [
    [{ section: undefined }, /"meta.section" is missing/],
    [{ tree: 'a/b' }, /"meta.tree" is one part of a route/],
    [{ controller: 'backoffice/Shop/OrdersTree' }, /"meta.controller" must be an address/],
    [{ controller: '../OrdersTree/' }, /"meta.controller" must be an address/],
    [{ isSingleNode: 'true' }, /"meta.isSingleNode" must be true or false/],
    [{ use: 'none' }, /"meta.use" must be "main"/],
  ];
  for (const [meta, message] of FAULTS) {
    it(`stops the build for ${Object.entries(meta)}`, async () => {
      const project = await createProject([tree(meta)]);
      await expectAsync(project.build()).toBeRejectedWithError(message);
    });
  }
});
