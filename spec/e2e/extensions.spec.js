import { createSampleSite } from '../../dist/tooling/preview/sample-site.js';
import { builtPlugin } from '../support/built.js';
import { eventually, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const EDITOR = { alias: 'note', label: 'Note', editor: 'Probe.Editor' };

// The server of 8-13 drops a $type that comes first, so a stored value has it last.
const note = (text) => ({ text, parts: [{ $id: 1 }], $type: 'Note' });

/** Specs that need no other settings take a document each, and so spare the backoffice a reload. */
function createSite() {
  const site = Object.assign(createSampleSite(), { properties: [EDITOR] });
  const [home, products, contact] = site.documents;
  home.values = { note: { text: 'untidy', extra: [1, null] } };
  products.values = { note: note('kept') };
  contact.values = { note: note('old') };
  return site;
}

for (const host of HOSTS) {
  describe(`The kinds of extension, on ${host.name}:`, () => {
    const session = useBackoffice(host, async () => ({
      plugins: [await builtPlugin('spec/fixtures/probe')],
      site: createSite(),
    }));
    let page, user, site;
    beforeEach(() => {
      ({ page, user } = session);
      ({ site } = session.preview);
    });

    it('shows the heaviest dashboard first, a plain LitElement, and labels as text', async () => {
      await expectShown(page.getByText('Hello Ada'));
      await expectShown(page.getByText('<i>x</i> {{1+1}} & co').filter({ visible: true }));
      await user.openDashboard('Plain');
      await expectShown(page.getByText('Plain as dashboard'));
    });

    it('downloads its own UUI only where the host has none', async () => {
      const downloads = session.preview.requests.filter(({ url }) => /App_Plugins.*\/uui\..*js/.test(url));
      const isHostsOwn =
        host.isModern || (await page.locator('script[src*="lib/uui"], script[src*="/uui.min"]').count()) > 0;
      expect(downloads.length).toBe(isHostsOwn ? 0 : 1);
    });

    it("shows a section's element, and a dashboard in each of its sections", async () => {
      await user.openSection('Probing');
      await expectShown(page.getByText('Plain as section'));
      await user.openSection('Media');
      await user.openDashboard('Plain');
      await expectShown(page.getByText('Plain as dashboard'));
    });

    describe('in a document,', () => {
      const input = () => page.getByRole('textbox', { name: 'Text', exact: true });
      const stored = () => site.documents[0].values.note;
      const writes = () =>
        session.preview.requests.filter(
          ({ method, url }) => method !== 'GET' && /PostSave|publish$/i.test(url),
        ).length;

      async function open(name) {
        await user.openDocument(name);
        await input().waitFor();
        await user.letEditorSettle();
      }

      async function openWith(value, property) {
        site.properties = [{ ...EDITOR, ...property }];
        Object.assign(site.documents[0], { name: 'Home', values: { note: value } });
        await session.restart();
        await open('Home');
      }

      beforeAll(() => session.user.openSection('Content'));

      it('never rewrites an untouched value, gives default settings, and tells a view of the entity', async () => {
        await open('Home');
        await expectShown(page.locator('#limit', { hasText: /^8$/ }));
        await user.nameField().fill('Start');
        await user.save();
        expect(stored()).toEqual({ text: 'untidy', extra: [1, null] });

        await user.openWorkspaceView('Entity');
        const entity = { type: 'document', key: site.documents[0].key, name: 'Start' };
        await eventually(
          async () => JSON.parse((await page.locator('#entity').textContent()) || '{}'),
          entity,
        );
      });

      it('keeps the $ keys of a value that it was given, through one save after another', async () => {
        const [, products] = site.documents;
        await open('Products');
        for (const name of ['First', 'Second']) {
          await user.nameField().fill(name);
          await user.save();
          expect([products.name, products.values.note]).toEqual([name, note('kept')]);
        }
      });

      // Umbraco 14 never asks about changes.
      if (host.options.umbraco !== 14) {
        it('makes the document dirty', async () => {
          await open('Contact');
          await input().fill('new');
          await input().blur();
          await user.clickInTree(site.documents[0].name);
          await user.answerDiscardChanges(false);
          expect(await input().inputValue()).toBe('new');
        });
      }

      it('stores every keystroke, also when the editor has not reported it yet', async () => {
        await openWith(undefined, { config: { limit: '20' } });
        await input().pressSequentially('a1b2c3');
        // A shortcut saves without moving the focus. Umbraco 14+ has none.
        await (host.isModern ? user.save() : user.saveButton().evaluate((button) => button.click()));
        await eventually(stored, note('a1b2c3'));
      });

      it('does not publish a missing mandatory value or an invalid one, and says why as text', async () => {
        await openWith(undefined, { mandatory: true });
        const before = writes();
        await user.pressSave(/^Save and publish/i);
        await expectShown(user.property('Note').getByText(/Value cannot be empty|required/));
        await user.letSaveEnd();

        await input().fill('much too long');
        await user.pressSave(/^Save and publish/i);
        await expectShown(user.property('Note').getByText('Too <b>long</b> {{1+1}}'));
        await user.letSaveEnd();
        expect(writes()).toBe(before);

        await input().fill('short');
        await input().blur();
        await user.publish();
        expect(stored()).toEqual(note('short'));
      });

      // Umbraco 14 lets a user who may not save type.
      if (host.options.umbraco !== 14) {
        it('is read-only for a user who may not edit', async () => {
          site.user.readonly = true;
          await openWith(note('kept'));
          await eventually(() => input().isEditable(), false);
          site.user.readonly = false;
        });
      }
    });
  });
}
