import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { useTempFolder } from '../temp-folder.js';
import { usePreview } from './use-preview.js';

describe("A site's web roots", () => {
  const write = useTempFolder();
  const start = usePreview();
  const filesAt = (paths) => Object.fromEntries(paths.map((path) => [`www/${path}`, 'private']));

  it('are served in their order, each at its URL', async () => {
    const folder = await write({
      'a/css/site.css': 'a',
      'b/css/site.css': 'b',
      'b/100% wide.png': 'c',
      'lib/x.css': 'd',
    });
    const library = { url: '/_content/Lib/', folder: join(folder, 'lib') };
    const { text, request } = await start({
      webRoots: [join(folder, 'a'), join(folder, 'b'), library],
      sitePath: '/intranet',
    });
    expect(await text('/intranet/css/site.css?v=2')).toBe('a');
    expect(await text('/intranet/100%25%20wide.png')).toBe('c');
    expect(await text('/intranet/_content/Lib/x.css')).toBe('d');
    expect((await request('/intranet/x.css')).status).toBe(404);
    expect((await request('/css/site.css')).status).toBe(404);
  });

  it("keep back settings, data, uploads and the server's own folders", async () => {
    const paths = [
      'web.config',
      'appsettings.json',
      'orders.csv',
      '.well-known/a.js',
      'Views/Home.cshtml',
      'Media/1/a.jpg',
      'App_Data/a.png',
      'App_Plugins/LeftOut/a.js',
      'umbraco/a.js',
      'admin/a.js',
      'bin/a.js',
      'config/a.js',
    ];
    const folder = await write(filesAt([...paths, 'open.css']));
    const { text } = await start({ webRoots: [join(folder, 'www')], backofficePath: '/admin' });
    expect(await text('/open.css')).toBe('private');
    for (const path of [...paths, '%4Dedia/1/a.jpg', 'css/..%2FMedia/1/a.jpg', 'Media%5C1%5Ca.jpg'])
      expect(await text(`/${path}`))
        .withContext(path)
        .not.toBe('private');
  });

  it('follow no link out, nor one to a private file', async () => {
    const folder = await write({
      ...filesAt(['web.config', 'media/a.jpg', 'open.css']),
      'other/a.css': 'private',
    });
    const links = {
      'a.css': 'www/web.config',
      images: 'www/media',
      out: 'other',
      'same.css': 'www/open.css',
    };
    for (const [name, target] of Object.entries(links))
      await symlink(join(folder, target), join(folder, 'www', name));
    const { request } = await start({ webRoots: [join(folder, 'www')] });
    const statuses = ['/a.css', '/images/a.jpg', '/out/a.css', '/same.css'].map(
      async (path) => (await request(path)).status,
    );
    expect(await Promise.all(statuses)).toEqual([404, 404, 404, 200]);
  });
});
