// Umbraco 17's trees, menus and workspaces. They are native on 17, which is thus the specification for 8-13.
import { builtPlugin } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const ODD_NAME = '<img src=x onerror="alert(1)"> {{1+1}}';
const LIBRARY = ['Annex', 'Map 1', 'Map 2', 'Reading room', 'All shelves', 'Staff', 'Straight to Emma'];

// The fixtures import what Umbraco has from 17.
for (const host of HOSTS.filter(({ isModern, options }) => !isModern || options.umbraco >= 17)) {
  describe(`Umbraco 17's trees, on ${host.name}:`, () => {
    // The cafe has a tree store, which Umbraco 18 has dropped.
    const hasCafe = !host.isModern || host.options.umbraco === 17;
    let page, user;
    const session = useBackoffice(host, async () => ({
      plugins: [
        await builtPlugin('spec/fixtures/new-trees/library', { withBackoffice: true }),
        await builtPlugin('spec/fixtures/new-trees/annex', { withBackoffice: true }),
        ...(hasCafe ? [await builtPlugin('spec/fixtures/new-trees/cafe', { withBackoffice: true })] : []),
      ],
    }));
    beforeEach(() => ({ page, user } = session));

    const text = (wanted) => page.getByText(wanted, { exact: true });
    const button = (name) => page.getByRole('button', { name, exact: true });
    const title = () => page.getByRole('textbox', { name: 'Title' });
    const expectTitle = (name) => eventually(() => title().inputValue(), name);
    const volumesShown = async () => (await user.readSidebar()).filter((name) => /^Volume/.test(name)).length;

    async function openShelves(...names) {
      await user.openSection('Books');
      for (const name of ['All shelves', ...names]) await user.expandInTree(name);
    }

    /** Loads the page anew, at an address of 8-13. */
    async function loadAt(address) {
      const base = await page.evaluate(() => document.baseURI);
      await page.goto('about:blank');
      await page.goto(`${base}#/${address}`, { waitUntil: 'commit' });
    }

    it("shows two plugins' menus in one section, by weight, beside its dashboard", async () => {
      await user.openSection('Media');
      await user.openSection('Books');
      await expectShown(text('Front desk of the Library'));
      await eventually(
        async () => (await user.readSidebar()).filter((name) => LIBRARY.includes(name)),
        LIBRARY,
      );
      expect(await user.readSidebar()).not.toContain('Hidden root');
      await session.photograph('new trees section');
    });

    it('opens a workspace with its views, context and services, and keeps its state between the views', async () => {
      await openShelves('Fiction', 'Classics');
      await user.clickInTree('Emma');
      await expectTitle('Emma');
      await eventually(user.readActiveNode, 'Emma');
      await expectShown(text('Loans: 3'));
      await expectShown(text('Number'));
      await session.photograph('new trees workspace');

      await title().fill('Emma, unsaved');
      await user.openWorkspaceView('History');
      await expectShown(text('History of the Library'));
      expect(page.url()).toMatch(/\/workspace\/book\/edit\/emma\/view\/history/);
      await page.goBack({ waitUntil: 'commit' });
      await expectShown(text('Loans: 3'));
      await expectTitle('Emma, unsaved');
      await button('Greet').click();
      await expectShown(user.toasts('From a route'));
    });

    it('keeps names as text, and opens any id, also after a reload', async () => {
      await openShelves('Fiction');
      // On 14+ an id goes into the address as it is, so one with a slash must come encoded.
      const names = [ODD_NAME, 'With a space', 'With a comma', 'Minus one', 'Encoded'];
      for (const name of host.isModern ? names : [...names, 'With a slash']) {
        await user.clickInTree(name);
        await expectTitle(name);
        await user.openWorkspaceView('History');
        await expectShown(text('History of the Library'));
        if (!host.isModern) await eventually(user.readActiveNode, name);
      }
      const last = await title().inputValue();
      await page.reload({ waitUntil: 'commit' });
      await expectShown(text('History of the Library'));
      await expectTitle(last);
    });

    it('follows links, link items and plain items', async () => {
      await user.openSection('Books');
      await user.clickInTree('Staff');
      await expectShown(text('Staff list of the Library'));
      await eventually(user.readActiveNode, 'Staff');
      await user.clickInTree('Straight to Emma');
      await expectTitle('Emma');

      await user.clickInTree('Map 2');
      await expectShown(text('A map'));
      await eventually(user.readActiveNode, 'Map 2');
      await text('A book about maps').click();
      await expectTitle('Emma');
      await text('Go to Content').click();
      await expectShown(user.nodeInTree('Home'));
    });

    it("runs nested routers and redirects in a workspace's own element, which can guard its changes", async () => {
      await openShelves();
      await user.clickInTree('Archive');
      await expectShown(text('Summary of archive'));
      await user.clickInTree('Fiction');
      await expectShown(text('Summary of fiction'));
      await page.getByLabel('Dusted').check();
      await user.clickInTree('Staff');
      await user.answerDiscardChanges(false);
      await expectShown(text('Summary of fiction'));
      await user.clickInTree('Staff');
      await user.answerDiscardChanges(true);
      await expectShown(text('Staff list of the Library'));
    });

    it('creates, renames, reloads and deletes through the menus', async () => {
      await openShelves('Fiction', 'Classics');
      await user.chooseInTreeMenu('Classics', 'Create');
      await expectTitle('');
      // Umbraco 17 loads the page anew for a node's first action.
      for (const name of ['All shelves', 'Fiction', 'Classics']) await user.expandInTree(name);
      await title().fill('Persuasion');
      await button('Save').click();
      await eventually(user.readActiveNode, 'Persuasion');
      await title().fill('Sanditon');
      await button('Save').click();
      await eventually(user.readActiveNode, 'Sanditon');

      await page.evaluate(() => {
        window.library.items.push({ entityType: 'book', unique: 'gift', name: 'A gift', parent: 'classics' });
      });
      await user.chooseInTreeMenu('Classics', 'Reload');
      await user.chooseInTreeMenu('A gift', 'Identify');
      await expectShown(user.toasts('book gift'));

      for (const isConfirmed of [false, true]) {
        await user.chooseInTreeMenu('Sanditon', 'Delete');
        await expectShown(
          user
            .modal()
            .getByText('Sanditon')
            .or(page.getByText(/delete Sanditon/)),
        );
        await user.answerConfirm(isConfirmed);
      }
      await expectGone(user.nodeInTree('Sanditon'));
      await expectShown(user.nodeInTree('Emma'));
    });

    it('pages 10,000 children', async () => {
      await openShelves('Archive');
      const pageSize = host.options.umbraco >= 18 ? 100 : 50;
      await eventually(volumesShown, pageSize);
      await user.loadMoreInTree();
      await eventually(volumesShown, 2 * pageSize);
      await user.clickInTree(`Volume ${2 * pageSize}`);
      await expectTitle(`Volume ${2 * pageSize}`);
    });

    it("joins Umbraco's own menus, and adds an action to a document", async () => {
      await user.openSection('Settings');
      await expectShown(user.nodeInTree('Map 1'));
      await user.clickInTree('Opening hours');
      await expectShown(text('Hours of the Library'));

      await user.openSection('Content');
      await expectShown(user.nodeInTree('Opening hours'));
      const [home] = session.preview.site.documents;
      await user.openDocument(home.name);
      await eventually(user.readActiveNode, home.name);
      await session.photograph('new trees content');
      const other = session.preview.site.documents[1];
      other.name = 'Renamed elsewhere';
      await user.chooseInTreeMenu(home.name, 'Identify');
      if (!host.isModern) await expectShown(user.nodeInTree(other.name));
      await expectShown(user.toasts(`document ${home.key}`));
    });

    if (hasCafe)
      describe("with Umbraco's base classes,", () => {
        const price = () => page.getByRole('textbox', { name: 'Price' });
        beforeEach(() => user.openSection('Cafe'));

        it("shows the section's own views, with the services", async () => {
          await button('Ring the bell').click();
          await expectShown(user.toasts('Coming'));
          await text('See the prices').click();
          await expectShown(text('All under a tenner'));
        });

        if (host.isReal && !host.isModern) {
          it("keeps the colour of an item's icon", async () => {
            const icon = page
              .locator('.umb-tree-item__inner', { hasText: 'Toast' })
              .locator('.umb-tree-icon > *');
            await eventually(
              () => icon.evaluate((element) => getComputedStyle(element).color),
              'rgb(244, 67, 54)',
            );
          });
        }

        it('marks the open node when its id is a number', async () => {
          await user.expandInTree('Soups');
          await user.clickInTree('Leek soup');
          await eventually(() => price().inputValue(), '5');
          await eventually(user.readActiveNode, 'Leek soup');
        });

        it('says why a field is invalid, and why the server refuses', async () => {
          await user.clickInTree('Toast');
          await eventually(() => price().inputValue(), '3');
          await price().fill('');
          await button('Save').click();
          await expectShown(text('A dish needs a price'));
          await session.photograph('new trees invalid');
          await price().fill('0');
          await expectGone(text('A dish needs a price'));
          await button('Save').click();
          await expectShown(user.toasts('Nothing is free'));
          expect(await user.toasts('Repository did not').count()).toBe(0);
          await price().fill('3');
        });

        it("opens an action's modal, on its own item and on media", async () => {
          await user.chooseInTreeMenu('Toast', 'Order');
          const code = page.getByText('"unique": 2');
          await expectShown(code);
          expect(await code.innerText()).toBe('{\n  "unique": 2\n}');
          await session.photograph('new trees modal');
          const [note, order] = [
            await text('No refunds').boundingBox(),
            await button('Not now').boundingBox(),
          ];
          expect(order.x - note.x - note.width).toBeGreaterThan(50);
          await button('Place order').click();
          await expectShown(user.toasts('2 of the dish 2'));

          const [{ name, key }] = session.preview.site.media;
          await user.openSection('Media');
          await user.chooseInTreeMenu(name, 'Order');
          await button('Place order').click();
          await expectShown(user.toasts(`2 of the media ${key}`));
        });

        it("reports no error when the user closes the modal of a workspace's action", async () => {
          await user.clickInTree('Toast');
          for (const close of [() => button('Not now').click(), () => page.keyboard.press('Escape')]) {
            await button('Order it').click();
            await button('Not now').hover();
            await close();
            await expectGone(button('Not now'));
          }
          expect(await user.toasts('No reason').count()).toBe(0);
        });

        it('deletes an item', async () => {
          await user.chooseInTreeMenu('Toast', 'Delete');
          await user.answerConfirm(true);
          await expectGone(user.nodeInTree('Toast'));
        });
      });

    if (host.isModern) return;

    describe('with what only 8-13 have,', () => {
      afterEach(() => page.unrouteAll({ behavior: 'ignoreErrors' }));
      afterAll(() => session.restart());

      /** Changes one of the server's answers, which start with a line that is not JSON. */
      const changeAnswer = (url, change) =>
        page.route(url, async (route) => {
          const body = await (await route.fetch()).text();
          await route.fulfill({ json: change(JSON.parse(body.replace(/^\)\]\}',/, ''))) });
        });

      it('opens the way to the node of a deep link, without the pages before it', async () => {
        await loadAt('Library.Section/workspace/book/edit/emma');
        await eventually(user.readActiveNode, 'Emma');
        await loadAt('Library.Section/workspace/book/edit/v9999');
        await eventually(user.readActiveNode, 'Volume 9999');
        expect(await volumesShown()).toBe(51);
      });

      const tree = (treeAlias, name) => ({ id: '-1', name, icon: 'icon-folder', metaData: { treeAlias } });
      const group = (name, ...children) => ({ id: '-1', name, isContainer: true, metaData: {}, children });
      const [types, templates] = [tree('documentTypes', 'Document Types'), tree('templates', 'Templates')];
      for (const [shape, root, expected] of [
        [
          'several trees',
          group('Settings', types, templates),
          ['Settings', 'Document Types', 'Templates', 'Opening hours', 'Annex', 'Map 1', 'Map 2'],
        ],
        [
          'groups',
          {
            ...group('', group('Settings', types), group('Templating', templates), group('Third Party')),
            containsGroups: true,
          },
          [
            'Settings',
            'Document Types',
            'Opening hours',
            'Templating',
            'Templates',
            'Annex',
            'Map 1',
            'Map 2',
            'Third Party',
          ],
        ],
      ]) {
        it(`joins a section that has ${shape}`, async () => {
          await changeAnswer(/GetApplicationTrees.*application=settings/, () => ({
            ...root,
            containsTrees: true,
          }));
          await loadAt('settings');
          await eventually(user.readSidebar, expected);
          await user.clickInTree('Map 1');
          await eventually(user.readActiveNode, 'Map 1');
          await session.photograph(`new trees ${shape}`);
        });
      }

      it('leaves the trees of pickers alone', async () => {
        await loadAt('content');
        await expectShown(user.nodeInTree('Opening hours'));
        await page.evaluate(() => {
          const injector = angular.element(document).injector();
          injector.get('$rootScope').$apply(() => injector.get('editorService').contentPicker({}));
        });
        await expectShown(user.modal().getByText('Home', { exact: true }));
        expect(await user.modal().getByText('Opening hours').count()).toBe(0);
      });

      it("opens no workspace by its address that the user's sidebar would not lead to", async () => {
        await changeAnswer(/GetCurrentUser/, (current) => ({ ...current, userGroups: ['editor'] }));
        await loadAt('Library.Section/workspace/staff');
        await expectShown(text('You do not have access to this page.'));
        await expectShown(user.nodeInTree('Straight to Emma'));
        expect(await user.readSidebar()).not.toContain('Staff');

        await changeAnswer(/GetCurrentUser/, (current) => ({ ...current, allowedSections: ['content'] }));
        await loadAt('content/workspace/book/edit/emma');
        await expectShown(text('You do not have access to this page.'));
        await loadAt('Library.Section/workspace/book/edit/emma');
        await page.waitForURL(/#\/content($|\?)/);
        expect(await title().count()).toBe(0);
      });

      it("shows the other trees when one plugin's bundle does not load", async () => {
        session.expectError(/Library\/classic\/bundle/);
        session.expectError(/did not load/);
        await page.route(/Library\/classic\/bundle/, (route) => route.fulfill({ status: 404 }));
        await loadAt('content');
        await expectShown(user.nodeInTree('Home'));
        await user.openSection('Books');
        await eventually(user.readSidebar, ['Annex', 'Map 1', 'Map 2']);
      });
    });
  });
}
