import { writeLoader } from '../../../dist/tooling/vite-plugin/classic/loader.js';

const OWN = '/site/App_Plugins/Shop/classic/Shop.Link.html';
const OTHER = '/App_Plugins/Other/classic/Shop.Link.html';
const config = (data) => ({ url: '/umbraco/backoffice/umbracoapi/content/PostSave', data });

/** As Umbraco 8-13 copy a request, and blank its keys. */
function blanked(part) {
  if (typeof part !== 'object' || !part) return part;
  if (Array.isArray(part)) return part.map(blanked);
  const entries = Object.entries(part).map(([key, value]) => [
    key,
    key[0] === '$' ? undefined : blanked(value),
  ]);
  return Object.assign(Object.create(Object.getPrototypeOf(part)), Object.fromEntries(entries));
}

describe('Saving on Umbraco 8-13', () => {
  let interceptor;
  const link = () => ({ $type: 'Link', to: { $id: 1, name: 'a' } });
  const KEPT = '{"to":{"$id":1,"name":"a"},"$type":"Link"}';
  const LOST = '{"to":{"name":"a"}}';

  function receive(type, views) {
    const properties = Object.entries(views).map(([alias, view]) => ({ alias, view, value: '' }));
    interceptor.response({ config: config(), data: { ...type, variants: [{ tabs: [{ properties }] }] } });
  }
  /** Gives the posted values of each variant. */
  function save(...variants) {
    const item = {
      contentTypeAlias: 'page',
      variants: variants.map((values) => ({
        properties: Object.entries(values).map(([alias, value]) => ({ alias, value })),
      })),
    };
    const { data } = interceptor.request(config({ key: 'contentItem', value: item }));
    return blanked(data).value.variants.map(({ properties }) =>
      properties.map(({ value }) => JSON.stringify(value)),
    );
  }

  beforeEach(() => {
    const interceptors = ['Umbraco'];
    const app = { directive() {}, config: ([, configure]) => configure({ interceptors }) };
    const loader = writeLoader({ folder: 'Shop', editorViews: ['Shop/classic/Shop.Link.html'] });
    new Function('angular', loader)({ module: () => app });
    interceptor = interceptors[0]();
    receive({ contentTypeAlias: 'page' }, { own: OWN, other: OTHER, blocks: 'blocklist' });
    receive({ contentTypeAlias: 'teaser', contentTypeKey: 'key' }, { own: OTHER, inner: OWN });
  });

  it("keeps the $ keys of the plugin's own values in every language, and of no others", () => {
    const values = () => ({ own: link(), other: link() });
    expect(save(values(), values())).toEqual([
      [KEPT, LOST],
      [KEPT, LOST],
    ]);
  });

  it('tells them apart in blocks and in Nested Content, by their own type', () => {
    const [[posted]] = save({
      blocks: [
        { contentTypeKey: 'key' },
        { ncContentTypeAlias: 'teaser' },
        { contentTypeKey: 'unknown' },
      ].map((type) => ({ ...type, own: link(), inner: link() })),
    });
    expect(
      JSON.parse(posted).map(({ own, inner }) => [own, inner].map((value) => JSON.stringify(value))),
    ).toEqual([
      [LOST, KEPT],
      [LOST, KEPT],
      [LOST, LOST],
    ]);
  });

  it('posts a key as it is now', () => {
    const own = link();
    save({ own });
    own.$type = 'Button';
    expect(JSON.parse(save({ own })[0][0]).$type).toBe('Button');
  });

  it("leaves another editor's value as it is, whatever is in it", () => {
    const other = { alias: 'own', value: link() };
    other.$block = { parent: other };
    expect(save({ other })).toEqual([[`{"alias":"own","value":${LOST}}`]]);
    expect(Object.getPrototypeOf(other.value)).toBe(Object.prototype);
  });
});
