import {
  fromAddress,
  readOldPath,
  readOldUrl,
  toAddress,
  toOldUrl,
  treeEntityType,
} from '../../src/services/identifiers/tree-routes.js';

const read = (address: string): unknown =>
  fromAddress(new URL(address, 'https://site.test/umbraco/'), (pathname) => `${pathname}Alias`);

describe("An old tree's route", () => {
  it('is read from a link, with or without its signs', () => {
    const route = { section: 'settings', tree: 'orders', method: 'edit', id: 'a b/c', query: '?x=%20' };
    for (const start of ['', '/', '#/', '#!/', '#'])
      expect(readOldUrl(`${start}settings/orders/edit/a%20b%2Fc?x=%20`)).toEqual(route);
    expect(readOldUrl(toOldUrl(route))).toEqual(route);
    expect(readOldUrl('#/settings/orders/edit/50%').id).toBe('50%');
  });

  it('is not decoded from a path, and has no parts that the path lacks', () => {
    expect(readOldPath('/settings/orders/edit/a%2Fb/c?').id).toBe('a%2Fb/c?');
    expect(readOldPath('settings/orders/list/')).toEqual({
      section: 'settings',
      tree: 'orders',
      method: 'list',
      query: '',
    });
  });

  it('keeps any id on the way to an address on 14+ and back', () => {
    for (const id of ['5', 'a/b', 'a b', '50%', '%2F', 'a?b#c', 'modal', 'x/modal/y', 'é.js']) {
      const route = { section: 'shopAlias', tree: 'orders', method: 'edit', id, query: '?create' };
      expect(read(toAddress(route, 'shop'))).toEqual(route);
    }
  });

  it("leads to its section's dashboards when it has no method", () => {
    expect(toAddress(readOldPath('/settings/orders'), 'settings')).toBe('section/settings');
  });

  it('has one workspace for a tree in any letter case', () => {
    expect(treeEntityType('Orders')).toBe(treeEntityType('ORDERS'));
  });

  it("is read past a modal's route and from a query in the hash, and not from Umbraco's own workspaces", () => {
    expect(read('section/shop/workspace/tree-orders/edit/5/modal/a/b#?x=1')).toEqual(
      jasmine.objectContaining({ id: '5', query: '?x=1' }),
    );
    expect(read('section/content/workspace/document/edit/5')).toBeUndefined();
  });
});
