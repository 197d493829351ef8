// The controllers and the companion are sample answers here. spec/fixtures/tree-plugin has real C#.
import { createShop, ODD_NAME } from '../fixtures/old-trees/answers.js';
import { findViolations } from '../support/accessibility.js';
import { builtPlugin } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const COMPANION = '/umbraco/backoffice/lit-bridge/Site/';

for (const host of HOSTS.filter(({ isModern, isServer }) => isModern && !isServer)) {
  describe(`Old trees, on ${host.name},`, () => {
    const session = useBackoffice(
      host,
      async () => ({
        plugins: [
          await builtPlugin('spec/fixtures/old-trees/shop'),
          await builtPlugin('spec/fixtures/old-trees/reports'),
        ],
      }),
      { startsBlank: true },
    );
    let shop;

    const sidebar = () => session.page.locator('umb-section-sidebar');
    const row = (name) =>
      sidebar()
        .locator(`uui-menu-item[label=${JSON.stringify(name)}]`)
        .first();
    const labelsOf = (rows) => rows.evaluateAll((all) => all.map((item) => item.getAttribute('label')));
    const rowsIn = (scope) => labelsOf(scope.locator('umb-tree-item uui-menu-item'));
    const activeRows = () => labelsOf(sidebar().locator('uui-menu-item[active]'));
    const address = () => session.page.url().replace(/.*\/section\//, '');
    const menuItem = (label) =>
      session.page.locator(`uui-menu-item[label=${JSON.stringify(label)}]`).locator('visible=true');
    const button = (name) => session.page.getByRole('button', { name, exact: true });

    async function start(section) {
      const { page, preview, user } = session;
      shop = createShop(preview.site.documents[0].key);
      preview.useApi(shop.api);
      await session.restart();
      if (section) await user.openSection(section);
      return page;
    }

    async function expand(...names) {
      for (const name of names) await session.user.expandInTree(name);
    }

    async function openMenu(name) {
      await session.user.nodeInTree(name).hover();
      await row(name).locator('uui-action-bar uui-symbol-more').first().click();
    }

    async function choose(name, label) {
      await openMenu(name);
      await menuItem(label).locator('#label-button').click();
    }

    it('are grouped and ordered as on 13, and say when a controller does not answer', async () => {
      await start();
      expect(shop.requests).toEqual([]);
      await session.user.openSection('Settings');
      const group = (heading) =>
        sidebar()
          .locator('umb-section-sidebar-menu')
          .filter({ has: session.page.getByRole('heading', { name: heading }) });
      await eventually(() => rowsIn(group('The shop')), ['Reports', 'All orders']);
      await expectShown(group('Structure').locator('uui-menu-item[label="Couriers"]'));
      await eventually(() => rowsIn(group(/Third party/i)), ['Unanswered']);
      await expectShown(
        sidebar()
          .getByRole('alert')
          .filter({ hasText: /"unanswered" did not give its root.*companion/ }),
      );
      expect(shop.requests).toContain({
        path: 'Shop/SecretsTree/GetRootNode',
        application: 'settings',
        tree: 'secrets',
        use: 'main',
      });
      expect(
        await sidebar()
          .getByText(/secret/i)
          .count(),
      ).toBe(0);
      expect(await row('Couriers').locator('#caret-button, uui-symbol-more').count()).toBe(0);

      await expand('Reports', 'All orders');
      await expectShown(sidebar().getByRole('alert').filter({ hasText: 'The database is away.' }));
      await expectShown(row('Open').locator('svg:has(#parcel)'));
      await row('Unanswered').scrollIntoViewIfNeeded();
      await session.photograph('old-trees');
      expect(await session.user.toasts().allTextContents()).toEqual([]);
      expect(await session.page.evaluate(() => 'angular' in globalThis)).toBeFalse();
    });

    it('lead each node to its route, whatever its id and its name', async () => {
      const { user } = session;
      await start('Settings');
      await expand('All orders', 'Open', 'Paid', 'Slash and space');
      await expectShown(row('A line'));
      const hrefOf = (name) => row(name).getAttribute('href');
      expect(await hrefOf('Slash and space')).toBe('section/settings/workspace/tree-orders/edit/a%2Fb%20c');
      expect(await hrefOf('Couriers')).toBe('section/settings/workspace/tree-couriers/overview');
      expect(await row(ODD_NAME).getByText(ODD_NAME).count()).toBeGreaterThan(0);

      await user.clickInTree(ODD_NAME);
      await eventually(address, 'settings/workspace/tree-orders/edit/100%25');
      await eventually(activeRows, [ODD_NAME]);
      await user.clickInTree('Seven, paid');
      await eventually(activeRows, ['Seven, paid']);
      await session.page.goBack();
      await eventually(activeRows, [ODD_NAME]);

      await row('Open').locator('#caret-button').first().click();
      await expectGone(row('Seven, open'));
      await expectShown(row('Seven, paid'));
      await user.clickInTree('The home page');
      await eventually(() => user.nameField().inputValue(), 'Home');
    });

    it('open down to the node that a view syncs, after a deep link', async () => {
      const page = await start();
      await page.goto(page.url().replace(/section\/.*/, 'section/settings/workspace/tree-orders/edit/line'));
      await eventually(() => page.locator('#route').textContent(), 'orders edit line');
      await eventually(activeRows, ['A line']);
    });

    it('fill a section that has one tree, and leave out the sidebar for a single node', async () => {
      await start('Warehouse');
      await expectShown(sidebar().getByRole('heading', { name: 'In stock' }));
      await eventually(() => rowsIn(sidebar()), ['Apples', 'Pears']);
      await session.photograph('old-trees-alone');
      session.expectError('has no view');
      await session.user.clickInTree('Pears');
      await expectShown(session.user.toasts('The route /settings/logViewer/overview has no view'));
      await session.user.openSection('Till');
      await eventually(address, 'till/workspace/tree-till/overview');
      await expectGone(sidebar());
    });

    it('page 10,000 children from one request, and sync to any node', async () => {
      const page = await start('Settings');
      await expand('All orders', 'Archive');
      const count = async () => (await rowsIn(row('Archive'))).length;
      await eventually(count, 50);
      await sidebar().locator('[data-mark="tree:load-more"]').click();
      await eventually(count, 100);
      expect(shop.requests.filter(({ id }) => id === 'archive').length).toBe(1);

      await page.getByRole('tab', { name: 'Pickers' }).click();
      const sync = async (path, result) => {
        await page.getByLabel('Path').fill(path);
        await button('Sync').click();
        await eventually(() => page.locator('#synced').textContent(), result);
      };
      shop.orders.archive[8764].name = 'Renamed';
      await sync('-1,archive,OLD8765', 'Renamed under Archive');
      await eventually(activeRows, ['Renamed']);
      expect(await count()).toBe(50);
      await eventually(async () => (await row('Renamed').boundingBox()).y < page.viewportSize().height, true);
      await sidebar().locator('[data-mark="tree:load-prev"]').click();
      await expectShown(row('Order 8701'));
      await sync('-1,open,a/b c,line', 'A line under Slash and space');
      await eventually(activeRows, ['A line']);
      await sync('-1,open,gone', 'Not found');

      shop.orders['-1'].splice(1);
      await button('Reload the section').click();
      await eventually(() => rowsIn(row('All orders')), ['Open']);
    });

    it('run the routes and the reload of a menu, and refuse its script', async () => {
      const page = await start('Settings');
      await expand('All orders', 'Open');
      await expectShown(row('Seven, open'));
      expect(shop.requests.filter(({ path }) => path.endsWith('GetMenu'))).toEqual([]);
      shop.orders.open.push({ id: '8', name: 'Eight' });
      await openMenu('Open');
      await expectShown(menuItem('Create…'));
      await session.photograph('old-trees-menu');
      await page
        .locator('hr + uui-menu-item')
        .getByText(/^Reload/)
        .click();
      await choose('Eight', 'Print');
      await eventually(address, 'settings/workspace/tree-orders/print/7?copies=2');
      await choose('Eight', 'Copy');
      await eventually(address, 'settings/workspace/tree-orders/edit/8?create');

      session.expectError('never evaluated');
      await choose('Eight', 'Old script');
      await expectShown(session.user.toasts('The menu item "Old script" has the script'));
      expect(await page.title()).not.toBe('evaluated');
    });

    it('open the dialogs of a menu, which create and remove nodes', async () => {
      const page = await start('Settings');
      const { user } = session;
      await expand('All orders', 'Open');
      await choose('Seven, open', 'Delete');
      await eventually(() => page.locator('#facts').textContent(), '-1 > open > 7, delete, true');
      await session.photograph('old-trees-delete');
      await button('Cancel').click();
      await expectGone(page.locator('#facts'));
      await choose('Seven, open', 'Delete');
      await page.getByRole('button', { name: /^ok$/i }).click();
      await expectGone(page.locator('#facts'));
      await eventually(() => rowsIn(row('Open')), ['Slash and space', ODD_NAME]);

      // Its menu has a default.
      await openMenu('Paid');
      await expectShown(user.modal().getByRole('heading', { name: 'A new order' }));
      await page.getByLabel('Hold').check();
      await session.photograph('old-trees-create');
      await page.keyboard.press('Escape');
      await button('Do something else').click();
      await page.getByRole('button', { name: 'An order' }).click();
      await eventually(activeRows, ['A new one']);
      await expectGone(page.getByText('Create under Paid'));
      await eventually(() => page.locator('#route').textContent(), 'orders edit new');

      await user.nodeInTree('Paid').click({ button: 'right' });
      await menuItem('Create…').locator('#label-button').click();
      await button('Do something else').click();
      await expectGone(page.getByText('Create under Paid'));
      await expectShown(menuItem('Create…'));
      await session.photograph('old-trees-menu-again');
      await page.keyboard.press('Escape');

      await choose('Open', 'Create…');
      await expectShown(page.getByText('Create under Open'));
      await page.keyboard.press('Escape');
      await expectGone(page.getByText('Create under Open'));
    });

    it('have menus that a keyboard reaches, and dialogs that a click outside closes', async () => {
      const page = await start('Settings');
      const opener = row('Open').locator('uui-action-bar uui-button').first();
      const hasFocus = (locator) => () => locator.evaluate((element) => element.matches(':focus-within'));
      const dialog = page.locator('.umb-modalcolumn-body');
      async function openWithKeys() {
        await eventually(hasFocus(opener), true);
        await page.keyboard.press('Enter');
        await eventually(hasFocus(menuItem('Create…')), true);
      }
      await expand('All orders');
      await session.user.nodeInTree('Open').focus();
      await page.keyboard.press('Tab');
      await openWithKeys();
      await page.keyboard.press('Escape');
      await openWithKeys();
      await page.keyboard.press('Enter');

      await page.getByLabel('Changed').check();
      await page.mouse.click(400, 20);
      await session.user.answerConfirm(false);
      await page.getByLabel('Changed').uncheck();
      await page.mouse.click(400, 20);
      await expectGone(dialog);
      await eventually(hasFocus(opener), true);
    });

    it("lead an editor to what it has created, and give it its node's menu", async () => {
      const page = await start();
      await page.goto(
        page.url().replace(/section\/.*/, 'section/settings/workspace/tree-orders/form/open?create'),
      );
      await button('Save the order').click();
      await eventually(address, 'settings/workspace/tree-orders/form/new');
      await eventually(activeRows, ['A new one']);
      const menu = page.locator('.umb-editor-menu');
      await menu.getByRole('button', { name: 'Actions' }).click();
      await expectShown(menu.getByText('Print'));
      await session.photograph('old-trees-actions');
      expect(await findViolations(menu)).toEqual([]);
      // The view that saved asked for this icon as it left the page.
      await expectShown(page.locator('#saved svg'));
      await menu.getByRole('button', { name: 'Delete' }).click();
      await eventually(() => page.locator('#facts').textContent(), '-1 > open > new, delete, true');
    });

    it('give an editor its shortcut while the focus is in the sidebar, or nowhere', async () => {
      const page = await start();
      const form = page
        .url()
        .replace(/section\/.*/, 'section/settings/workspace/tree-orders/form/open?create');
      for (const isInSidebar of [true, false]) {
        await page.goto(form);
        await expectShown(button('Save the order'));
        if (isInSidebar) await row('All orders').locator('#label-button').first().focus();
        await page.keyboard.press('Control+s');
        await eventually(address, 'settings/workspace/tree-orders/form/new');
      }
    });

    it('start again for another user who signs in on the same page', async () => {
      const page = await start('Settings');
      const { user } = session.preview.site;
      const { email } = user;
      await expand('All orders', 'Open');
      await expectShown(row('Seven, open'));
      Object.assign(shop.orders, {
        '-1': [{ id: 'own', name: 'Theirs' }],
        secrets: { id: '-1', name: 'Secrets' },
      });
      try {
        user.email = 'another@example.com';
        // This is what Umbraco does when someone has signed in, in the window that a timeout opens.
        await page.locator('umb-backoffice').evaluate(async (backoffice) => {
          const context = await backoffice.getContext('UmbCurrentUserContext');
          context.invalidate?.();
          await context.load();
        });
        await eventually(() => rowsIn(row('All orders')), ['Theirs']);
        await expectShown(row('Secrets'));
      } finally {
        user.email = email;
      }
    });

    it('show in umb-tree, as do content and media', async () => {
      const page = await start('Settings');
      const [home] = session.preview.site.documents;
      const labels = (id, only = '') =>
        page.locator(`#${id} .umb-tree-item${only} > div > .umb-tree-item__label`).allTextContents();
      const picked = () => page.locator('#picked').textContent();
      await page.getByRole('tab', { name: 'Pickers' }).click();
      await eventually(() => labels('orders', '.current'), ['Slash and space']);
      expect(shop.requests).toContain(jasmine.objectContaining({ id: 'open', use: 'dialog', year: '2024' }));
      await page.locator('#orders').getByRole('button', { name: ODD_NAME, exact: true }).click();
      await eventually(picked, `${ODD_NAME} 100%`);

      await eventually(() => labels('content'), ['Home', 'Products', 'Contact']);
      await eventually(() => labels('content', '.not-allowed'), ['Contact']);
      await eventually(() => labels('media'), ['Logo', 'Banner']);
      await page.locator('#content').getByRole('button', { name: 'Home', exact: true }).click();
      await eventually(picked, `Home umb://document/${home.key.replaceAll('-', '')}`);
      await eventually(() => labels('content', '.umb-tree-node-checked'), ['Home']);
      await page.locator('.form-search input').fill('Prod');
      await eventually(() => labels('found'), ['Products']);
      await session.photograph('old-trees-umb-tree');
      await page.locator('#found button').click();
      await eventually(async () => (await picked()).split('/')[0], 'Products umb:');
      await page.locator('.form-search input').fill('');
      await expectGone(page.locator('#found'));

      await page
        .locator('#orders')
        .getByRole('button', { name: /.+ Archive$/ })
        .click();
      await eventually(async () => (await labels('orders')).length, 57);
    });

    it("add a companion's items to the content tree, once for two plugins", async () => {
      const { page, preview, user } = session;
      const { documents } = preview.site;
      const contact = documents[2];
      const menuItems = [
        {
          alias: 'stamp',
          name: 'Stamp',
          icon: 'tag',
          separator: true,
          metaData: { actionView: '/App_Plugins/Shop/stamp.html' },
        },
        {
          alias: 'count',
          name: 'Count words',
          icon: 'calculator',
          metaData: { jsAction: 'reportActions.Count' },
        },
      ];
      await page.route(/\/manifest\/manifest(\/private)?$/, async (route) => {
        const meta = { url: COMPANION, plugins: ['Shop', 'Reports'] };
        const companion = { type: 'litBridgeCompanion', alias: 'Site', name: 'Site', meta };
        const packages = await (await route.fetch()).json();
        await route.fulfill({ json: [...packages, { name: 'Site', extensions: [companion] }] });
      });
      await page.route(new RegExp(COMPANION), (route) => {
        const { pathname, searchParams } = new URL(route.request().url());
        const nodes = documents.map(({ key, id, name }) => ({
          key,
          id,
          name,
          entityType: 'document',
          parentId: -1,
          path: `-1,${id}`,
        }));
        const node = nodes.find(({ key }) => key === searchParams.get('key')) ?? { id: '-1', name: null };
        const answers = {
          variables: { variables: {} },
          ids: { nodes, forbidden: [] },
          menu: { node, menuItems },
        };
        return route.fulfill({ json: answers[pathname.slice(COMPANION.length)] });
      });
      try {
        await start();
        await openMenu('Contact');
        await expectShown(menuItem('Stamp'));
        expect(await menuItem('Stamp').count()).toBe(1);
        await session.photograph('old-trees-content-menu');
        await menuItem('Count words').locator('#label-button').click();
        await expectShown(page.getByText('Words in Contact 1003 content content'));
        await page.keyboard.press('Escape');
        await expectGone(user.modal());

        await choose('Contact', 'Stamp');
        await expectShown(page.getByText('Stamp Contact (1003) under -1'));
        contact.name = 'Stamped';
        await button('Sync').click();
        await eventually(() => page.locator('#synced').textContent(), 'Stamped');
        await expectShown(row('Stamped'));

        // Earlier versions have other markup for the menu of a root.
        if (host.options.umbraco < 17) return;
        await button('Close').click();
        await sidebar().locator('umb-entity-actions-dropdown').first().click();
        await menuItem('Stamp').locator('#label-button').click();
        await expectShown(page.getByText('Stamp Content (-1)'));
      } finally {
        contact.name = 'Contact';
        await page.unrouteAll();
      }
    });

    it('make no request for a user without their section', async () => {
      const { page, preview } = session;
      preview.site.user.groups = ['writer'];
      try {
        await start();
        await page.evaluate(() => history.pushState(null, '', 'section/warehouse'));
        await session.user.openSection('Content');
        await session.user.openDocument('Home');
        expect(shop.requests).toEqual([]);
      } finally {
        preview.site.user.groups = ['admin'];
      }
    });
  });
}
