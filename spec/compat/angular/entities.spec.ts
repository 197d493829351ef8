import { legacyView, outcome } from './legacy-view.js';

const keyOf = (number) => `5a3b1e00-0000-4000-8000-${String(number).padStart(12, '0')}`;
const node = (number, name, parent?) => ({
  id: keyOf(number),
  parent: parent ? { id: keyOf(parent) } : null,
  hasChildren: number < 3,
  documentType: { id: 'type', icon: 'icon-home' },
  variants: [{ name, culture: null, state: 'Published' }],
});
const TRAIL = [node(1, 'Home'), node(2, 'Shop', 1), node(3, 'Tea', 2)];
const refused = () => new Response(null, { status: 403 });

/** Each route gets the query. */
function site(routes) {
  const all = {
    'item/document': (query) => TRAIL.filter(({ id }) => query.getAll('id').includes(id)),
    'document-type/type': () => ({
      alias: 'page',
      properties: [{ alias: 'title', name: 'Title' }],
      compositions: [{ documentType: { id: 'seo' } }],
    }),
    'document-type/seo': () => ({ alias: 'seo', properties: [{ alias: 'keywords', name: 'Keywords' }] }),
    ...routes,
  };
  return legacyView('', {
    server: (path, { url }) => all[path.split('/v1/')[1]]?.(new URL(url).searchParams),
  });
}

describe('Entities on 14+', () => {
  const SHOP = { parentId: keyOf(1), path: `-1,${keyOf(1)},${keyOf(2)}`, level: 2, hasChildren: true };
  const entity = (app, method, ...args) => outcome(app, app.get('entityResource')[method](...args));

  it('know their place and their type, also for a user who may not read the tree', async () => {
    const app = await site({ 'tree/document/ancestors': refused, 'tree/document/root': refused });
    expect(await entity(app, 'getById', keyOf(2), 'Document')).toEqual(
      jasmine.objectContaining({ ...SHOP, metaData: { ContentTypeAlias: 'page', IsPublished: true } }),
    );
    expect((await entity(app, 'getAncestors', keyOf(3), 'Document')).map(({ name }) => name)).toEqual([
      'Home',
      'Shop',
      'Tea',
    ]);
    await entity(app, 'getChildren', -1, 'Document');
    expect(app.problems).toEqual([jasmine.stringContaining('A list of children, for a user with none')]);
  });

  it('take their place from the tree on 14, whose items do not have it', async () => {
    const app = await site({
      'item/document': () => [{ ...TRAIL[1], parent: undefined, hasChildren: undefined }],
      'tree/document/ancestors': () => TRAIL.slice(0, 2),
    });
    expect(await entity(app, 'getById', keyOf(2), 'Document')).toEqual(jasmine.objectContaining(SHOP));
  });

  it('have their place and their empty properties as content too', async () => {
    const { parent, hasChildren, ...detail } = TRAIL[1];
    const app = await site({
      [`document/${keyOf(2)}`]: () => ({
        ...detail,
        values: [{ alias: 'title', value: 'Hi', editorAlias: 'Umbraco.TextBox' }],
      }),
    });
    const content = await outcome(app, app.get('contentResource').getById(keyOf(2)));
    expect(content).toEqual(jasmine.objectContaining(SHOP));
    expect(content.variants[0].tabs[0].properties).toEqual([
      { alias: 'title', label: 'Title', value: 'Hi', editor: 'Umbraco.TextBox' },
      { alias: 'keywords', label: 'Keywords', value: '' },
    ]);
  });

  it('are asked for in queries that IIS accepts, and keep their order', async () => {
    const app = await site({
      'item/document': (query) =>
        query
          .getAll('id')
          .reverse()
          .map((id) => ({ ...TRAIL[0], id })),
    });
    const keys = Array.from({ length: 100 }, (_, index) => keyOf(index));
    expect((await entity(app, 'getByIds', keys, 'Document')).map(({ id }) => id)).toEqual(keys);
    expect(Math.max(...app.requests.map(({ url }) => new URL(url).search.length))).toBeLessThan(2048);
  });

  it("lose the server's own host in a media path, and keep any other", async () => {
    const urls = [`https://${location.host}/media/a.png`, 'https://cdn.example.test/b.png'];
    const app = await site({
      'item/media': () => urls.map((_, index) => node(index, 'Picture')),
      'media/urls': refused,
      'imaging/resize/urls': () =>
        urls.map((url, index) => ({ id: keyOf(index), urlInfos: [{ url: `${url}?width=200` }] })),
    });
    const found = await entity(app, 'getByIds', [keyOf(0), keyOf(1)], 'Media');
    expect(found.map(({ metaData }) => metaData.MediaPath)).toEqual(['/media/a.png', urls[1]]);
  });

  it('are filtered, sorted and paged as children, however many there are', async () => {
    const children = Array.from({ length: 10_002 }, (_, index) => node(index + 10, `Page ${index}`));
    const app = await site({
      'tree/document/root': (query) => ({
        total: children.length,
        items: children.slice(+query.get('skip')).slice(0, +query.get('take')),
      }),
    });
    const list = (options) => outcome(app, app.get('contentResource').getChildren(-1, options));
    const page = await list({
      filter: 'page 1000',
      orderBy: 'Name',
      orderDirection: 'Descending',
      pageSize: 2,
    });
    expect([page.totalItems, page.totalPages, ...page.items.map(({ name }) => name)]).toEqual([
      3,
      2,
      'Page 10001',
      'Page 10000',
    ]);
    expect((await list({ orderBy: 'price' })).error.errorMsg).toContain('getChildren with orderBy "price"');
  });
});
