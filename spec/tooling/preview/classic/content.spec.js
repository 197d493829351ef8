import { post, usePreview } from '../use-preview.js';

const API = 'backoffice/umbracoapi';

describe('content in the classic backoffice', () => {
  const start = usePreview();
  const withManifest = (manifest) => start({ files: { 'Shop/package.manifest': JSON.stringify(manifest) } });
  const propertyEditors = [
    {
      alias: 'Shop.Price',
      name: 'Price',
      editor: { view: '~/price.html' },
      defaultConfig: { min: 0, max: 9 },
    },
  ];
  const propertiesOf = (document) => document.variants[0].tabs[0].properties;

  function saving(name, values) {
    const properties = Object.entries(values).map(([alias, value]) => ({ alias, value }));
    const body = new FormData();
    body.set('contentItem', JSON.stringify({ id: 1001, action: 'save', variants: [{ name, properties }] }));
    return { method: 'POST', body };
  }

  it('saves the name and the known properties', async () => {
    const { json, site } = await withManifest({ propertyEditors });
    const saved = await json(`${API}/content/PostSave`, saving('Start', { shopPrice: { net: 5 }, stray: 1 }));
    expect(site.documents[0].name).toBe('Start');
    expect(site.documents[0].values).toEqual({ shopPrice: { net: 5 } });
    expect(propertiesOf(saved)).toEqual([
      jasmine.objectContaining({ view: '/price.html', value: { net: 5 } }),
    ]);
  });

  it("lays a property's configuration over the editor's defaults", async () => {
    const { json, site } = await withManifest({ propertyEditors });
    site.properties = [
      { alias: 'cost', label: 'Cost', editor: 'Shop.Price', config: { max: 3 }, mandatory: true },
    ];
    const [property] = propertiesOf(await json(`${API}/content/GetById?id=1001`));
    expect([property.config, property.validation.mandatory]).toEqual([{ min: 0, max: 3 }, true]);
  });

  it('saves only the chosen languages of a document that varies', async () => {
    const { json, site } = await withManifest({ propertyEditors });
    site.variesByCulture = true;
    const variants = [
      ['en-US', false],
      ['da-DK', true],
    ].map(([culture, save]) => ({
      culture,
      save,
      name: 'Hjem',
      properties: [{ alias: 'shopPrice', value: 5 }],
    }));
    const saved = await json(`${API}/content/PostSave`, post({ id: 1001, action: 'save', variants }));
    expect(
      saved.variants.map(({ language, name, tabs }) => [language.culture, name, tabs[0].properties[0].value]),
    ).toEqual([
      ['en-US', 'Home', ''],
      ['da-DK', 'Hjem', '5'],
    ]);
  });

  it('gives a block list the empty block that its settings name', async () => {
    const { json, site } = await withManifest({ propertyEditors });
    const block = [{ alias: 'cost', label: 'Cost', editor: 'Shop.Price' }];
    site.properties = [{ alias: 'rows', label: 'Rows', editor: 'Umbraco.BlockList', block }];
    const [{ config }] = propertiesOf(await json(`${API}/content/GetById?id=1001`));
    const empty = await json(`${API}/content/GetEmptyByKeys`, post({}));
    expect(propertiesOf(empty[config.blocks[0].contentElementTypeKey])).toEqual([
      jasmine.objectContaining({ alias: 'cost', view: '/price.html', value: '' }),
    ]);
  });

  it('refuses a malformed save, and any save by a read-only user', async () => {
    const { json, request, site } = await withManifest({ propertyEditors });
    expect((await request(`${API}/content/PostSave`, post({}))).status).toBe(400);
    site.user.readonly = true;
    expect(propertiesOf(await json(`${API}/content/GetById?id=1001`))[0].readonly).toBeTrue();
    expect((await request(`${API}/content/PostSave`, saving('Start', {}))).status).toBe(403);
  });

  it('shows content apps by their rules', async () => {
    const rules = {
      everywhere: [],
      documents: ['+content/*'],
      media: ['media/image'],
      excepted: ['-content/samplePage', '+content/*'],
      admins: ['+role/admin'],
      writers: ['+content/*', '+role/writer'],
    };
    const contentApps = Object.entries(rules).map(([alias, show]) => ({ alias, show, view: '/app.html' }));
    const { json } = await withManifest({ contentApps });
    const appsOf = async (path) => (await json(`${API}/${path}`)).apps.map(({ alias }) => alias);
    expect(await appsOf('content/GetById?id=1001')).toEqual([
      'umbContent',
      'everywhere',
      'documents',
      'admins',
    ]);
    expect(await appsOf('media/GetById?id=2001')).toEqual(['umbContent', 'everywhere', 'media', 'admins']);
  });

  it('finds entities by number, GUID and UDI', async () => {
    const { json, request } = await start();
    const { key, udi } = await json(`${API}/entity/GetById?id=1002&type=Document`);
    const found = await json(`${API}/entity/GetByIds?type=Document`, post({ ids: [key, 9, udi, 1001] }));
    expect(found.map(({ name }) => name)).toEqual(['Products', 'Products', 'Home']);
    expect(await json(`${API}/entity/GetUrl?id=${udi}&type=Document`)).toBe('/products/');
    expect((await request(`${API}/entity/GetById?id=1002&type=Media`)).status).toBe(404);
  });

  it('has trees for content and media only', async () => {
    const { json } = await start();
    const tree = (section) =>
      json(`backoffice/umbracotrees/applicationtree/GetApplicationTrees?application=${section}`);
    expect((await tree('media')).children.map(({ name }) => name)).toEqual(['Logo', 'Banner']);
    expect((await tree('settings')).containsTrees).toBeFalse();
  });

  it('restores an expired session on login', async () => {
    const { json, request, site } = await start();
    site.sessionExpired = true;
    expect(await json(`${API}/authentication/IsAuthenticated`)).toBeFalse();
    expect((await request(`${API}/content/GetById?id=1001`)).status).toBe(401);
    expect((await json(`${API}/authentication/PostLogin`, post({}))).name).toBe(site.user.name);
    expect((await request(`${API}/content/GetById?id=1001`)).status).toBe(200);
  });
});
