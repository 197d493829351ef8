import { cp, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { builtPlugin, scratchFolder } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const TABS_LABEL = '<i>x</i> {{1+1}} & co';
const FINE = [
  { alias: 'first', view: 'probe-fine' },
  { alias: '<s>{{3+3}}</s>', view: 'probe-fine' },
];

/** A second plugin with its own copy of the bridge. One of its dashboards works, and one throws as its module loads. */
async function buildNeighbour() {
  const root = scratchFolder();
  const dashboard = (name, weight) => ({
    type: 'dashboard',
    alias: `Neighbour.${name}`,
    name,
    weight,
    element: `./${name}.js`,
    meta: { label: name, pathname: name.toLowerCase() },
    conditions: [{ alias: 'Umb.Condition.SectionAlias', match: 'Umb.Section.Content' }],
  });
  await writeFile(
    join(root, 'umbraco-package.json'),
    JSON.stringify({ name: 'Neighbour', extensions: [dashboard('Broken', 800), dashboard('Sound', 700)] }),
  );
  await writeFile(join(root, 'Broken.js'), `throw new Error('Planted at load');`);
  await cp(new URL('../fixtures/probe/src/plain.js', import.meta.url), join(root, 'Sound.js'));
  const folder = await builtPlugin(root);
  // As if an old manifest of it were still there.
  const loader = (await readdir(join(folder, 'classic'))).find((name) => name.startsWith('loader'));
  await cp(join(folder, 'classic', loader), join(folder, 'old/loader.js'));
  await writeFile(
    join(folder, 'old/package.manifest'),
    '{ "javascript": ["~/App_Plugins/Neighbour/old/loader.js"] }',
  );
  return folder;
}

for (const host of HOSTS) {
  describe(`Faults, on ${host.name}:`, () => {
    let answerTabs, page, user;
    const session = useBackoffice(host, async () => ({
      plugins: [await builtPlugin('spec/fixtures/probe'), await buildNeighbour()],
      api: { '*/probe/tabs': () => answerTabs() },
      // The real server has no setting for either.
      ...(!host.isServer && { sitePath: '/intranet', backofficePath: '/intranet/admin' }),
    }));
    const tab = (index) => page.locator('[part=tabs] uui-tab').nth(index);
    const alert = (text) => page.getByRole('alert').filter({ hasText: text });

    /** Each request waits until the spec answers it. */
    function holdAnswers() {
      const waiting = [];
      answerTabs = () => new Promise((resolve) => waiting.push(resolve));
      return waiting;
    }
    async function leave() {
      await user.openDashboard('Plain');
      await page.getByText('Plain as dashboard').waitFor();
    }
    beforeEach(async () => {
      ({ page, user } = session);
      answerTabs = () => FINE;
      await leave();
    });

    it('shows a loader for a slow backend, and ignores answers for a dashboard that the user has left', async () => {
      // With its cache on, the browser would queue the second request behind the first.
      await page.route('**/probe/tabs', (route) => route.continue());
      const waiting = holdAnswers();
      await user.openDashboard(TABS_LABEL);
      await expectShown(page.getByRole('status', { name: 'Loading' }));
      await eventually(() => waiting.length > 0, true);
      await leave();
      const stale = waiting.splice(0);
      answerTabs = () => FINE;
      await user.openDashboard(TABS_LABEL);
      await expectShown(page.getByText('A fine tab'));
      stale.forEach((answer) => answer([{ alias: 'stale', view: 'probe-stale' }]));
      await expectShown(tab(0).getByText('<u>First</u> {{2+2}}'));
      await expectShown(tab(1).getByText('<s>{{3+3}}</s>'));
    });

    it('explains a backend that fails or is down, as text, and recovers on Retry', async () => {
      answerTabs = () => Response.json({ title: 'No <b>tabs</b> {{1+1}}' }, { status: 500 });
      await user.openDashboard(TABS_LABEL);
      await expectShown(alert('500. No <b>tabs</b> {{1+1}}'));
      await page.route('**/probe/tabs', (route) => route.abort('connectionrefused'));
      await page.getByRole('button', { name: 'Retry' }).click();
      await expectShown(alert('did not reach the server'));
      await page.unrouteAll();
      answerTabs = () => FINE;
      await page.getByRole('button', { name: 'Retry' }).click();
      await expectShown(page.getByText('A fine tab'));
    });

    it('has a backend that refuses a request without credentials', async () => {
      const { status } = await fetch(
        `${session.preview.origin}${host.isServer ? '/umbraco' : '/intranet/admin'}/backoffice/probe/tabs`,
      );
      expect(status).toBe(host.isModern ? 401 : 417);
    });

    it('carries on after the session has expired', async () => {
      await user.openDashboard('Services');
      await page.getByText('Hello Ada').waitFor();
      session.preview.site.sessionExpired = true;
      const answer = page.evaluate(() => window.probe.http.get('backoffice/probe/tabs'));
      // Umbraco 14+ renews its token unasked.
      if (!host.isModern) await user.logInAgain();
      expect(await answer).toEqual(FINE);
    });

    if (!host.isModern) {
      it('notices when the server says that the user has changed', async () => {
        await user.openDashboard('Services');
        await page.getByText('Hello Ada').waitFor();
        session.preview.site.user.email = 'changed@example.test';
        answerTabs = () => Response.json(FINE, { headers: { 'x-umb-user-modified': '1' } });
        await page.evaluate(() => window.probe.http.get('backoffice/probe/tabs'));
        await eventually(
          () => page.evaluate(() => window.probe.currentUser.value.email),
          'changed@example.test',
        );
      });
    }

    it('keeps the other tabs when one throws in its constructor or its render', async () => {
      session.expectError('Planted in the constructor');
      session.expectError('Planted in render');
      answerTabs = () =>
        ['bad-constructor', 'bad-render', 'fine'].map((alias) => ({ alias, view: `probe-${alias}` }));
      await user.openDashboard(TABS_LABEL);
      await expectShown(alert('the constructor of <probe-bad-constructor> threw'));
      await tab(1).click();
      await expectShown(alert('Planted in render'));
      await tab(2).click();
      await expectShown(page.getByText('A fine tab'));
    });

    it('keeps every other extension when one fails, beside a plugin that is loaded twice', async () => {
      session.expectError('Planted at load');
      await user.openDashboard('Broken');
      await expectShown(alert('Broken could not be shown: Planted at load'));
      await user.openDashboard('Sound');
      await expectShown(page.locator('ulb-neighbour-sound').getByText('Plain as dashboard'));
      expect(await page.getByText('Plain as dashboard').count()).toBe(1);
      await user.openDashboard('Services');
      await expectShown(page.getByText('Hello Ada'));
    });

    it('settles a dialog and a question when the user goes Back', async () => {
      for (const open of [
        'dialogs.open(element, "Probe.Note")',
        'dialogs.confirm({ headline: "Sure?", message: "Keep" })',
      ]) {
        await leave();
        await user.openDashboard('Services');
        await page.getByText('Hello Ada').waitFor();
        await page.evaluate(
          `window.outcomes = []; with (probe) void ${open}.then((result) => outcomes.push(result ?? false))`,
        );
        await page.getByText('Keep').waitFor();
        await page.evaluate(() => history.back());
        await eventually(() => page.evaluate('outcomes'), [false]);
        await expectGone(page.getByText('Keep'));
      }
    });

    it('asks before another dashboard replaces unsaved changes', async () => {
      await user.openDashboard('Services');
      await page.getByText('Hello Ada').waitFor();
      await page.evaluate(() => void window.probe.navigation.guard(() => true));
      await user.openDashboard('Plain');
      await user.answerConfirm(false);
      expect(await page.getByText('Hello Ada').isVisible()).toBeTrue();
      await user.openDashboard('Plain');
      await user.answerConfirm(true);
      await expectShown(page.getByText('Plain as dashboard'));
    });

    it('retains no dashboard or root after 20 round trips', async () => {
      const routes = [page.url()];
      await user.openDashboard(TABS_LABEL);
      await page.getByText('A fine tab').waitFor();
      routes.unshift(page.url());
      // The page drives itself, as Playwright's own handles would retain elements.
      const survivors = await page.evaluate(async ([tabs, plain]) => {
        const until = async (condition) => {
          while (!condition()) await new Promise((resolve) => setTimeout(resolve));
        };
        const go = (url) => (window.angular ? location.replace(url) : history.replaceState(null, '', url));
        const current = () => window.mountedTabs.at(-1).deref();
        for (let trip = 0; trip < 20; trip++) {
          go(plain);
          await until(() => !current()?.isConnected);
          go(tabs);
          await until(() => current()?.isConnected && current().shadowRoot?.querySelector('probe-fine'));
        }
        // The backoffice's own timers hold a view for a moment.
        await new Promise((resolve) => setTimeout(resolve, 2000));
        for (let round = 0; round < 5; round++) await window.gc({ type: 'major', execution: 'async' });
        return [window.mountedTabs, window.mountedRoots].map(
          (references) => references.slice(-20).filter((reference) => reference.deref()).length,
        );
      }, routes);
      // The one on screen, and any that the backoffice remembers as its last.
      expect(Math.max(...survivors)).toBeLessThan(4);
    });
  });
}
