import { ChildPages } from '../../../../src/compat/angular/trees/child-pages.js';
import { controllerSource } from '../../../../src/compat/angular/trees/controller-source.js';
import { Tree } from '../../../../src/compat/angular/trees/tree.js';
import {
  iconOf,
  type NodeAnswer,
  readPath,
  toChild,
  toRoot,
} from '../../../../src/compat/angular/trees/tree-node.js';
import type { BackofficeServices } from '../../../../src/services/backoffice-services.js';
import { HttpError } from '../../../../src/services/http.js';

const DECLARED = { tree: 'orders', section: 'Umb.Section.Settings', label: 'Orders', controller: 'Tree/' };

/** A tree whose controller answers by action and id, as in `GetNodes a`. A number is a status. */
function treeWith(
  answers: Record<string, unknown>,
  companions: string[] = [],
): { tree: Tree; urls: string[] } {
  const urls: string[] = [];
  async function get(url: string): Promise<unknown> {
    urls.push(url);
    const { pathname, searchParams } = new URL(url, location.href);
    const answer = answers[`${pathname.split('/').at(-1)} ${searchParams.get('id') ?? ''}`.trim()];
    if (typeof answer === 'number')
      throw new HttpError(`Status ${answer}.`, { reason: 'status', status: answer });
    return structuredClone(answer);
  }
  const services = { http: { get }, localization: { term: (key: string) => key } } as BackofficeServices;
  return { tree: new Tree(controllerSource(DECLARED, { services, companions }), () => undefined), urls };
}

const ROOT = { GetRootNode: { id: '-1', name: 'All' } };

describe('An old tree', () => {
  it("follows a node's own address for its children, and else encodes the id", async () => {
    const { tree, urls } = treeWith({
      GetRootNode: { id: '-1', childNodesUrl: '/elsewhere/Top' },
      Top: [{ id: 'a&b c' }],
      'GetNodes a&b c': [{ id: 1 }],
    });
    expect((await tree.sync(['a&b c', '1'], false))?.routePath).toBe('settings/orders/edit/1');
    expect(urls).toEqual([
      'Tree/GetRootNode?application=settings&tree=orders&use=main',
      '/elsewhere/Top',
      'Tree/GetNodes?id=a%26b+c&application=settings&tree=orders&use=main',
    ]);
  });

  it('syncs to a loaded node with no request, and reloads it in place when forced', async () => {
    const children: NodeAnswer[] = [{ id: 'a', name: 'Before' }];
    const { tree, urls } = treeWith({ ...ROOT, 'GetNodes -1': children });
    const node = await tree.sync(['a'], true);
    children[0]!.name = 'After';
    expect([(await tree.sync(['A'], false))?.name, urls.length]).toEqual(['Before', 2]);
    expect(await tree.sync(['a'], true)).toBe(node);
    expect(node?.name).toBe('After');
    children.pop();
    expect(await tree.sync(['a'], true)).toBeUndefined();
  });

  it('gives two syncs at once the node that it shows', async () => {
    const { tree } = treeWith({ ...ROOT, 'GetNodes -1': [{ id: 'a' }] });
    const [first, second] = await Promise.all([tree.sync(['a'], false), tree.sync(['a'], false)]);
    expect(first).toBe(tree.root!.children![0]);
    expect(second).toBe(first);
  });

  it('takes null for no children, and names an answer that is no list of nodes', async () => {
    const { tree } = treeWith({
      ...ROOT,
      'GetNodes -1': [{ id: 'a' }, { id: 'b' }],
      'GetNodes a': null,
      'GetNodes b': '<html>',
    });
    const [empty, wrong] = await tree.expand((await tree.loadRoot())!);
    expect(await tree.loadChildren(empty!)).toEqual([]);
    await expectAsync(tree.loadChildren(wrong!)).toBeRejected();
    expect(tree.problems.get(wrong!)).toMatch(/"orders" did not give its nodes.*companion/);
    expect(wrong!.loading).toBeFalse();
  });

  it('has no root for a user whom the controller refuses, nor when a composer has removed it', async () => {
    const warn = spyOn(console, 'warn');
    expect(await treeWith({ GetRootNode: 403 }).tree.loadRoot()).toBeUndefined();
    expect(await treeWith({ GetRootNode: 404 }, ['companion/']).tree.loadRoot()).toBeUndefined();
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('"orders" is left out'));
  });

  it('keeps a plain root when there is no controller', async () => {
    const { tree } = treeWith({ GetRootNode: 404 });
    expect((await tree.loadRoot())?.name).toBe('Orders');
    expect(tree.problems.get(tree.root!)).toContain('needs the C# companion');
  });

  it('reads a path as Umbraco 13 does', () => {
    expect(['-1,init,5', [-1, 5], ['a,b'], -1].map(readPath)).toEqual([['5'], ['5'], ['a,b'], []]);
  });

  it('gives each node an icon that 14+ has', () => {
    const icons = [null, 'icon-folder-close', 'icon icon-tag color-red', '.sprTreeDoc', '../x.png'];
    expect(icons.map((icon) => iconOf({ icon }))).toEqual([
      'icon-folder',
      'icon-folder',
      'icon-tag color-red',
      'icon-document',
      'icon-document',
    ]);
  });
});

describe("The pages of a node's children", () => {
  const root = toRoot({ id: '-1' }, 'orders', 'settings');
  const children = Array.from({ length: 250 }, (_, id) => toChild({ id }, root));
  const endsOf = (shown: NodeAnswer[]): unknown[] => [shown[0]?.id, shown.at(-1)?.id];

  it('move to a wanted child, and grow both ways from there', () => {
    const pages = new ChildPages();
    expect(endsOf(pages.of(children, children[100]))).toEqual([100, 149]);
    pages.showEarlier();
    pages.showLater();
    expect(endsOf(pages.of(children, children[100]))).toEqual([50, 199]);
    expect([pages.hasEarlier, pages.hasLater(children)]).toEqual([true, true]);
  });

  it('start again when the children on show are gone', () => {
    const pages = new ChildPages();
    pages.of(children, children[240]);
    expect(endsOf(pages.of(children.slice(0, 3)))).toEqual([0, 2]);
  });
});
