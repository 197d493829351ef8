import { once } from 'node:events';
import { symlink } from 'node:fs/promises';
import { get, request } from 'node:http';
import { join } from 'node:path';
import { serveFile } from '../../../dist/tooling/preview/static-files.js';
import { InputError } from '../../../dist/tooling/read/input-error.js';
import { usePreview } from './use-preview.js';

describe('the preview server', () => {
  const start = usePreview();

  it('serves plugin files in any letter case on 8, uncached', async () => {
    const { request } = await start({ umbraco: 8, files: { 'Shop/Views/My View.html': 'view' } });
    const response = await request('/app_plugins/shop/views/my%20view.HTML?v=1');
    expect(await response.text()).toBe('view');
    expect(response.headers.get('content-type')).toContain('text/html');
    expect(response.headers.get('cache-control')).toBe('no-cache');
  });

  it('serves nothing hidden and nothing outside the folder', async () => {
    const { folder } = await start({ files: { 'outside/a.txt': 'a', 'Shop/.env': 'b' } });
    await symlink(join(folder, 'outside'), join(folder, 'Shop/link'), 'junction');
    for (const path of [
      '../outside/a.txt',
      '..%2Foutside/a.txt',
      '..\\outside\\a.txt',
      'link/a.txt',
      '.env',
      '',
      '%',
    ]) {
      expect(await serveFile(join(folder, 'Shop'), path))
        .withContext(path)
        .toBeUndefined();
    }
  });

  it('moves everything under a virtual directory', async () => {
    const { url, origin, text } = await start({
      files: { 'Shop/a.html': 'Shop' },
      sitePath: 'intranet/',
      backofficePath: '/intranet/admin',
    });
    expect(url).toBe(`${origin}/intranet/admin/#/content`);
    expect(await text('/')).toContain('<base href="/intranet/admin/">');
    expect(await text('/intranet/App_Plugins/Shop/a.html')).toBe('Shop');
    expect(await text('/intranet/media/logo.svg')).toContain('Logo');
  });

  it('records requests and logs those that it cannot answer', async () => {
    const { request, requests, logs } = await start();
    expect((await request('/nothing?a=1', { headers: { 'X-Test': 'yes' } })).status).toBe(404);
    expect(requests.at(-1)).toEqual({
      method: 'GET',
      url: '/nothing?a=1',
      headers: jasmine.objectContaining({ 'x-test': 'yes' }),
    });
    expect(logs).toEqual([jasmine.stringContaining('404 GET /nothing')]);
  });

  it('sends open pages a new revision on reload', async () => {
    const { request, text, reload } = await start();
    const [, path] = /EventSource[^]*?\}\)\("(.+?)"\)/.exec(await text(''));
    const events = (await request(path)).body.pipeThrough(new TextDecoderStream()).getReader();
    const { value: first } = await events.read();
    reload();
    const { value: second } = await events.read();
    await events.cancel();
    expect(second).toMatch(/^data: \d+\n\n$/);
    expect(second).not.toBe(first);
  });

  it('refuses requests addressed to another name', async () => {
    const { origin } = await start();
    const [response] = await once(get(origin, { headers: { host: 'other.example.test' } }), 'response');
    expect(response.resume().statusCode).toBe(403);
  });

  it("refuses another site's page before any sample handler runs, but not a link from one", async () => {
    const handler = jasmine.createSpy();
    const { origin } = await start({ api: { '/orders': handler } });
    const statusFor = async (method, headers) => {
      const [response] = await once(request(`${origin}/orders`, { method, headers }).end(), 'response');
      return response.resume().statusCode;
    };
    for (const sender of ['https://other.example.test', 'http://127.0.0.1:1', 'null'])
      expect(await statusFor('POST', { origin: sender })).toBe(403);
    expect(await statusFor('GET', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'image' })).toBe(403);
    expect(handler).not.toHaveBeenCalled();

    expect(await statusFor('POST', { origin, 'sec-fetch-site': 'same-origin' })).toBe(204);
    expect(await statusFor('GET', { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' })).toBe(
      204,
    );
  });

  it('says what to install for the real server, where there is no .NET SDK', async () => {
    const { PATH } = process.env;
    process.env.PATH = '';
    await expectAsync(start({ server: {} })).toBeRejectedWithError(
      InputError,
      /needs the \.NET 10 SDK.*Install it from/,
    );
    process.env.PATH = PATH;
  });

  it('explains options that cannot work', async () => {
    const port = Number(new URL((await start()).origin).port);
    const rejects = (options, message) =>
      expectAsync(start(options)).toBeRejectedWithError(InputError, message);
    await rejects({ port }, /is in use/);
    await rejects({ port: 1.5 }, /not a port/);
    await rejects({ umbraco: 7 }, /from 8 up/);
    await rejects({ umbraco: 17, client: 'Shop' }, /for Umbraco 8-13/);
    await rejects({ client: 'Shop' }, /not the client of Umbraco 8-13/);
    await rejects({ plugins: ['a/Shop', 'b/shop'] }, /would both be App_Plugins/);
    await rejects({ api: { 'GET orders?page=1': [] } }, /is not a route/);
  });
});
