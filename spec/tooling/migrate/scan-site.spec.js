import { link, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'parse5';
import { formatPage } from '../../../dist/tooling/migrate/scan/format-page.js';
import { formatReport } from '../../../dist/tooling/migrate/scan/format-report.js';
import { redact } from '../../../dist/tooling/migrate/scan/redact.js';
import { scanPlugin } from '../../../dist/tooling/migrate/scan/scan-plugin.js';
import { writePage } from '../../../dist/tooling/migrate/scan/write-page.js';
import { readInput } from '../../../dist/tooling/migrate/site/read-input.js';
import { key, uSyncContentType, uSyncDataType } from '../schema-files.js';
import { useTempFolder } from '../temp-folder.js';
import { block, site } from './block-site.js';
import { dashboard, run, shop, url } from './fixtures.js';

const HOSTILE = '{{ a | own }}<img src="//example.test/a"><script>alert(1)</script>';

/** A site with something of everything. */
const FULL = site(
  [
    ['BlockGrid', block('hero', { label: '{{ title }}' }), block('gone', { label: HOSTILE }, 12)],
    ['BlockList', block('hero')],
  ],
  {
    'App_Plugins/Blocks/spare.html': '{{ block.data.title }}',
    'App_Plugins/uSync/package.manifest': '{}',
    ...Object.fromEntries(
      Object.entries(
        shop(
          {
            'orders.js': `angular.module('umbraco').controller('Orders', function ($http) {
              $http.get('backoffice/Shop/List?token=SECRET');
              $http.post('https://ann:SECRET@hooks.example.test/SECRET');
            });`,
            'price.html': '<umb-tour></umb-tour>',
            'pay.html': 'Pay',
            'backoffice/stock/edit.html': 'Stock',
          },
          {
            dashboards: [
              dashboard(),
              dashboard({ alias: 'pay', view: url('pay.html'), access: [{ grant: 'clerk' }] }),
            ],
            propertyEditors: [{ alias: 'Shop.Price', name: 'Price', editor: { view: url('price.html') } }],
          },
        ),
      ).map(([path, content]) => [`App_Plugins/${path}`, content]),
    ),
    'uSync/v9/DataTypes/old.config': uSyncDataType(5, 'Umbraco.NestedContent'),
    'uSync/v9/DataTypes/photo.config': uSyncDataType(7, 'Umbraco.MediaPicker'),
    'uSync/v9/DataTypes/map.config': uSyncDataType(6, 'Our.Map'),
    'uSync/v9/ContentTypes/hero.config': uSyncContentType(11, 'hero', {
      properties: [
        ['old', key(5)],
        ['map', key(6)],
        ['photo', key(7)],
      ],
    }),
  },
);

describe('the scan of a site', () => {
  const write = useTempFolder();
  const scan = async (files, folder = 'Site') =>
    scanPlugin(await readInput(join(await write(files), folder), {}));
  const titles = ({ summary }) => summary.steps.map(({ title }) => title);

  it('counts each file once by its kind, and a view that nothing shows as not running', async () => {
    const { summary, views } = await scan(FULL);
    expect(views.filter(({ file }) => file === 'Blocks/hero.html').length).toBe(2);
    expect(summary.kinds.map((count) => Object.values(count).join(' '))).toEqual(
      jasmine.arrayWithExactContents([
        'block view 1 0 1',
        'dashboard 1 0 1',
        'property editor 0 0 1',
        'unlinked block view 0 0 1',
        'tree view 1 0 0',
      ]),
    );
    expect(summary.causes.map(({ files }) => files.join())).toEqual([
      'Shop/price.html',
      '~/App_Plugins/Blocks/gone.html',
      'Shop/pay.html',
      'Blocks/spare.html',
    ]);
    expect(summary.leftOut).toEqual([{ name: 'uSync', status: 'vendored', reason: jasmine.any(String) }]);
    expect([summary.labels.converted, summary.labels.unsupported.map(({ label }) => label)]).toEqual([
      1,
      [HOSTILE],
    ]);
  });

  it('lists the steps in order', async () => {
    const report = await scan(FULL);
    expect(titles(report)).toEqual(
      [
        /^Export/,
        /Nested Content/,
        /13\.1/,
        /packages/,
        /^Add the C# companion/,
        /^Say who/,
        /will not run/,
        /^Wrap/,
        /^Upgrade/,
        /Media Picker/,
        /labels/,
      ].map(jasmine.stringMatching),
    );
    expect(report.summary.steps[3].detail).toMatch(/uSync.*: Our\.Map\.$/);
    expect(report.summary.steps[4].detail).toContain('call 1 endpoint,');
  });

  it('lists only the steps that apply', async () => {
    expect(titles(await scan(shop(), 'Shop'))).toEqual(['Wrap the plugin', 'Upgrade Umbraco']);
  });

  it('notes that the site’s styles no longer reach the rest of the backoffice', async () => {
    const manifest = JSON.stringify({ css: ['~/App_Plugins/Look/look.css'] });
    const { notes } = await scan(
      site([], { 'App_Plugins/Look/package.manifest': manifest, 'App_Plugins/Look/look.css': 'a {}' }),
    );
    expect(notes).toEqual([{ message: jasmine.stringMatching(/only its own views.*Look\/look\.css/) }]);
  });

  it('opens with the answer, and says each thing once in the notes', async () => {
    const text = formatReport(await scan(FULL));
    expect(text.replace(/\s+/g, ' ')).toMatch(
      /^Site has 7 backoffice views\. With the bridge on Umbraco 14\+, 3 will run unchanged and 4 will not run/,
    );
    const notes = text.split('\nNotes:\n')[1].split('\n');
    expect(notes).toEqual([...new Set(notes)]);
    expect(notes.join()).not.toContain('pay is left out on 14+');
  });

  describe('as a page', () => {
    it('has only its own elements, no address to fetch, and no secret', async () => {
      const page = formatPage(await scan(FULL), []);
      const flatten = (node) => [node, ...(node.childNodes ?? []).flatMap(flatten)];
      const nodes = flatten(parse(page));
      const names = new Set(nodes.flatMap(({ attrs = [] }) => attrs.map(({ name }) => name)));
      expect([...names].sort()).toEqual(['charset', 'class', 'content', 'http-equiv', 'lang', 'name']);
      expect(nodes.map(({ tagName }) => tagName)).not.toContain('script');
      expect(nodes.map(({ value }) => value).join('')).toContain('<script>alert(1)</script>');
      expect(page).not.toMatch(/SECRET|url\(|@import/);
      expect(page).toContain('GET backoffice/Shop/List');
    });

    const redactions = {
      '/srv/work/Site/a.cs is bad': 'Site/a.cs is bad',
      'C:\\Users\\Ann Lee\\Site\\a.cs is bad': '…/a.cs is bad',
      'See /home/ann/a.js': 'See …/a.js',
      'https://maps.example.test/js?key=1 comes from another site':
        'https://maps.example.test/… comes from another site',
      'The file /js/a.js?key=1': 'The file /js/a.js?…',
      'GET /umbraco/api/home/get and ~/home/a.css': 'GET /umbraco/api/home/get and ~/home/a.css',
      "{{ a?b:'c' }}": "{{ a?b:'c' }}",
    };
    for (const [text, expected] of Object.entries(redactions)) {
      it(`has "${expected}" for "${text}"`, () => expect(redact(text, ['/srv/work/Site'])).toBe(expected));
    }

    it('replaces only an earlier report, and is never written into the site', async () => {
      const folder = await write({ ...FULL, 'mine.html': '<!doctype html>' });
      const plugin = await readInput(join(folder, 'Site/App_Plugins'), {});
      const page = formatPage(scanPlugin(plugin), []);
      const writeTo = (path, text = page) => writePage(join(folder, path), text, plugin);
      await writeTo('out/report.html');
      await writeTo('out/report.html', `${page} `);
      expect(await readFile(join(folder, 'out/report.html'), 'utf8')).toBe(`${page} `);
      await link(join(folder, 'out/report.html'), join(folder, 'twin.html'));
      await expectAsync(writeTo('twin.html')).toBeRejectedWithError(/is a link/);
      await expectAsync(writeTo('mine.html')).toBeRejectedWithError(/not an earlier report/);
      await expectAsync(writeTo('out')).toBeRejectedWithError(/is a folder/);
      await expectAsync(writeTo('mine.html/a.html')).toBeRejectedWithError(/cannot be written/);
      await expectAsync(writeTo('Site/wwwroot/report.html')).toBeRejectedWithError(
        /inside the site's folder/,
      );
    });

    it('is printed by a bare --html, and written beside --json', async () => {
      const folder = await write(FULL);
      const { stdout } = await run(folder, 'scan', 'Site', '--html');
      const both = await run(folder, 'scan', 'Site', '--html', 'report.html', '--json');
      expect(JSON.parse(both.stdout).summary.of).toBe('site');
      expect(`${await readFile(join(folder, 'report.html'), 'utf8')}\n`).toBe(stdout);
    });
  });
});
