import { post, usePreview } from './use-preview.js';

describe('a sample API', () => {
  const start = usePreview();

  it('gives a handler the parts of the request', async () => {
    const { json } = await start({
      api: { 'post /umbraco/backoffice/Shop/orders/:id': (request) => request },
    });
    expect(await json('backoffice/shop/ORDERS/A%2F1?page=2', post({ paid: true }))).toEqual({
      method: 'POST',
      params: { id: 'A/1' },
      query: { page: '2' },
      body: { paid: true },
      headers: jasmine.objectContaining({ 'content-type': 'application/json' }),
    });
  });

  it('reads forms and text, and refuses broken JSON', async () => {
    const { json, request } = await start({ api: { '/echo': ({ body }) => body.get?.('name') ?? body } });
    const form = new FormData();
    form.set('name', 'Ada');
    expect(await json('/echo', { method: 'POST', body: form })).toBe('Ada');
    expect(await json('/echo', { method: 'POST', body: 'plain' })).toBe('plain');
    expect((await request('/echo', { ...post(), body: '{' })).status).toBe(400);
  });

  it('matches by method and by whole segments', async () => {
    const { request } = await start({ api: { 'GET */v1.0/orders': [] } });
    expect((await request('/a/b/v1.0/orders/')).status).toBe(200);
    expect((await request('/v1.0/orders', post({}))).status).toBe(404);
    expect((await request('/xv1.0/orders')).status).toBe(404);
    expect((await request('/v1x0/orders')).status).toBe(404);
  });

  it('guards and prefixes answers under the backoffice only', async () => {
    const { text, request, site } = await start({ api: { '*/orders': [1] } });
    expect(await text('backoffice/orders')).toBe(")]}',\n[1]");
    expect((await request('backoffice/orders', { headers: { 'X-UMB-XSRF-TOKEN': 'wrong' } })).status).toBe(
      417,
    );
    site.sessionExpired = true;
    expect((await request('backoffice/orders')).status).toBe(401);
    expect(await text('/api/orders')).toBe('[1]');
  });

  it('wins over a built-in endpoint', async () => {
    const { json } = await start({ api: { '*/section/GetSections': ['mine'] } });
    expect(await json('backoffice/umbracoapi/section/GetSections')).toEqual(['mine']);
  });

  it('repeats a fixed Response, and answers 204 for nothing', async () => {
    const { text, request } = await start({ api: { '/fixed': new Response('same'), '/void': () => {} } });
    expect([await text('/fixed'), await text('/fixed')]).toEqual(['same', 'same']);
    expect((await request('/void')).status).toBe(204);
  });

  it('turns a throw into a 500 with the message', async () => {
    const { request, logs } = await start({
      api: { '/broken': () => Promise.reject(new Error('No stock')) },
    });
    const response = await request('/broken');
    expect([response.status, await response.json()]).toEqual([500, { message: 'No stock' }]);
    expect(logs).toEqual(['500 GET /broken: No stock']);
  });
});
