import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openSource } from '../../dist/tooling/cli/preview-source.js';
import { writeSourceProject } from '../../dist/tooling/preview/dotnet/source-project.js';
import { createSampleSite } from '../../dist/tooling/preview/sample-site.js';
import { REPOSITORY } from '../support/built.js';
import { eventually, expectGone, expectShown, SERVER, useBackoffice } from '../support/hosts.js';

const FIXTURE = join(REPOSITORY, 'spec/fixtures/companion-views');
/** Every site has this one. */
const MEMBER_TYPE = 'd59be02f-1df9-4228-aa1e-01917d806cda';

describe('AngularJS views over the C# companion', () => {
  const session = useBackoffice(SERVER, async () => {
    const folders = [join(FIXTURE, 'cs')];
    const plugin = await openSource(
      join(FIXTURE, 'App_Plugins/Notes'),
      { source: folders },
      () => {},
      folders,
    );
    const project = await writeSourceProject({ folders, plugins: ['Notes'], log: console.error });
    const site = createSampleSite();
    site.properties = [{ alias: 'related', label: 'Related', editor: 'Notes.Page' }];
    return { plugins: await plugin.plugins(), server: { projects: [project] }, site };
  });
  const text = (selector) => async () => (await session.page.locator(selector).textContent()).trim();
  const press = (name) => session.page.getByRole('button', { name, exact: true }).click();
  const appTab = (name = '') =>
    session.page.locator('uui-tab', { hasText: `Notes on ${name}`.trim(), visible: true });
  const ids = {};

  async function openDashboard() {
    await session.restart();
    await session.user.openDashboard('Notes');
  }

  /** Does something, and waits until the factory has answered for the item that it opens. */
  async function withFactory(act) {
    await Promise.all([session.page.waitForResponse(/content-apps/), act()]);
    await session.user.letEditorSettle();
  }

  // The database chooses the ids, and the dashboard lists them.
  beforeAll(async () => {
    await session.user.openDashboard('Notes');
    const links = session.page.getByRole('link', { name: / is \d+$/ });
    await links.first().waitFor();
    for (const [name, id] of (await links.allTextContents()).map((label) => label.split(' is ')))
      ids[name] = Number(id);
  });

  describe('in a dashboard', () => {
    beforeEach(openDashboard);

    it("have the handler's variables and the user's integer id", async () => {
      await eventually(text('#greeting'), 'Hello, Sample Editor');
      await eventually(text('#user'), 'The ids agree');
    });

    it('look an id up, name one that is missing, and follow an old link', async () => {
      const { page, user } = session;
      for (const [id, shown] of [
        [ids.Products, `-1,${ids.Products}`],
        [987654, '404 There is no document with the id 987654.'],
      ]) {
        await page.getByLabel('Id', { exact: true }).fill(String(id));
        await press('Look up');
        await eventually(text('#found'), shown);
      }
      await session.photograph('companion dashboard');
      await page.getByRole('link', { name: `Products is ${ids.Products}` }).click();
      await eventually(() => user.nameField().inputValue(), 'Products');
    });

    it('call a controller through jQuery, and upload', async () => {
      await expectShown(session.page.getByText('Home is'));
      await press('Use jQuery');
      await press('Upload');
      await eventually(text('#calls'), 'Home, 4, 4');
    });

    it("leave another script's jQuery calls as they are", async () => {
      await expectShown(session.page.getByText('Home is'));
      const [request] = await Promise.all([
        session.page.waitForRequest(/Notes\/Export/),
        session.page.evaluate(() => void window.$.get('/umbraco/backoffice/Notes/Notes/Export')),
      ]);
      expect(request.headers().authorization).toBeUndefined();
    });

    it("download under the server's file name, and never show its HTML", async () => {
      const { page } = session;
      async function saved(act) {
        const [file] = await Promise.all([page.waitForEvent('download'), act()]);
        return [file.suggestedFilename(), await readFile(await file.path(), 'utf8')];
      }
      const follow = (name) => () => page.getByRole('link', { name }).click();
      expect(await saved(follow('Export'))).toEqual(['blåbær.csv', 'a,b']);
      expect(await saved(() => press('Download'))).toEqual(['blåbær.csv', 'a,b']);
      expect(await saved(follow('Report'))).toEqual(['Report', '<h1>Report</h1>']);
      expect(page.context().pages()).toEqual([page]);
    });

    it("get 13's errors", async () => {
      await press('Refuse');
      await expectShown(session.user.toasts('A note needs a title.'));
      await eventually(text('#failure'), '400');
      await press('Break');
      await expectShown(session.user.toasts('The note was not saved'));
      await eventually(text('#failure'), '500 The disk is full.');
    });
  });

  describe('in a property editor', () => {
    it('store an integer id and find its item again, and keep one whose item is gone', async () => {
      const { page, user, preview } = session;
      const [home, products] = preview.site.documents;
      products.values.related = 987654;
      await session.restart();
      await user.openDocument('Home');
      await press('Pick a page');
      await user.chooseDocuments('Contact');
      await eventually(text('#related'), 'Contact');
      await user.save();
      expect(home.values.related).toBe(ids.Contact);
      await page.reload();
      await eventually(text('#related'), 'Contact');
      await session.photograph('companion editor');

      await user.openDocument('Products');
      await expectShown(user.toasts('There is no document with the id 987654.'));
      await user.save();
      expect(products.values.related).toBe(987654);
    });
  });

  describe('in a content app', () => {
    beforeEach(() => session.restart());

    /** Gives the document as the Management API has it. */
    async function openHome() {
      const [response] = await Promise.all([
        session.page.waitForResponse(new RegExp(`/v1/document/${session.preview.site.documents[0].key}$`)),
        session.user.openDocument('Home'),
      ]);
      return response.json();
    }

    async function openApp(route) {
      await session.page.goto(new URL(`/umbraco/section/${route}`, session.preview.url).href);
      await appTab().click();
    }

    async function expectSavedAtRoot() {
      await expectShown(session.page.locator('#from-factory', { hasText: /notes: [1-9]\d+ under -1/ }));
      const id = Number(/\d+/.exec(await text('#from-factory')()));
      await eventually(text('#from-state'), JSON.stringify([id, -1, `-1,${id}`, `${id}`]));
    }

    it('show where the factory says, with its name and its view model', async () => {
      const { page, user } = session;
      await user.openDocument('Home');
      await appTab('Home').click();
      await eventually(text('#from-factory'), `notes: ${ids.Home} under -1`);
      await eventually(text('#from-state'), JSON.stringify([ids.Home, -1, `-1,${ids.Home}`, `${ids.Home}`]));
      await page.reload();
      await eventually(text('#from-factory'), `notes: ${ids.Home} under -1`);
      await session.photograph('companion app');

      await withFactory(() => user.clickInTree('Contact'));
      await expectGone(appTab());
      await user.openMedia('Logo');
      await expectShown(appTab('Logo'));
    });

    it('have the id 0 until a new item is saved', async () => {
      const { page, user } = session;
      const { id, documentType } = await openHome();
      const create = (parent) =>
        openApp(`content/workspace/document/create/parent/document/${parent}/${documentType.id}`);
      await create(id);
      await eventually(text('#from-factory'), `notes: 0 under ${ids.Home}`);
      await eventually(text('#from-state'), JSON.stringify([0, ids.Home, '', `${ids.Home}`]));

      // The sample type allows no children.
      await create(null);
      await eventually(text('#from-factory'), 'notes: 0 under -1');
      await user.nameField().fill('Tea');
      await user.pressSave();
      await page.waitForURL(/\/edit\//);
      await appTab().click();
      await expectSavedAtRoot();
    });

    it('show on a document type and on a new member', async () => {
      await openApp(`settings/workspace/document-type/edit/${(await openHome()).documentType.id}`);
      await expectSavedAtRoot();
      await openApp(`member-management/workspace/member/create/${MEMBER_TYPE}`);
      await eventually(text('#from-state'), JSON.stringify([0, -1, '', '-1']));
    });

    it('are hidden, with the reason, when the factory fails', async () => {
      session.expectError('Banners have no notes.');
      await session.user.openMedia('Banner');
      await expectShown(session.user.toasts('Banners have no notes.'));
      await expectGone(appTab());
      await session.photograph('companion failed app');
    });

    it('are hidden from a user whom the factory refuses', async () => {
      const { user } = session.preview.site;
      user.groups = ['writer'];
      try {
        await session.restart();
        await withFactory(() => session.user.openDocument('Home'));
        await expectGone(appTab());
      } finally {
        user.groups = ['admin'];
      }
    });
  });
});
