// The companion's answers are stubs here. spec/server/companion-views.check.js has the real ones.
import { builtPlugin } from '../support/built.js';
import { expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const COMPANION = '/umbraco/backoffice/lit-bridge/Site/';

for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`Content apps from a factory, on ${host.name},`, () => {
    const session = useBackoffice(
      host,
      async () => ({ plugins: [await builtPlugin('spec/fixtures/factory-apps')] }),
      { startsBlank: true },
    );
    const tab = (label) => session.page.locator('uui-tab', { hasText: label, visible: true });
    let requests;

    /** Starts the backoffice with a companion for some plugins, whose factory has an app for Home. */
    async function startWithCompanion(plugins) {
      const { page, preview } = session;
      const [{ key }] = preview.site.documents;
      let saves = 0;
      requests = [];
      preview.site.documents[0].name = 'Home';
      await page.unrouteAll();
      page.on('request', (request) => request.method() === 'PUT' && request.url().endsWith(key) && saves++);
      await page.route(/\/manifest\/manifest(\/private)?$/, async (route) => {
        const companion = {
          type: 'litBridgeCompanion',
          alias: 'Site',
          name: 'Site',
          meta: { url: COMPANION, plugins },
        };
        const packages = await (await route.fetch()).json();
        await route.fulfill({ json: [...packages, { name: 'Site', extensions: [companion] }] });
      });
      await page.route(new RegExp(COMPANION), (route) => {
        const { pathname, searchParams } = new URL(route.request().url());
        const name = pathname.slice(COMPANION.length);
        const apps =
          searchParams.get('key') === key
            ? [{ alias: 'notes', name: 'Notes on Home', viewModel: { saves } }]
            : [];
        const nodes = preview.site.documents.map(({ key, id }) => ({
          key,
          id,
          entityType: 'document',
          parentId: -1,
          path: `-1,${id}`,
        }));
        requests.push(name);
        return route.fulfill({
          json: { variables: { variables: {} }, ids: { nodes, forbidden: [] }, 'content-apps': { apps } }[
            name
          ],
        });
      });
      await session.restart();
      await session.user.openDocument('Home');
    }

    it('show where the companion says, with its view model', async () => {
      const { page, user } = session;
      await startWithCompanion(['factoryapps']);
      await tab('Notes on Home').click();
      await expectShown(page.getByText('0 saves of 1001'));
      await expectGone(tab('Words'));
      // Umbraco 14 does not tell of a save.
      if (host.options.umbraco > 14) {
        await user.nameField().fill('Start');
        await user.save();
        await expectShown(page.getByText('1 saves of 1001'));
      }
      await Promise.all([page.waitForResponse(/content-apps/), user.openDocument('Products')]);
      await user.letEditorSettle();
      await expectGone(tab('Notes'));
    });

    it("ask no other plugin's companion, and then show only where the manifest says", async () => {
      await startWithCompanion(['Other']);
      await tab('Words').click();
      await expectShown(session.page.getByText(`saves of ${session.preview.site.documents[0].key}`));
      await expectGone(tab('Notes'));
      expect(requests).toEqual([]);
    });
  });
}
