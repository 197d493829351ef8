import { builtPlugin } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const previewOptions = async () => ({ plugins: [await builtPlugin('spec/fixtures/routed')] });

for (const host of HOSTS) {
  describe(`Routed views, on ${host.name}:`, () => {
    const session = useBackoffice(host, previewOptions);
    let page, user;
    const link = (name) => page.getByRole('link', { name, exact: true });
    const button = (name) => page.getByRole('button', { name, exact: true });
    const prompts = () => page.getByRole('button', { name: /^Discard/ });
    const starts = () => page.evaluate(() => window.routed.starts);
    const backoffice = () => new URL('/umbraco', session.preview.url).href;

    const readRoute = async () => JSON.parse((await page.locator('#routed').allTextContents())[0] ?? 'null');
    const expectRoute = (method, rest = {}) =>
      eventually(() => readRoute().catch(() => null), {
        section: 'content',
        tree: 'orders',
        method,
        ...rest,
      });

    /** Runs a function in a digest of the AngularJS view on show, with what its controller was given. */
    const inView = (act, argument) =>
      page.evaluate(
        `routed.view.$scope.$apply(() => (${act})(routed.view, ${JSON.stringify(argument)})) && 0`,
      );

    async function open(route, method, rest) {
      await page.evaluate((hash) => void (location.hash = hash), `#/content/orders/${route}`);
      await expectRoute(method, rest);
    }

    /** Umbraco 8-13 forget what a form's first second has dirtied. */
    async function edit(label) {
      if (!host.isModern) await page.waitForTimeout(1100);
      await page.getByLabel(label).fill('Changed');
    }

    async function answer(name) {
      await expectShown(prompts());
      expect(await prompts().count()).toBe(1);
      await page.getByRole('button', { name }).click();
      await expectGone(prompts());
    }

    beforeEach(() => ({ page, user } = session));

    it('opens from a dashboard, fills the workspace, and follows Back, Forward and a reload', async () => {
      await button('Order 7').click();
      await expectRoute('edit', { id: '7', from: 'dashboard' });
      await session.photograph('routed view');
      const save = await button('Save order').boundingBox();
      // The stand-in has no such layout.
      if (host.isReal) expect(page.viewportSize().height - save.y).toBeLessThan(70);
      expect(save.y + save.height).toBeLessThanOrEqual(page.viewportSize().height);

      await link('All orders').click();
      await expectRoute('list');
      // A real client of 8-13 adds history entries of its own, to keep the language in the query.
      if (host.isReal && !host.isModern) return;
      await page.goBack();
      await expectRoute('edit', { id: '7', from: 'dashboard' });
      await page.reload();
      await expectRoute('edit', { id: '7', from: 'dashboard' });
      await page.goForward();
      await expectRoute('list');
    });

    it('starts again for another id or query, and goes on for a key that does not route', async () => {
      await open('edit/1', 'edit', { id: '1' });
      const before = await starts();
      await page.evaluate(() => (window.routed.events = []));
      await inView(({ $location }) => $location.search('lq', 'a b'));
      await expectRoute('edit', { id: '1', lq: 'a b' });
      expect(await page.evaluate(() => window.routed.events)).toContain('$routeUpdate 1');
      expect(await starts()).toBe(before);

      await inView(({ $location }) => $location.search({ page: 2 }));
      await eventually(starts, before + 1);
      await inView(({ $route }) => $route.updateParams({ id: '2' }));
      await eventually(starts, before + 2);
      await expectRoute('edit', { id: '2', page: host.isModern ? '2' : jasmine.anything() });
      await inView(({ $route, editorState }) => {
        editorState.set({ id: 2 });
        $route.reload();
      });
      await eventually(starts, before + 3);
      expect(await page.evaluate(() => window.routed.view.editorState.current)).toBeNull();
      expect(await page.evaluate(() => window.routed.events.slice(-1))).toEqual(['$routeChangeSuccess 2']);
    });

    it('goes on through a soft redirect, and replaces a history entry when asked', async () => {
      await open('list', 'list');
      await open('edit/-1?create', 'edit', { id: '-1', create: true });
      const before = await starts();
      await inView(({ $location }) => $location.url('/content/orders/edit/8').search('sr', true).replace());
      await expectRoute('edit', { id: '8' });
      // The stand-in has no soft redirects.
      if (host.isReal) expect(await starts()).toBe(before);
      if (!host.isModern) return;
      await page.goBack();
      await expectRoute('list');
    });

    it('takes an id from the query when the path has none', async () => {
      await open('list', 'list');
      await inView(({ $location }) => $location.path('content/orders/edit').search('id', '4'));
      await expectRoute('edit', { id: '4' });
    });

    it('gives ids whole, also after a reload', async () => {
      await open('list', 'list');
      // The routes of 8-13 match no id with a slash.
      for (const id of ['a%2Fb', 'x.js', `${host.isModern ? 'a/b' : 'a'} 50% ?#é`]) {
        await inView(({ $location }, given) => $location.path(`/content/orders/edit/${given}`), id);
        await expectRoute('edit', { id });
      }
      const route = await readRoute();
      await page.reload();
      await expectRoute('edit', route);
    });

    it('opens the address of 8-13, from a script and as a bookmark', async () => {
      await open('list', 'list');
      await page.evaluate(() => void (location.href = '/umbraco#/content/orders/edit/3'));
      await expectRoute('edit', { id: '3' });
      for (const start of host.isModern ? ['#/', '/#!/'] : ['/#/']) {
        await page.goto('about:blank');
        await page.goto(`${backoffice()}${start}content/orders/edit/a%20b?x=1`);
        await expectRoute('edit', { id: 'a b', x: '1' });
      }
      if (!host.isModern) return;
      // Umbraco's own move to the section's first tab sometimes comes this late.
      await page.evaluate(() => history.replaceState(null, '', 'section/content/dashboard/links'));
      expect(page.url()).toContain('/workspace/');
    });

    it('has the query in the hash for a view that reads it there', async () => {
      await open('list?table=a', 'list', { table: 'a' });
      await page.reload();
      await expectRoute('list', { table: 'a' });
      await inView(({ $location }) => $location.search('table', 'b'));
      await expectRoute('list', { table: 'b' });
      expect(await page.evaluate(() => location.hash.split('?')[1])).toContain('table=b');
      expect(page.url().split('?')[0]).toMatch(/\/list$/);
    });

    it('lets a listener stop a departure, and send it on later', async () => {
      await open('list', 'list');
      await inView(({ $scope }) => {
        const stop = $scope.$on('$locationChangeStart', (event, next) => {
          window.routed.next = next.split('#')[1];
          event.preventDefault();
          stop();
        });
      });
      await link('Order 5').click();
      await eventually(() => page.evaluate(() => window.routed.next), '/content/orders/edit/5');
      await expectRoute('list');
      await inView(({ $location }) => $location.url(window.routed.next));
      await expectRoute('edit', { id: '5' });
    });

    it('asks once before a dirty form is left, by any way', async () => {
      await open('list', 'list');
      await open('edit/5?x=1', 'edit', { id: '5', x: '1' });
      await edit('Note');
      const address = page.url();
      const ways = [
        () => link('All orders').click(),
        () => inView(({ $location }) => $location.search('x', '2')),
      ];
      // On 8-13 the question is Umbraco's own, and so is what these do.
      if (host.isModern)
        ways.push(
          () => user.openSection('Media'),
          () => user.clickInTree(session.preview.site.documents[0].name),
          () => page.evaluate(() => history.back()),
          () => page.evaluate(() => void (location.hash = '#/content/orders/list')),
        );
      for (const leave of ways) {
        await leave();
        await answer('Stay');
        expect(page.url()).toBe(address);
        expect(await page.getByLabel('Note').inputValue()).toBe('Changed');
        await expectRoute('edit', { id: '5', x: '1' });
      }
      await link('All orders').click();
      // Umbraco 8-13 ask once for each of the two forms.
      if (!host.isModern) await prompts().click();
      await answer(/^Discard/);
      await expectRoute('list');
    });

    it('does not ask for a plain form, after a save, or when a new item goes to its own route', async () => {
      await open('list', 'list');
      await edit('Filter');
      await link('Order 5').click();
      await edit('Note');
      await button('Save order').click();
      await open('edit/-1?create', 'edit', { id: '-1', create: true });
      // The stand-in makes no exception for a new item.
      if (host.isReal) await edit('Note');
      await button('Save order').click();
      await expectRoute('edit', { id: '99' });
    });

    it('shows a view that has moved to Lit, with its parameters, its links and its guard', async () => {
      await open('list', 'list');
      await link('Invoice 5').click();
      await expectRoute('invoice', { id: '5', copy: '2' });
      await session.photograph('routed view in Lit');
      await page.getByLabel('Reference').fill('Changed');
      await link('Paid lines').click();
      await expectRoute('invoice', { id: '5', copy: '2', lq: 'paid' });
      expect(await page.getByLabel('Reference').inputValue()).toBe('Changed');
      await link('Next copy').click();
      await answer(/^Discard/);
      await expectRoute('invoice', { id: '5', copy: '3' });
      expect(await page.getByLabel('Reference').inputValue()).toBe('');
      await link('Its order').click();
      await expectRoute('edit', { id: '5' });
    });

    // On 8-13 these are Umbraco's own business.
    if (!host.isModern) return;

    it('opens a bookmark through the sign-in', async () => {
      await page.evaluate(() => localStorage.clear());
      await page.goto('about:blank');
      await page.goto(`${backoffice()}#/content/orders/edit/6`);
      await expectRoute('edit', { id: '6' });
    });

    it('follows location.hash in a browser without the Navigation API', async () => {
      await page.addInitScript(() => {
        if (location.search === '?oldBrowser') window.navigation = undefined;
      });
      await page.goto(`${backoffice()}/section/content/workspace/tree-orders/edit/1?oldBrowser`);
      await expectRoute('edit', { id: '1', oldBrowser: true });
      await edit('Note');
      await page.evaluate(() => void (location.hash = '#/content/orders/edit/2'));
      await answer(/^Discard/);
      await expectRoute('edit', { id: '2' });
      await page.goBack();
      await expectRoute('edit', { id: '1', oldBrowser: true });
      await session.restart();
    });

    it('names a method that the tree lacks, and matches the others in any letter case', async () => {
      await page.evaluate(() => void (location.hash = '#/content/orders/<b>nothing'));
      await expectShown(page.getByText('The tree "orders" has no view "<b>nothing"'));
      await page.evaluate(() => void (location.hash = '#/Content/ORDERS/List'));
      await expectRoute('List');
    });

    it("needs the section in the address, and that of the view's tree", async () => {
      const { user: account } = session.preview.site;
      const openVault = (section) =>
        page.evaluate((hash) => void (location.hash = hash), `#/${section}/vault/open`);
      await openVault('content');
      await expectShown(page.getByText('The vault is open'));

      const { groups } = account;
      account.groups = ['writer'];
      try {
        await session.restart();
        await openVault('content');
        await expectShown(page.getByText('only for users who may open the section Umb.Section.Translation'));
        await page.evaluate(() => void (location.hash = '#/settings/orders/list'));
        // Umbraco says that it has no such page, or goes to the user's first section.
        await expectShown(page.locator('umb-route-not-found, umb-section-main-views'));
        expect(await readRoute()).toBeNull();
      } finally {
        account.groups = groups;
      }
    });
  });
}
