import { pageTrees, selectNode } from '../../../../src/compat/angular/trees/page-trees.js';
import { announceSelections } from '../../../../src/compat/angular/trees/selection-event.js';
import { Tree } from '../../../../src/compat/angular/trees/tree.js';
import { treeResource } from '../../../../src/compat/angular/trees/tree-resource.js';
import { settle } from '../../../support/dom.js';
import { legacyView } from '../legacy-view.js';

const loadRoot = () =>
  new Tree(
    {
      alias: 'orders',
      section: 'settings',
      plainRoot: { id: '-1' },
      fetchRoot: async () => ({ id: '-1' }),
      fetchChildren: async ({ id }) => [{ id: 'order_5', parentId: id }],
      fetchMenu: async () => ({ menuItems: [{ alias: 'delete' }] }),
    },
    () => {},
  ).loadRoot();

describe('treeResource on 14+', () => {
  const resource = treeResource({
    $q: Promise,
    promise: async (work) => work(),
    refuse(subject) {
      throw new Error(subject);
    },
  });

  it("gives a node's children and menu, and leaves the node as it was", async () => {
    const node = await loadRoot();
    expect(await resource.loadNodes({ node })).toEqual([{ id: 'order_5', parentId: '-1' }]);
    expect(await resource.loadMenu(node)).toEqual({ menuItems: [{ alias: 'delete' }] });
    expect(node.children).toBeUndefined();
  });

  it('rejects for a node without a menu, and refuses one that is in no tree', async () => {
    const noMenu = { errorMsg: 'The node 1 has no menu.' };
    await expectAsync(resource.loadMenu({ id: 1, menuUrl: null })).toBeRejectedWith(noMenu);
    await expectAsync(resource.loadNodes({ node: { id: 1 } })).toBeRejectedWithError(/loadNodes\(\) for a/);
  });
});

describe('appState.treeState.changed on 14+', () => {
  it('tells once of each node that becomes the current one', async () => {
    const app = await legacyView('');
    const heard = [];
    app.get('eventsService').on('appState.treeState.changed', (_, change) => heard.push(change));
    const stop = announceSelections(app.get('$rootScope'));
    const [first, second] = [{ id: 1 }, { id: 2 }];
    for (const node of [first, first, second]) selectNode(node);
    await settle();
    stop();
    delete pageTrees().selected;
    expect(heard).toEqual([first, second].map((value) => ({ key: 'selectedNode', value })));
    expect(app.problems).toEqual([]);
  });
});
