import { builtPlugin } from '../support/built.js';
import { eventually, HOSTS, useBackoffice } from '../support/hosts.js';

// On 8-13 these directives are Umbraco's own.
for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`Run-time text in an AngularJS view, on ${host.name},`, () => {
    const session = useBackoffice(host, async () => ({
      plugins: [await builtPlugin('spec/fixtures/run-time-text')],
    }));

    it('is not evaluated, in a localized attribute or any other', async () => {
      const { page, user } = session;
      await user.openDashboard('Reports');
      await eventually(() => page.locator('#plain').getAttribute('title'), 'Delete');
      expect(await page.locator('#named').getAttribute('title')).toBe('[general_delete Sales:wipe()]');
      await page.locator('#plain').click();
      expect(await page.getByText('1 clicks').textContent()).toBe('1 clicks and 0 calls');
    });
  });
}
