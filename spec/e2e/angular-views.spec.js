import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { runnerImport } from 'vite';
import { findViolations } from '../support/accessibility.js';
import { builtPlugin, REPOSITORY } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const PROJECTS = ['examples/url-tracker', 'spec/fixtures/legacy', 'spec/fixtures/legacy-second'];

async function previewOptions() {
  const { module } = await runnerImport(join(REPOSITORY, 'examples/url-tracker/sample-api.ts'));
  const plugins = [];
  for (const project of PROJECTS) plugins.push(await builtPlugin(project));
  return { plugins, api: { ...module.default, '*/legacy/greeting': { text: 'Hello from C#' } } };
}

async function chunksOf(project) {
  const folder = join(await builtPlugin(project), 'modern');
  return readdirSync(folder).map((name) => ({ name, code: readFileSync(join(folder, name)) }));
}

describe('The AngularJS runtime in a build', () => {
  it('is within 165 kB gzipped, with AngularJS and jQuery', async () => {
    const chunks = (await chunksOf('spec/fixtures/legacy')).filter(
      ({ name }) => !name.startsWith('sortable'),
    );
    expect(chunks.some(({ name }) => name.startsWith('angular-'))).toBeTrue();
    expect(chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0)).toBeLessThan(165_000);
  });

  it('has jQuery, and no library that the plugin does not use', async () => {
    const libraries = async (project) =>
      (await chunksOf(project)).flatMap(({ name }) => /^(jquery|moment|underscore)-/.exec(name)?.[1] ?? []);
    expect(await libraries('spec/fixtures/legacy')).toEqual(['jquery']);
  });

  it('is absent from a plugin with no AngularJS', async () => {
    const chunks = await chunksOf('spec/fixtures/probe');
    expect(
      chunks.filter(({ name, code }) => /^(angular|runtime)-/.test(name) || code.includes('provideAngular')),
    ).toEqual([]);
  });
});

for (const host of HOSTS) {
  describe(`AngularJS views, on ${host.name}:`, () => {
    const session = useBackoffice(host, previewOptions);
    let page, user, site;
    const button = (name) => page.getByRole('button', { name, exact: true });
    const requested = (pattern) => session.preview.requests.filter(({ url }) => pattern.test(url));
    let isInContent = true;

    beforeEach(async () => {
      ({ page, user } = session);
      ({ site } = session.preview);
      if (!isInContent) await session.restart();
      isInContent = true;
    });

    it("shows url-tracker's last tab, and saves from its dialog", async () => {
      await user.openDashboard('URL Tracker');
      await page.locator('[part=tabs]').getByRole('tab').last().click();
      await expectShown(page.getByText('/wp-admin/*'));
      // On 8-13 this markup is Umbraco's.
      const expectAccessible = async (part) =>
        host.isModern && expect(await findViolations(part)).toEqual([]);
      await expectAccessible(page.locator('[part=panel]:visible'));
      await button('Ignore an address').click();
      await page.getByLabel('Address, with *').fill('/old/*');
      await session.photograph('url-tracker settings');
      await user.modal().getByRole('button', { name: 'Save' }).click({ trial: true });
      await expectAccessible(page.locator('ulb-urltracker-dialog'));
      await user.modal().getByRole('button', { name: 'Save' }).click();
      await expectShown(user.toasts('The settings were saved.'));
      await expectShown(page.getByRole('listitem').filter({ hasText: '/old/*' }));
      await expectGone(page.getByLabel('Address, with *'));
    });

    it('calls its endpoint, opens a picker from a link, and follows an old route', async () => {
      await user.openDashboard('Old');
      await expectShown(page.getByText('Hello from C#'));
      expect(requested(/greeting/).at(-1).url).toBe(
        `/umbraco/${host.isModern ? 'management/api/v1/legacy' : 'backoffice/Legacy'}/greeting`,
      );
      await page.getByText('Pick a page').click();
      await user.chooseDocuments('Products');
      await expectShown(
        page.getByText(`Picked Products at umb://document/${site.documents[1].key.replaceAll('-', '')}`),
      );

      isInContent = false;
      await page.getByText('To the media').click();
      await expectGone(page.getByText('Hello from C#'));
      await expectShown(page.getByText(site.media[1].name).filter({ visible: true }));
      expect(page.url()).toMatch(/\/media/);
    });

    it('runs a second plugin, with jQuery, on the AngularJS that the first has loaded', async () => {
      await user.openDashboard('Old');
      await expectShown(page.getByText('Hello from C#'));
      await user.openDashboard('Second');
      await button('Look').click();
      await expectShown(page.getByText('Found node, node, node on click'));
      expect(requested(/Second\/modern\/angular-/)).toEqual([]);
    });

    it('edits a property, and tells a content app of its document', async () => {
      const stored = () => site.documents[0].values.legacyList;
      site.documents[0].values.legacyList = { items: [{ text: 'a' }, { text: 'b' }], extra: true };
      isInContent = false;
      await user.openDocument('Home');
      await expectShown(page.getByLabel('Item 2'));

      await page.getByLabel('Item 2').fill('c');
      await user.save();
      await eventually(stored, { items: [{ text: 'a' }, { text: 'c' }] });

      // The stand-in for 8-13 has no ui-sortable.
      if (host.isModern) {
        await page
          .getByText('Move c')
          .dragTo(page.getByText('Move a'), { targetPosition: { x: 5, y: 2 }, steps: 5 });
        await eventually(() => page.getByLabel('Item 1').inputValue(), 'c');
        await user.save();
        await eventually(stored, { items: [{ text: 'c' }, { text: 'a' }] });
      }
      await user.openWorkspaceView('Old app');
      await expectShown(page.getByText('This is Home'));
    });
  });
}
