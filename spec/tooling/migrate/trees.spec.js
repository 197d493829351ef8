import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { scanPlugin } from '../../../dist/tooling/migrate/scan/scan-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { shop } from './fixtures.js';

const COMPANION = { 'cs/LitBridgeCompanion/Settings.cs': "// Part of umbraco-lit-bridge's C# companion." };
const HEADERS =
  '<language culture="en-US"><area alias="treeHeaders"><key alias="Stock">Stock</key></area></language>';
const tree = (values, rest = 'class OrdersTreeController : TreeController {}') => `[Tree(${values})] ${rest}`;
const handler = (name, notification, body = '') =>
  `class ${name} : INotificationHandler<${notification}> { public void Handle(${notification} n) {\n${body} } }`;

describe("An old plugin's tree", () => {
  const write = useTempFolder();
  async function read(code, { files, others, ...flags } = {}) {
    const root = await write({ ...shop(files), 'cs/Plugin.cs': code, ...others });
    const plugin = await readPlugin(join(root, 'Shop'), { source: [join(root, 'cs')], ...flags });
    const trees = plugin.extensions.filter(({ type }) => type.startsWith('tree'));
    const notes = plugin.declared.notes.map(({ message }) => message).join('\n');
    return { plugin, trees, metas: trees.map(({ meta }) => meta), notes };
  }

  it('is read from its attribute, through constants and a base class', async () => {
    const { trees, notes } = await read(
      `static class Names { public const string Tree = "orders", Area = nameof(Shop); }
      [PluginController(Names.Area)] abstract class ShopTree : TreeController {}
      [Tree(Constants.Applications.Settings, treeAlias: Names.Tree, TreeTitle = "All " + Names.Tree, SortOrder = 12,
        TreeGroup = Constants.Trees.Groups.ThirdParty, IsSingleNodeTree = true, TreeUse = TreeUse.Dialog | TreeUse.Main)]
      class OrdersTreeController : ShopTree {}`,
      { others: COMPANION, files: { 'backoffice/orders/edit.html': 'Order' } },
    );
    expect(trees).toEqual([
      {
        type: 'treeController',
        alias: 'Tree.orders',
        name: 'All orders',
        weight: -12,
        meta: {
          tree: 'orders',
          section: 'Umb.Section.Settings',
          label: 'All orders',
          controller: 'backoffice/Shop/OrdersTree/',
          group: 'thirdPartyGroup',
          isSingleNode: true,
        },
      },
    ]);
    expect(notes).toBe('');
  });

  it('has the translation of its alias as its label, or else its title, or else its alias', async () => {
    const { metas } = await read(
      ['"stock", TreeTitle = "Unused"', '"orders", TreeTitle = "Orders"', '"bare"']
        .map((values, index) => tree(`"content", ${values}`, `class Tree${index} : TreeController {}`))
        .join('\n'),
      { files: { 'lang/en-US.xml': HEADERS } },
    );
    expect(metas.map(({ label }) => label)).toEqual(['#treeHeaders_Stock', 'Orders', '[bare]']);
  });

  it('finds its section in any letter case, and is under "api" without an area', async () => {
    const section = 'class Shop : ISection { public string Alias => "myShop"; }';
    const { metas, notes } = await read(tree('treeAlias: "orders", sectionAlias: "MYSHOP"') + section);
    expect(metas).toEqual([
      { tree: 'orders', section: 'myShop', label: '[orders]', controller: 'backoffice/api/OrdersTree/' },
    ]);
    expect(notes).toContain("the tree orders shows only once its controller's project has the C# companion");
    expect((await read(tree('"Member", "orders"'))).metas[0].section).toBe('Umb.Section.Members');
  });

  it('stays out of the sidebar unless its use is known to be there', async () => {
    const useOf = async (use) => (await read(tree(`"content", "orders", TreeUse = ${use}`))).metas;
    expect((await useOf('TreeUse.Dialog'))[0].use).toBe('dialog');
    expect((await useOf('Elsewhere.Use'))[0].use).toBe('dialog');
    expect(await useOf('TreeUse.None')).toEqual([]);
  });

  it('is left out, by name, if its alias, section or address is not known', async () => {
    for (const [code, note] of [
      [tree('"content", Elsewhere.Alias'), 'OrdersTreeController is left out on 14+: its alias'],
      [tree('Elsewhere.Section, "orders"'), '--tree orders,section='],
      [tree('"content", "orders"', 'class Orders : PackageTree {}'), '--tree orders,controller='],
      [`[PluginController(Elsewhere.Area)] ${tree('"content", "orders"')}`, '--tree orders,controller='],
      [`[Route("own/[action]")] ${tree('"content", "orders"')}`, '--tree orders,controller='],
      [tree('"content", "a/b"'), 'cannot have / ? or #'],
    ]) {
      const { trees, notes } = await read(code);
      expect(trees).withContext(code).toEqual([]);
      expect(notes).withContext(code).toContain(note);
    }
  });

  it('names a title that is not known, and a second tree of its alias', async () => {
    const { metas, notes } = await read(
      tree('"content", "orders", TreeTitle = Elsewhere.Title') +
        tree('"media", "Orders"', 'class Second : TreeController {}'),
    );
    expect(metas.map(({ section }) => section)).toEqual(['Umb.Section.Content']);
    expect(notes).toContain('The TreeTitle of the tree orders is left out');
    expect(notes).toContain('The tree of Second is left out on 14+');
  });

  describe('with --tree', () => {
    const files = { 'backoffice/orders/edit.html': '<p>Order</p>' };

    it('is declared without its C#, which a note suggests', async () => {
      expect((await read(';', { files })).notes).toContain('--tree orders,section=');
      const flag =
        'orders,section=settings,controller=/umbraco/backoffice/Shop/Orders,label=A, B,group=g,sortOrder=-2';
      const { trees, notes } = await read(';', { files, tree: [flag] });
      expect(trees.map(({ weight, meta }) => [weight, meta])).toEqual([
        [
          2,
          {
            tree: 'orders',
            section: 'Umb.Section.Settings',
            label: 'A, B',
            controller: 'backoffice/Shop/Orders/',
            group: 'g',
          },
        ],
      ]);
      expect(notes).not.toContain('--tree');
    });

    it('gains what its C# does not tell, and keeps the rest', async () => {
      const code = tree('Elsewhere.Section, "orders", TreeTitle = "Orders", SortOrder = 3');
      const { trees } = await read(code, { tree: ['ORDERS,section=media'] });
      expect(trees.map(({ weight, meta }) => [weight, meta.tree, meta.section, meta.label])).toEqual([
        [-3, 'orders', 'Umb.Section.Media', 'Orders'],
      ]);
    });

    it('is refused without a section or a controller, and with an address elsewhere', async () => {
      for (const [flag, message] of [
        ['orders,section=settings', /Give its section and its controller's address/],
        ['section=settings', /starts with the alias/],
        ['orders,section=settings,controller=../../api/', /takes an address/],
        ['orders,section=settings,controller=https://example.test/a/', /takes an address/],
        ['orders,weight=1', /has no key "weight"/],
      ])
        await expectAsync(read(';', { tree: [flag] }))
          .withContext(flag)
          .toBeRejectedWithError(message);
    });
  });

  it('has one extension for all its handlers of menus', async () => {
    const handlers = ['First', 'Second'].map((name) => handler(name, 'MenuRenderingNotification'));
    const { trees, notes } = await read(`namespace Shop; ${handlers.join('')}`);
    expect(trees.map(({ type, alias }) => [type, alias])).toEqual([['treeMenu', 'TreeMenu.Shop.First']]);
    expect(notes).toContain('the menu items of Shop.Second show only once');
    expect((await read(handler('Saved', 'ContentSavedNotification'))).trees).toEqual([]);
  });

  it('has the dialogs that its C# names, whose scope has the node', async () => {
    const files = {
      ...Object.fromEntries(
        ['a', 'b', 'c', 'unused'].map((name) => [`${name}.html`, '<p ng-controller="Ask"></p>']),
      ),
      'orders.js':
        "angular.module('umbraco').controller('Orders', () => {}).controller('Ask', function ($scope) { $scope.id = $scope.currentNode.id; });",
    };
    const body = `const string Root = "/App_Plugins/Shop/";
      item.LaunchDialogView(Root + "a.html", "A");
      item.AdditionalData.Add("actionView", Root + "b.html");
      item.AdditionalData["actionView"] = Root + "c.html";`;
    const { plugin } = await read(handler('Adds', 'MenuRenderingNotification', body), { files });
    const dialogs = (await scanPlugin(plugin)).views.filter(({ kind }) => kind === 'menu dialog');
    expect(dialogs.map(({ file, verdict }) => `${file} ${verdict}`).sort()).toEqual([
      'a.html ready',
      'b.html ready',
      'c.html ready',
    ]);
  });

  it('is scanned for what compiles and no longer works', async () => {
    const { plugin } = await read(
      [
        handler(
          'Adds',
          'MenuRenderingNotification',
          'n.Menu.Items[0].AdditionalData.Remove("a"); cache.Clear();',
        ),
        handler(
          'Hides',
          'MenuRenderingNotification',
          'n.Menu.Items.RemoveAll(item => item.Alias == "delete");',
        ),
        handler('Filters', 'TreeNodesRenderingNotification'),
        tree('"content", "orders"', 'class Orders : TreeController, ISearchableTree {}'),
      ].join('\n'),
    );
    const { risks } = (await scanPlugin(plugin)).csharp;
    expect(
      risks.flatMap(({ kind, findings }) =>
        findings.map(({ line, message }) => `${kind} ${line} ${message}`),
      ),
    ).toEqual([
      'core-tree 4 Hides removes menu items',
      'core-tree 5 Filters handles TreeNodesRenderingNotification',
      'tree-search 7 Orders',
    ]);
  });
});
