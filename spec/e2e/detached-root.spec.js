// On 14+, an extension may be taken out of the page and put back later, with the services that it has kept.
import { builtPlugin } from '../support/built.js';
import { eventually, HOSTS, useBackoffice } from '../support/hosts.js';

for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`An extension that leaves the page, on ${host.name},`, () => {
    const session = useBackoffice(host, async () => ({
      plugins: [await builtPlugin('spec/fixtures/probe')],
    }));

    /** Keeps the services as `window.kept`, starts a guard, and takes the root out of the page. */
    async function guardAndDetach() {
      await session.page.locator('#greeting').waitFor();
      await session.page.evaluate(async () => {
        const root = window.probe.element.parentElement;
        const placeholder = document.createComment('');
        window.kept = { ...window.probe, putBack: () => placeholder.replaceWith(root) };
        window.kept.endGuard = window.kept.navigation.guard(() => true);
        root.replaceWith(placeholder);
        await new Promise((resolve) => setTimeout(resolve));
      });
    }

    const isGuarded = () =>
      session.page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

    it('has its guard, its dialogs and its tab again when it returns', async () => {
      const { page, user } = session;
      await guardAndDetach();
      await page.evaluate(() => {
        // Umbraco's own method would wake the router, which may then close the dialog below.
        History.prototype.replaceState.call(history, null, '', `${location.pathname}#tab=meanwhile`);
        window.kept.putBack();
      });
      expect(await isGuarded()).toBeTrue();
      expect(await page.evaluate(() => window.kept.navigation.tab.value)).toBe('meanwhile');

      await page.evaluate(() => {
        const { dialogs, endGuard } = window.kept;
        endGuard();
        void dialogs.confirm({ headline: 'Back', message: 'Go on?' }).then((yes) => (window.answer = yes));
      });
      await user.answerConfirm(true);
      await eventually(() => page.evaluate(() => window.answer), true);
      expect(await isGuarded()).toBeFalse();
    });

    it('guards nothing and asks nothing while it is away', async () => {
      await guardAndDetach();
      expect(await isGuarded()).toBeFalse();
      expect(
        await session.page.evaluate(() => window.kept.dialogs.confirm({ headline: 'Away', message: '' })),
      ).toBeFalse();
      await session.page.evaluate(() => {
        window.kept.endGuard();
        window.kept.putBack();
      });
    });
  });
}
