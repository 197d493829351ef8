import { join } from 'node:path';
import { startPreview } from '../../../dist/tooling/preview/server.js';
import { useTempFolder } from '../temp-folder.js';

/** Call inside `describe`. Gives a function that previews the files under `Shop/` for one spec. */
export function usePreview() {
  const write = useTempFolder();
  const previews = [];
  afterEach(() => Promise.all(previews.splice(0).map((preview) => preview.close())));

  return async ({ files, client, ...options } = {}) => {
    const folder = await write({ 'Shop/readme.txt': 'Shop', ...files });
    const logs = [];
    const preview = await startPreview({
      plugins: [join(folder, 'Shop')],
      client: client && join(folder, client),
      log: (message) => logs.push(message),
      ...options,
    });
    previews.push(preview);

    const page = await fetch(preview.url);
    const token = /UMB-XSRF-TOKEN=([^;]+)/.exec(page.headers.get('set-cookie'))[1];
    const request = (path, init) =>
      fetch(new URL(path, preview.url), {
        ...init,
        headers: { 'X-UMB-XSRF-TOKEN': token, ...init?.headers },
      });
    const text = async (path, init) => (await request(path, init)).text();
    const json = async (path, init) => JSON.parse((await text(path, init)).replace(/^\)\]\}',\n/, ''));
    return { ...preview, folder, logs, request, text, json };
  };
}

export function post(value) {
  return { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
}
