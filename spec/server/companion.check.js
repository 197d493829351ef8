import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { REPOSITORY } from '../support/built.js';
import { runCommand } from '../support/command-line.js';
import { SERVER, useBackoffice } from '../support/hosts.js';
import { PREFIX, requestsOf, TOKEN } from './requests.js';

const ORDERS = '/umbraco/backoffice/shop/orders';
const BRIDGE = '/umbraco/backoffice/lit-bridge/Shop';
const MANAGEMENT = '/umbraco/management/api/v1';
const NOWHERE = '11111111-2222-3333-4444-555555555555';

/** Copies two plugins, and adds the companion to each as a user would. One path for every run keeps the build's cache. */
async function addCompanions() {
  const root = join(REPOSITORY, '.build/companion');
  const filter = (path) => !/[\\/](bin|obj|Directory\.Build\.targets)$/.test(path);
  await cp(join(REPOSITORY, 'spec/fixtures/companion'), root, { recursive: true, filter });
  for (const [name, ...flags] of [['Shop'], ['Vault', '--section', 'settings']]) {
    const { status, output } = runCommand('companion', join(root, name), '--plugin', name, ...flags);
    if (status !== 0) throw new Error(output);
  }
  return [join(root, 'Vault/Vault.csproj')];
}

describe('The C# companion, on the real server,', () => {
  const log = [];
  const session = useBackoffice(SERVER, async () => ({
    plugins: [],
    server: { projects: await addCompanions() },
    log: (line) => log.push(line),
  }));
  const { send, statusOf, read, signInAs } = requestsOf(session, log);
  let pages, member;

  beforeAll(async () => {
    pages = await read('/umbraco/scene/pages', { method: 'POST' });
    const { text, headers } = await send('/umbraco/scene/member', { method: 'POST' });
    const cookie = headers.getSetCookie().map((line) => line.split(';')[0]);
    member = { ...JSON.parse(text), cookie: cookie.join('; ') };
  });

  describe('for an administrator,', () => {
    it("writes Newtonsoft's JSON with names as declared, behind the old prefix, and never to be cached", async () => {
      const { text, headers } = await send(`${ORDERS}/GetSample`);
      expect(text).toBe(
        `${PREFIX}{"order_no":"A1","Day":"Monday","PageId":0,"Related":null,"Owner":"umb://document/${'1'.repeat(32)}"}`,
      );
      expect(headers.get('cache-control')).toContain('no-store');
      expect((await send(`${ORDERS}/GetText?text=a`)).text).toBe(`${PREFIX}"a"`);
      expect(await send(`${ORDERS}/GetText`)).toEqual(
        jasmine.objectContaining({ status: 200, text: `${PREFIX}null` }),
      );
      expect(await read(`${ORDERS}/GetStream`)).toEqual([1]);
    });

    it('writes camelCase only where 13 did', async () => {
      expect((await send(`${ORDERS}/GetCamel`)).text).toBe(`${PREFIX}{"totalPrice":1}`);
      expect((await send(`${ORDERS}/GetJsonResult`)).text).toBe('{"totalPrice":1}');
      expect((await send('/umbraco/api/prices/quote', { body: { order_no: 'B' } })).text).toBe(
        '{"orderNumber":"B"}',
      );
    });

    it('routes by area, controller and action, in any letter case and for any verb that the action takes', async () => {
      expect(await read('/Umbraco/BackOffice/SHOP/Orders/byid/5')).toBe(5);
      expect(await read(`${ORDERS}/ById?id=6`, { method: 'DELETE' })).toBe(6);
      expect(await read('/api/own/route')).toBeTrue();
      expect((await read('/umbraco/backoffice/api/stock/count')).notifications).toEqual([
        { header: 'Counted.', message: '', type: 'Success' },
      ]);
      for (const path of ['Save', 'ValidationProblem', 'OwnRoute', ''])
        expect([404, 405])
          .withContext(path)
          .toContain(await statusOf(`${ORDERS}/${path}`));
    });

    it('reads a body with Newtonsoft, and runs the action with null for one that it cannot read', async () => {
      const saved = await read(`${ORDERS}/Save`, { body: { day: 'Friday', pageId: '12' } });
      expect(saved).toEqual({
        order: jasmine.objectContaining({ Day: 'Friday', PageId: 12 }),
        IsValid: true,
      });
      for (const body of ['{ "day": ', '{ "pageId": "abc" }', `{"a":${'['.repeat(40)}${']'.repeat(40)}}`])
        expect(await read(`${ORDERS}/Save`, { body })).toEqual({ order: null, IsValid: false });
      const data = { MixedCase: [1, { b: null }], text: 'æ<😀>' };
      expect(await read(`${ORDERS}/Echo`, { body: data })).toEqual(data);
      expect(await read(`${ORDERS}/Kind`, { body: { $type: 'Shop.Order, Shop' } })).toBe('JObject');
      expect(await read(`${ORDERS}/Raw`, { body: 'as it is' })).toBe('as it is');
    });

    it('answers an exception and a refusal in the old shapes, without a stack', async () => {
      const failed = await send(`${ORDERS}/Fail`);
      expect([failed.status, JSON.parse(failed.text)]).toEqual([
        500,
        { ExceptionMessage: 'Out of <stock>.', ExceptionType: null, StackTrace: null },
      ]);
      const { status, headers, text } = await send(`${ORDERS}/Refuse`);
      expect([status, headers.get('x-status-reason'), text]).toEqual([
        400,
        'Validation failed',
        `${PREFIX}{"Message":"The request is invalid.","ModelState":{"Number":["Taken."]}}`,
      ]);
    });

    it('takes a GUID or a UDI for an integer id, wherever it is bound from', async () => {
      const { id, key } = pages.open;
      const udi = `umb://document/${key.replaceAll('-', '')}`;
      expect(await read(`${ORDERS}/ById/${key}`)).toBe(id);
      expect(await read(`${ORDERS}/ById?id=${udi}`)).toBe(id);
      expect(await read(`${ORDERS}/ByIds?ids=3&ids=${key}`)).toEqual([3, id]);
      expect(await read(`${ORDERS}/Search?pageId=${key}`)).toBe(id);
      expect(await read(`${ORDERS}/Search?filter.pageId=${key}`)).toBe(id);
      expect(await read(`${ORDERS}/Page?parentId=${key}`)).toEqual({ parentId: id, count: 10 });
      const { order } = await read(`${ORDERS}/Save`, { body: { pageId: key, related: [udi, 4], day: 1 } });
      expect([order.PageId, order.Related, order.Day]).toEqual([id, [id, 4], 'Monday']);
      const form = new FormData();
      form.set('file', new Blob(['text']), 'a.txt');
      form.set('pageId', key);
      expect(await read(`${ORDERS}/Upload`, { body: form })).toEqual({ FileName: 'a.txt', pageId: id });
    });

    it('never runs an action with 0 for an id that it could not read', async () => {
      const paths = [
        `ById/${NOWHERE}`,
        'ById?id=undefined',
        'ById?id=',
        'ById?id=99999999999',
        'ByIds?ids=1&ids=x',
      ];
      for (const path of [...paths, `Search?pageId=${NOWHERE}`, `Page?parentId=${NOWHERE}`])
        expect(await statusOf(`${ORDERS}/${path}`))
          .withContext(path)
          .toBe(400);
      expect(await read(`${ORDERS}/Save`, { body: { pageId: NOWHERE } })).toEqual({
        Message: `pageId is "${NOWHERE}", which is neither an integer nor the key of anything in Umbraco.`,
      });
      expect(await read(`${ORDERS}/Page?parentId=undefined&count=many`)).toEqual({
        parentId: null,
        count: 10,
      });
    });

    it("runs each project's own handler of server variables, with the old helpers' addresses", async () => {
      const { variables, userId } = await read(`${BRIDGE}/variables`);
      expect(variables.umbracoUrls).toEqual({ orders: `${ORDERS}/` });
      expect(variables.Shop).toEqual({
        Stock: '/umbraco/backoffice/api/stock/Count',
        Order: `${ORDERS}/ById/7`,
      });
      expect(variables.umbracoSettings).toEqual({ umbracoPath: '/umbraco', appPluginsPath: '/App_Plugins' });
      expect(userId).toBeGreaterThan(0);
      expect((await read('/umbraco/backoffice/lit-bridge/Vault/variables')).variables.Shop).toBeUndefined();
    });

    it('reads the languages through the service that 18 removed', async () => {
      expect(await read('/umbraco/backoffice/api/stock/languages')).toEqual({
        All: ['da-DK', 'en-US'],
        Default: 'en-US',
        HasItem: false,
      });
    });

    it('saves and publishes in one call', async () => {
      const path = `/umbraco/backoffice/api/stock/rename/${pages.secret.id}?name=Renamed`;
      expect(await read(path)).toEqual({ Success: true, PublishName: 'Renamed' });
    });

    it('asks the registered factories about a saved page and a new one', async () => {
      const { open, child } = pages;
      const [app, ...others] = (await read(`${BRIDGE}/content-apps?entityType=document&key=${child.key}`))
        .apps;
      expect([app.alias, app.viewModel, app.badge, others]).toEqual([
        'sales',
        { PageId: child.id, ParentId: open.id, Type: 'samplePage' },
        { count: 3, type: 'warning' },
        [],
      ]);
      const query = `entityType=document&key=${NOWHERE}&contentType=${open.typeKey}&parent=${open.key}`;
      expect((await read(`${BRIDGE}/content-apps?${query}`)).apps[0].viewModel).toEqual({
        PageId: 0,
        ParentId: open.id,
        Type: 'samplePage',
      });
      expect(await read(`${BRIDGE}/content-apps?entityType=member&key=${member.key}`)).toEqual({ apps: [] });
    });

    it('pairs ids with keys, and leaves out what does not exist', async () => {
      const { open, child } = pages;
      const body = { keys: [child.key, NOWHERE], ids: [member.id, 987654, 0, -1] };
      expect(await read(`${BRIDGE}/ids`, { body })).toEqual({
        nodes: [
          {
            key: child.key,
            id: child.id,
            entityType: 'document',
            parentId: open.id,
            path: `-1,${open.id},${child.id}`,
          },
          { key: member.key, id: member.id, entityType: 'member', parentId: -1, path: `-1,${member.id}` },
        ],
        forbidden: [],
      });
      expect(await statusOf(`${BRIDGE}/ids`, { body: { ids: Array(1001).fill(1) } })).toBe(400);
    });

    it("serves a package's tree, unless a site with its own copy has removed it", async () => {
      expect((await read('/umbraco/backoffice/api/aislestree/GetRootNode')).name).toBe('[aisles]');
      expect(await statusOf('/umbraco/backoffice/api/offerstree/GetRootNode')).toBe(404);
      for (const copy of ['Shop', 'Vault'])
        expect((await read(`/umbraco/backoffice/lit-bridge/${copy}/menu?tree=media`)).menuItems).toEqual([]);
    });

    it("runs two copies side by side, and leaves Umbraco's and others' controllers alone", async () => {
      expect(await read('/umbraco/backoffice/vault/orders/GetSample')).toBe('vault');
      expect((await send('/umbraco/scene/token')).text).toBe('{"isValid":true}');
      const { text } = await send(`${MANAGEMENT}/manifest/manifest/private`);
      const announced = JSON.parse(text).flatMap(({ extensions }) =>
        extensions.map(({ meta }) => meta?.plugins),
      );
      expect(announced).toEqual(jasmine.arrayContaining([['Shop'], ['Vault']]));
      expect((await send(`${MANAGEMENT}/manifest/manifest/public`)).text).not.toContain('ompanion');
    });
  });

  describe('answers 401', () => {
    const PATHS = [
      ...['GetSample', 'ForSettings', 'ForAnybody'].map((action) => `${ORDERS}/${action}?`),
      '/umbraco/backoffice/vault/orders/GetSample?',
      '/umbraco/api/prices/quote?',
      '/api/own/route?',
      '/umbraco/backoffice/api/aislestree/GetNodes?id=-1&',
      `${BRIDGE}/variables?`,
      `${BRIDGE}/menu?tree=content&`,
      `${BRIDGE}/content-apps?entityType=document&`,
    ];
    async function expectRefused(query, headers) {
      for (const path of PATHS)
        expect(await statusOf(path + query, { headers }))
          .withContext(path)
          .toBe(401);
      expect(await statusOf(`${BRIDGE}/ids?${query}`, { headers, body: { ids: [pages.open.id] } })).toBe(401);
    }

    it("with no header, though the browser's cookies are there", () =>
      expectRefused('', { authorization: undefined }));

    it("for the backoffice's cookie, even where the plugin's own [Authorize] asks for it", async () => {
      expect(await statusOf(`${ORDERS}/ForCookie`, { headers: { authorization: undefined } })).toBe(401);
    });

    it('with the header and no cookie', () => expectRefused('', { cookie: undefined }));

    it('with a token in the query, which Umbraco itself would take', async () => {
      const query = `access_token=${encodeURIComponent(TOKEN)}`;
      expect(await statusOf(`/umbraco/scene/token?${query}`, { headers: { authorization: undefined } })).toBe(
        200,
      );
      for (const authorization of [undefined, 'Bearer ', 'Basic YTpi'])
        await expectRefused(query, { authorization });
    });

    it('for a member, with a valid token and with a cookie', async () => {
      const headers = { authorization: `Bearer ${member.token}`, cookie: member.cookie };
      expect(await statusOf('/umbraco/scene/token', { headers })).toBe(200);
      await expectRefused('', headers);
      await expectRefused('', { cookie: member.cookie });
    });

    it("for a member's token beside a backoffice user's cookie", () =>
      expectRefused('', { authorization: `Bearer ${member.token}` }));
  });

  it("keeps a policy that is gone an error, and answers no other site's question about access", async () => {
    expect(await statusOf(`${ORDERS}/ForLostPolicy`)).toBe(500);
    expect(log.join('\n')).toContain("'TreeAccessLogs' was not found");
    const headers = { 'access-control-request-method': 'GET', authorization: undefined };
    const answer = await send(`${ORDERS}/GetSample`, { method: 'OPTIONS', headers });
    expect([answer.status, answer.headers.get('access-control-allow-origin')]).toEqual([401, null]);
  });

  describe('for a Danish Writer with a start node,', () => {
    beforeAll(() => signInAs(['writer'], 'da-DK'));
    afterAll(() => signInAs(['admin'], 'en-US'));

    it('runs an action as that user, in their language', async () => {
      expect(await read(`${ORDERS}/GetUser`)).toEqual(['Sample Editor', 'da-DK']);
    });

    it("holds the plugin's own [Authorize], and the section that a copy was given", async () => {
      expect(await statusOf(`${ORDERS}/ForSettings`)).toBe(403);
      expect(await statusOf('/umbraco/backoffice/vault/orders/GetSample')).toBe(403);
      expect(await statusOf('/umbraco/backoffice/lit-bridge/Vault/variables')).toBe(200);
    });

    it('reaches through an integer id nothing that Umbraco refuses by its GUID', async () => {
      const { child, secret } = pages;
      const byKey = [`document/${child.key}`, `document/${secret.key}`, `member/${member.key}`];
      expect(await Promise.all(byKey.map((path) => statusOf(`${MANAGEMENT}/${path}`)))).toEqual([
        200, 403, 403,
      ]);

      const { text } = await send(`${BRIDGE}/ids`, { body: { ids: [child.id, secret.id, member.id] } });
      const { nodes, forbidden } = JSON.parse(text);
      expect([nodes.map(({ key }) => key), forbidden]).toEqual([[child.key], [secret.id, member.id]]);
      expect(text).not.toContain(secret.key);
    });

    it('gets the menu of no item that Umbraco refuses, and no answer for a key from another tree', async () => {
      const menuOf = (tree, { key }) => statusOf(`${BRIDGE}/menu?tree=${tree}&key=${key}`);
      expect(await menuOf('content', pages.child)).toBe(200);
      expect(await menuOf('content', pages.secret)).toBe(403);
      expect(await menuOf('member', member)).toBe(403);
      expect(await menuOf('content', member)).toBe(404);
    });

    it('lets the factory decide, and shows it no item that the user may not open', async () => {
      const { child, secret } = pages;
      const apps = `${BRIDGE}/content-apps?entityType=`;
      expect(await read(`${apps}document&key=${child.key}`)).toEqual({ apps: [] });
      for (const query of [
        `document&key=${secret.key}`,
        `document&key=${NOWHERE}&contentType=${secret.typeKey}&parent=${secret.key}`,
        `document&key=${member.key}`,
        `member&key=${member.key}`,
      ])
        expect(await statusOf(apps + query))
          .withContext(query)
          .toBe(403);
    });
  });
});
