import { join } from 'node:path';
import { openSource } from '../../dist/tooling/cli/preview-source.js';
import { writeSourceProject } from '../../dist/tooling/preview/dotnet/source-project.js';
import { REPOSITORY } from '../support/built.js';
import { eventually, expectGone, expectShown, SERVER, useBackoffice } from '../support/hosts.js';
import { requestsOf } from './requests.js';

const FIXTURE = join(REPOSITORY, 'spec/fixtures/tree-plugin');
const AREA = '/umbraco/backoffice/cookbook';
const QUERY = 'application=cookbook&tree=recipes&use=main';
const ACTIONS = ['GetRootNode', 'GetNodes?id=-1', 'GetMenu?id=-1'];
const NO_KEY = '00000000-0000-0000-0000-000000000000';

describe('An old tree plugin, with its C# as written for 13,', () => {
  const log = [];
  const session = useBackoffice(SERVER, async () => {
    const folders = [join(FIXTURE, 'cs')];
    const plugin = await openSource(
      join(FIXTURE, 'App_Plugins/Cookbook'),
      { source: folders },
      () => {},
      true,
    );
    const project = await writeSourceProject({ folders, plugins: ['Cookbook'], log: console.error });
    return {
      plugins: await plugin.plugins(),
      server: { projects: [project] },
      log: (line) => log.push(line),
    };
  });
  const { statusOf, read, signInAs } = requestsOf(session, log);
  const statusesOf = (tree, options) =>
    Promise.all(ACTIONS.map((action) => statusOf(`${AREA}/${tree}tree/${action}`, options)));
  let menuUrl, home;

  beforeAll(async () => {
    const manifests = await read('/umbraco/management/api/v1/manifest/manifest/private');
    const companion = manifests
      .flatMap(({ extensions }) => extensions)
      .find(({ type }) => type === 'litBridgeCompanion');
    menuUrl = `${companion.meta.url}menu`;
    const { key } = session.preview.site.documents[0];
    [home] = (await read(`${companion.meta.url}ids`, { body: { keys: [key] } })).nodes;
  });

  describe('over HTTP,', () => {
    const root = () => read(`${AREA}/recipestree/GetRootNode?${QUERY}`);
    const childrenOf = (node) => read(node.childNodesUrl);

    it("answers with 13's root node, named from the plugin's language file", async () => {
      expect(await root()).toEqual({
        id: '-1',
        parentId: null,
        name: 'Our recipes',
        icon: 'icon-book',
        iconIsClass: true,
        iconFilePath: '',
        hasChildren: true,
        nodeType: null,
        routePath: 'cookbook',
        childNodesUrl: `${AREA}/recipestree/GetNodes?id=-1&${QUERY}&culture=`,
        menuUrl: `${AREA}/recipestree/GetMenu?id=-1&${QUERY}&culture=`,
        cssClasses: [],
        udi: null,
        trashed: false,
        key: NO_KEY,
        alias: '',
        path: '-1',
        metaData: {
          treeAlias: 'recipes',
          application: ['cookbook'],
          tree: ['recipes'],
          use: ['main'],
          culture: [],
        },
      });
    });

    it('leads to the children of an id with a slash and a space, which a handler may change', async () => {
      const [, cakes] = await childrenOf(await root());
      expect(await childrenOf(cakes)).toEqual([
        jasmine.objectContaining({
          id: 'Cakes/Small ones/Scone',
          parentId: 'Cakes/Small ones',
          nodeType: 'recipes',
          routePath: 'cookbook/recipes/edit/Cakes%2FSmall%20ones%2FScone',
          cssClasses: ['not-published'],
        }),
      ]);
      const [inDialog] = await read(`${AREA}/recipestree/GetNodes?id=Soups&use=dialog`);
      expect([inDialog.name, inDialog.routePath]).toEqual(['Pea <b>soup</b>', '#']);
    });

    it("answers with 13's menu", async () => {
      const [soups] = await childrenOf(await root());
      expect(await read(soups.menuUrl)).toEqual({
        defaultAlias: null,
        menuItems: [
          {
            name: 'Create',
            alias: 'create',
            icon: 'icon-add',
            useLegacyIcon: true,
            separator: false,
            opensDialog: false,
            textDescription: null,
            metaData: { actionRoute: '/cookbook/recipes/edit/-1?create=true&folder=Soups' },
          },
          jasmine.objectContaining({
            name: 'Reload',
            alias: 'refreshNode',
            separator: true,
            metaData: { jsAction: 'umbracoMenuActions.RefreshNode' },
          }),
        ],
      });
    });

    it('sends all the nodes of an async method, and null for no menu', async () => {
      const jars = await read(`${AREA}/pantrytree/GetNodes?id=-1`);
      expect([jars.length, jars.at(-1).name]).toEqual([10_000, 'Jar 10000']);
      expect(await read(jars[0].menuUrl)).toBeNull();
    });

    it('serves no tree that is removed or has no [Tree], and none without the token', async () => {
      expect(await statusesOf('retired')).toEqual([404, 404, 404]);
      expect(await statusesOf('unlisted')).toEqual([404, 404, 404]);
      for (const tree of ['recipes', 'retired'])
        expect(await statusesOf(tree, { headers: { authorization: undefined } })).toEqual([401, 401, 401]);
    });

    it("gives what a handler adds to a page's menu, and names what it removes", async () => {
      const { node, menuItems } = await read(`${menuUrl}?tree=content&key=${home.key}`);
      expect(node).toEqual(
        jasmine.objectContaining({
          id: String(home.id),
          parentId: '-1',
          name: 'Home',
          path: home.path,
          udi: `umb://document/${home.key.replaceAll('-', '')}`,
          metaData: { contentType: 'samplePage' },
        }),
      );
      expect(menuItems.map(({ alias, metaData }) => [alias, metaData])).toEqual([
        [
          'suggest',
          {
            dialogTitle: 'Suggest a recipe',
            actionView: '/App_Plugins/Cookbook/suggest.html',
            mayMove: true,
          },
        ],
      ]);
      await eventually(
        () => log.some((line) => line.includes('removes the item "notify" of the content tree')),
        true,
      );
    });

    it("answers for a tree's root, and refuses a key or a tree that it does not know", async () => {
      const { node, menuItems } = await read(`${menuUrl}?tree=dataTypes`);
      expect([node.id, node.metaData, menuItems]).toEqual(['-1', { treeAlias: 'dataTypes' }, []]);
      expect(await statusOf(`${menuUrl}?tree=media&key=${home.key}`)).toBe(404);
      expect(await statusOf(`${menuUrl}?tree=content&key=undefined`)).toBe(400);
      expect(await statusOf(`${menuUrl}?tree=macros`)).toBe(400);
    });
  });

  describe('in the backoffice,', () => {
    const stored = (id) => `${AREA}/recipes/GetById?id=${encodeURIComponent(id)}`;
    const press = (name) => session.page.getByRole('button', { name, exact: true }).click();
    const nameField = () => session.page.locator('input[name=headerName]');
    const method = () => session.page.locator('#method');

    async function openCookbook() {
      await session.restart();
      await session.user.openSection('Cookbook');
      await session.user.expandInTree('Our recipes');
    }

    it('edits a recipe whose name has markup, and whose id has a slash and a space', async () => {
      const { page, user } = session;
      await openCookbook();
      await expectGone(user.nodeInTree('Retired'));
      await user.expandInTree('Soups');
      await user.clickInTree('Pea <b>soup</b>');
      await eventually(() => method().inputValue(), 'Boil the peas.');
      await method().fill('Boil them twice.');
      await nameField().fill('Pea <i>stew</i>');
      await press('Save recipe');
      await expectShown(user.nodeInTree('Pea <i>stew</i>'));
      expect((await read(stored('Soups/Pea soup'))).Method).toBe('Boil them twice.');
      await session.photograph('edit');

      await page.reload();
      await eventually(() => method().inputValue(), 'Boil them twice.');
      await expectShown(user.nodeInTree('Pea <i>stew</i>'));
    });

    it("creates one from a folder's menu", async () => {
      const { page, user } = session;
      await openCookbook();
      await user.chooseInTreeMenu('Cakes/Small ones', 'Create');
      await eventually(() => page.locator('#folder').textContent(), 'Cakes/Small ones');
      await nameField().fill('Rock cake');
      await method().fill('Stir it.');
      await press('Save recipe');
      await expectShown(user.nodeInTree('Rock cake'));
      await eventually(() => page.url().includes('create'), false);
      await eventually(() => method().inputValue(), 'Stir it.');
      expect((await read(stored('Cakes/Small ones/Rock cake'))).Name).toBe('Rock cake');
      await session.photograph('create');
    });

    it('deletes one in a dialog', async () => {
      const { page, user } = session;
      await read(`${AREA}/recipes/Save`, { body: { Folder: 'Soups', Name: 'Cold soup' } });
      await openCookbook();
      await user.expandInTree('Soups');
      await user.chooseInTreeMenu('Cold soup', 'Delete');
      await eventually(() => page.locator('#doomed').textContent(), 'Cold soup');
      await session.photograph('delete');
      await press('OK');
      await expectGone(page.locator('#doomed'));
      await expectGone(user.nodeInTree('Cold soup'));
      expect(await statusOf(stored('Soups/Cold soup'))).toBe(404);
    });

    it("opens the item that a handler adds to a page's menu, with the page's integer id", async () => {
      const { page, user } = session;
      await session.restart();
      await user.chooseInTreeMenu('Home', 'Suggest a recipe');
      await eventually(() => page.locator('#suggestion').textContent(), `Soup would suit Home (${home.id}).`);
      await session.photograph('suggest');
      await press('Thank you');
      await expectGone(page.locator('#suggestion'));
    });

    it('shows the first page of a large tree in Settings, and no tree that is only for dialogs', async () => {
      const { user } = session;
      await session.restart();
      await expectShown(user.nodeInTree('Cellar'));
      await expectGone(user.nodeInTree('Shelf'));
      await user.openSection('Settings');
      await user.expandInTree('Pantry');
      await expectShown(user.nodeInTree('Jar 2'));
      await expectGone(user.nodeInTree('Jar 10000'));
      await session.photograph('pantry');
    });
  });

  describe('for a Writer, who has Content, and neither Cookbook nor Settings,', () => {
    beforeAll(() => signInAs(['writer'], 'en-US'));
    afterAll(() => signInAs(['admin'], 'en-US'));

    it('shows neither the section nor a tree whose controller refuses', async () => {
      const { page, user } = session;
      await Promise.all([page.waitForResponse(/CellarTree\/GetRootNode/i), session.restart()]);
      await expectShown(user.nodeInTree('Home'));
      await expectGone(user.nodeInTree('Cellar'));
      await expectGone(page.getByRole('tab', { name: 'Cookbook' }));
      await session.photograph('writer');
    });

    it("refuses another section's trees, their other actions and their data", async () => {
      expect(await statusesOf('recipes')).toEqual([403, 403, 403]);
      expect(await statusesOf('pantry')).toEqual([403, 403, 403]);
      expect(await statusOf(`${AREA}/recipestree/GetNodes?id=-1&application=content`)).toBe(403);
      expect(await statusOf(`${AREA}/recipestree/GetCount`)).toBe(403);
      expect(await statusOf(`${AREA}/recipes/GetById?id=Soups/Pea soup`)).toBe(403);
      expect(await statusOf(`${menuUrl}?tree=memberGroups`)).toBe(403);
    });

    it("serves a tree in Content, unless the plugin's own [Authorize] refuses", async () => {
      expect(await statusesOf('shelf')).toEqual([200, 200, 200]);
      expect(await statusesOf('cellar')).toEqual([403, 403, 403]);
    });

    it('shows a handler only the usual items that the user has permission for', async () => {
      const { menuItems } = await read(`${menuUrl}?tree=content&key=${home.key}`);
      expect(menuItems[0].metaData.mayMove).toBeFalse();
    });
  });
});
