import { join } from 'node:path';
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

for (const host of HOSTS) {
  describe(`AngularJS views, on ${host.name}:`, () => {
    const session = useBackoffice(host, previewOptions);
    let page, user, site;
    const button = (name) => page.getByRole('button', { name, exact: true });
    const inDialog = (name) => page.locator('.umb-editor, .umb-overlay').getByRole('button', { name });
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
      await button('Ignore an address').click();
      await page.getByLabel('Address, with *').fill('/old/*');
      await session.photograph('url-tracker settings');
      await inDialog('Save').click();
      await expectShown(user.toasts('The settings were saved.'));
      await expectShown(page.getByRole('listitem').filter({ hasText: '/old/*' }));
      await expectGone(page.getByLabel('Address, with *'));
    });

    // On 8-13 this markup is Umbraco's.
    if (host.isModern) {
      it('passes axe in that tab and in its dialog', async () => {
        await user.openDashboard('URL Tracker');
        await page.locator('[part=tabs]').getByRole('tab').last().click();
        await expectShown(page.getByText('/wp-admin/*'));
        expect(await findViolations(page.locator('[part=panel]:visible'))).toEqual([]);
        await button('Ignore an address').click();
        await page.getByLabel('Address, with *').fill('/old/*');
        await inDialog('Save').click({ trial: true });
        expect(await findViolations(page.locator('ulb-urltracker-dialog'))).toEqual([]);
        await page.keyboard.press('Escape');
        await expectGone(inDialog('Save'));
      });
    }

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

    describe('in a document,', () => {
      const stored = () => site.documents[0].values.legacyList;

      beforeEach(async () => {
        site.documents[0].values.legacyList = { items: [{ text: 'a' }, { text: 'b' }], extra: true };
        isInContent = false;
        await user.openDocument('Home');
        await page.getByLabel('Item 2').waitFor();
      });

      it('edits a property, and tells a content app of its document', async () => {
        await page.getByLabel('Item 2').fill('c');
        await user.save();
        await eventually(stored, { items: [{ text: 'a' }, { text: 'c' }] });
        await user.openWorkspaceView('Old app');
        await expectShown(page.getByText('This is Home'));
      });

      // The stand-in for 8-13 has no ui-sortable.
      if (host.isModern) {
        it('sorts a list by dragging', async () => {
          await user.letEditorSettle();
          await page
            .getByText('Move b')
            .dragTo(page.getByText('Move a'), { targetPosition: { x: 5, y: 2 }, steps: 5 });
          await eventually(() => page.getByLabel('Item 1').inputValue(), 'b');
          await user.save();
          await eventually(stored, { items: [{ text: 'b' }, { text: 'a' }] });
        });
      }
    });
  });
}
