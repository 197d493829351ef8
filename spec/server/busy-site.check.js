// A saved manifest changes the sample's types while the open page, and Umbraco itself, still use the database.
import { setTimeout as pause } from 'node:timers/promises';
import { startPreview } from '../../dist/tooling/preview/server.js';
import { PATIENCE, SERVER } from '../support/hosts.js';
import { PROBE_PROJECT } from '../support/value-plugins.js';

/** In milliseconds. BusyController.cs has begun by the first, and has ended by the second. */
const [BEGUN, ENDED] = [500, 5000];

describe('The real server takes new properties and values', () => {
  let preview;
  beforeAll(async () => {
    preview = await startPreview({ ...SERVER.options, plugins: [], server: { projects: [PROBE_PROJECT] } });
  });
  afterAll(() => preview?.close());

  /** Asking for a page stores what has changed in the sample. This one lists what the database then holds. */
  async function storeTitle(title) {
    const [home] = preview.site.documents;
    home.values = { title };
    const response = await fetch(preview.url.replace('sign-in', 'content'), {
      headers: { accept: 'text/html' },
      signal: AbortSignal.timeout(PATIENCE),
    });
    const { documents } = await response.json();
    return documents?.find(({ key }) => key === home.key).variants[0].values.title;
  }

  function useProperties(count) {
    const aliases = ['title', ...Array.from({ length: count - 1 }, (_, index) => `more${index}`)];
    preview.site.properties = aliases.map((alias) => ({ alias, label: alias, editor: 'Umbraco.TextBox' }));
  }

  for (const [what, route] of [
    ['a request reads', 'read'],
    ['a job reads', 'read-in-a-job'],
    ['an answered request still writes', 'write-after-answering'],
  ]) {
    it(`while ${what}`, async () => {
      useProperties(1);
      expect(await storeTitle('before')).toBe('before');

      const busy = Promise.all([fetch(`${preview.origin}/probe/busy/${route}`), pause(ENDED)]);
      await pause(BEGUN);
      useProperties(20);
      expect(await storeTitle('during')).toBe('during');

      const [{ status }] = await busy;
      expect(status).toBe(200);
      expect(await storeTitle('after')).toBe('after');
    });
  }
});
