import { join } from 'node:path';
import { build, runnerImport } from 'vite';
import { findViolations } from '../support/accessibility.js';
import { builtPlugin, REPOSITORY, scratchFolder } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const EXAMPLE = join(REPOSITORY, 'examples/url-tracker');

async function previewOptions({ isServer }) {
  const outDir = join(scratchFolder(), 'UrlTrackerInsights');
  await build({ root: join(EXAMPLE, 'insights'), logLevel: 'error', build: { outDir } });
  const { module } = await runnerImport(join(EXAMPLE, 'sample-api.ts'));
  const plugins = [await builtPlugin(EXAMPLE), outDir];
  if (!isServer) return { plugins, api: module.default };
  // A controller comes before a sample answer, so these tabs must never show.
  const api = { ...module.default, 'GET */url-tracker/tabs': [] };
  return { plugins, api, server: { projects: [join(EXAMPLE, 'insights/server/UrlTrackerInsights.csproj')] } };
}

for (const host of HOSTS) {
  describe(`url-tracker, on ${host.name}:`, () => {
    const session = useBackoffice(host, () => previewOptions(host));
    let page, user, site;
    const button = (name) => page.getByRole('button', { name, exact: true });
    const row = (text) => page.getByRole('row').filter({ hasText: text });
    const dashboard = () => page.locator('[part=panel]:visible');
    const tab = (name) => page.locator('[part=tabs]').getByRole('tab', { name });
    const address = () => page.getByRole('textbox', { name: 'Old address' });
    beforeEach(() => {
      ({ page, user } = session);
      ({ site } = session.preview);
    });

    it('has accessible tabs from its backend, one of them from another bundle', async () => {
      for (const [name, text] of [
        ['Overview', 'Busiest redirects'],
        ['Recommendations', '/summer-sale'],
        ['Insights', 'Products'],
        [/^Redirects/, '/index.php'],
      ]) {
        await tab(name).click();
        await expectShown(dashboard().getByText(text));
        await session.photograph(`url-tracker ${name}`);
        expect(await findViolations(page.locator('[part=tabs]'), dashboard()))
          .withContext(name)
          .toEqual([]);
      }
    });

    it('keeps its tab through a reload, and pages and searches', async () => {
      await tab(/^Redirects/).click();
      await page.reload({ waitUntil: 'commit' });
      await page.locator('uui-pagination').getByText('3', { exact: true }).click();
      await expectShown(row('/press'));
      await page.getByRole('searchbox', { name: 'Search redirects' }).fill('aspx');
      await eventually(() => row('/').count(), 2);
      await page.getByRole('searchbox', { name: 'Search redirects' }).fill('');
    });

    it('creates, edits and deletes a redirect', async () => {
      await tab(/^Redirects/).click();
      await button('New redirect').click();
      await address().fill('/shop');
      await button('Choose a page').click();
      await user.chooseDocuments('Contact');
      await button('Save').click();
      await expectShown(page.getByRole('alert').getByText('/shop already has a redirect.'));
      await session.photograph('url-tracker sidebar');
      expect(await findViolations(page.locator('ulb-urltracker-redirecteditor'))).toEqual([]);
      await address().fill('/<b>1</b>');
      await button('Save').click();
      await expectShown(row('/<b>1</b>').filter({ hasText: 'Contact' }));
      await expectGone(address());

      await button('Edit /<b>1</b>').click();
      await address().fill('/two');
      await address().press('Enter');
      await expectShown(row('/two').filter({ hasText: 'Contact' }));
      await expectGone(address());

      await button('Delete /two').click();
      await page.getByText('Visitors to /two will get a 404.').waitFor();
      await session.photograph('url-tracker confirm');
      await user.answerConfirm(true);
      await expectShown(user.toasts('/two was deleted.'));
      await expectGone(row('/two'));
    });

    it('works by keyboard alone', async () => {
      await session.restart();
      await dashboard().waitFor();
      await session.tabTo(tab('Overview'));
      await page.keyboard.press('ArrowRight');
      await session.tabTo(button('Edit /shop'));
      await page.keyboard.press('Enter');
      await eventually(() => address().evaluate((input) => input.matches(':focus')), true);
      await page.keyboard.press('End');
      await page.keyboard.type('-2');
      await session.tabTo(button('Save'));
      await page.keyboard.press('Enter');
      await expectShown(row('/shop-2'));
      await expectGone(address());
    });

    it('saves a short URL that is there after a reload, and lists the redirects to a document', async () => {
      const slug = () => page.getByRole('textbox', { name: 'Short address' });
      await user.openDocument('Products');
      await slug().waitFor();
      await user.letEditorSettle();
      await slug().pressSequentially('sale-2026');
      await user.save();
      expect(site.documents[1].values).toEqual({
        urlTrackerShortUrl: { slug: 'sale-2026', permanent: false },
      });

      await page.reload({ waitUntil: 'commit' });
      await eventually(() => slug().inputValue(), 'sale-2026');
      await expectShown(user.property('Short URL').getByText('/go/'));
      await session.photograph('url-tracker editor');
      expect(await findViolations(page.locator('ulb-urltracker-shorturl'))).toEqual([]);

      await user.openWorkspaceView('Redirects');
      await expectShown(page.getByText('Redirects to Products'));
      await expectShown(row('/catalogue.aspx'));
      await session.photograph('url-tracker view');
      expect(await findViolations(page.locator('url-tracker-inbound-list'))).toEqual([]);
    });

    it('speaks Danish to a Dane', async () => {
      site.user.language = 'da-DK';
      await session.restart();
      await expectShown(tab('Oversigt over omdirigeringer'));
      await expectShown(page.getByText('Mest brugte omdirigeringer'));
    });
  });
}
