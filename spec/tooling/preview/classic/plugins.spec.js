import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { usePreview } from '../use-preview.js';

const API = 'backoffice/umbracoapi';
const scriptsOf = async ({ text }) => JSON.parse(/\((\[.*\])\);$/.exec(await text('Application'))[1]);
const language = (area, keys) =>
  `<language><area alias="${area}">${Object.entries(keys)
    .map(([alias, text]) => `<key alias="${alias}">${text}</key>`)
    .join('')}</area></language>`;

describe('plugins in the classic backoffice', () => {
  const start = usePreview();
  const bundles = {
    'Shop/package.manifest': '{ bundleOptions: "None", javascript: ["~/none.js"], css: ["~/shop.css"] }',
    'Shop/a/b/package.manifest': '{ javascript: ["~/default.js"] }',
  };

  it('load after the core, with unbundled scripts last', async () => {
    const preview = await start({ files: bundles, sitePath: '/site' });
    expect((await scriptsOf(preview)).slice(-3)).toEqual([
      'legacy/backoffice.js',
      '/site/default.js',
      '/site/none.js',
    ]);
    expect(await preview.text('')).toContain('<link rel="stylesheet" href="/site/shop.css">');
  });

  it('load as one list, without UUI, on Umbraco 8', async () => {
    const scripts = await scriptsOf(await start({ files: bundles, umbraco: 8 }));
    expect(scripts.slice(-2)).toEqual(['/none.js', '/default.js']);
    expect(scripts.join()).not.toContain('uui');
  });

  it('find every library that the page names', async () => {
    const preview = await start();
    const libraries = (await scriptsOf(preview)).filter((script) => script.startsWith('lib/'));
    expect(libraries).toContain('lib/uui/uui.min.js');
    for (const path of [...libraries, 'lib/uui-css/dist/uui-css.css']) {
      expect((await preview.request(path, { method: 'HEAD' })).status)
        .withContext(path)
        .toBe(200);
    }
  });

  it('skip a broken manifest, and pick up its repair on the next page load', async () => {
    const preview = await start({ files: { ...bundles, 'Shop/package.manifest': '{' } });
    expect(preview.logs).toEqual([jasmine.stringMatching(/Skipped: .*package\.manifest:1/)]);
    expect(await scriptsOf(preview)).toContain('/default.js');
    await writeFile(join(preview.folder, 'Shop/package.manifest'), '{ javascript: ["/repaired.js"] }');
    await preview.text('');
    expect(await scriptsOf(preview)).toContain('/repaired.js');
  });

  it('see the version only in the full server variables', async () => {
    const { text } = await start({ umbraco: 10 });
    const run = (script) =>
      runInNewContext(`window = globalThis; ${script} Umbraco.Sys.ServerVariables.application.version`);
    expect(run(/<script>([^<]*ServerVariables[^<]*)<\/script>/.exec(await text(''))[1])).toBeUndefined();
    expect(run(await text('ServerVariables'))).toBe('10.0.0');
  });

  it('get dashboards by section and weight, and the sections that those name', async () => {
    const dashboards = [
      { alias: 'late', view: '~/late.html', sections: ['shop'] },
      { alias: 'early', view: '~/early.html', sections: ['Shop'], weight: 1 },
      { alias: 'other', view: '~/other.html', sections: ['media'] },
    ];
    const { json } = await start({
      files: {
        'Shop/package.manifest': JSON.stringify({ dashboards }),
        'Shop/Lang/en.xml': language('dashboardTabs', { early: 'Early' }),
      },
    });
    const tabs = await json(`${API}/dashboard/GetDashboard?section=shop`);
    expect(tabs.map(({ label, properties }) => [label, properties[0].view])).toEqual([
      ['Early', '/early.html'],
      ['[late]', '/late.html'],
    ]);
    const { allowedSections } = await json(`${API}/authentication/GetCurrentUser`);
    expect(allowedSections).toEqual(['content', 'media', 'settings', 'shop']);
  });

  it("add texts in the user's language, with English in the gaps, and cannot replace the core's", async () => {
    const { json, site } = await start({
      files: {
        'Shop/lang/en_us.xml': language('general', { cancel: 'Mine', cart: 'Cart', till: 'Till' }),
        'Shop/lang/da.xml': language('general', { cart: 'Kurv' }),
      },
    });
    site.user.language = 'da-DK';
    expect((await json('LocalizedText')).general).toEqual(
      jasmine.objectContaining({ cancel: 'Cancel', cart: 'Kurv', till: 'Till' }),
    );
  });

  it("run in a site's own client, with its scripts, icons and texts", async () => {
    const preview = await start({
      client: 'Umbraco',
      files: {
        'Umbraco/Js/umbraco.services.js': 'services',
        'Umbraco/Js/app.js': '',
        'Umbraco/assets/icons/icon-cow.svg': '<svg/>',
        'Umbraco/Config/Lang/en_us.xml': language('general', { cow: 'Cow' }),
      },
    });
    expect(await scriptsOf(preview)).toEqual(['js/app.js', 'js/umbraco.services.js']);
    expect(await preview.text('js/umbraco.services.js')).toBe('services');
    expect(await preview.json(`${API}/icon/GetIcons`)).toEqual({ Data: { 'icon-cow': '<svg/>' } });
    expect(await preview.json('LocalizedText')).toEqual({ general: { cow: 'Cow' } });
  });
});
