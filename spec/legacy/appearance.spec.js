/* global axe, probe */
import { createRequire } from 'node:module';
import * as user from '../support/classic-driver.js';
import { useProbe } from './use-probe.js';

const AXE = createRequire(import.meta.url).resolve('axe-core');

for (const umbraco of [12, 13]) {
  describe(`uui-icon on the stand-in for Umbraco ${umbraco}`, () => {
    const run = useProbe({ umbraco });

    it("shows Umbraco's icons from 13 on", async () => {
      const hasIcon = await run.page.evaluate(async () => {
        const icon = Object.assign(document.createElement('uui-icon'), { name: 'icon-home' });
        document.querySelector('probe-element').shadowRoot.append(icon);
        await probe.get('iconHelper').getIcon('icon-home');
        await new Promise((resolve) => setTimeout(resolve));
        return icon.shadowRoot.querySelector('svg') !== null;
      });
      expect(hasIcon).toBe(umbraco === 13);
    });
  });
}

describe('the stand-in', () => {
  const run = useProbe();

  async function expectAccessible(screen) {
    await run.page.addScriptTag({ path: AXE });
    const { violations } = await run.page.evaluate(() => axe.run());
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    expect(faults).withContext(screen).toEqual([]);
  }

  it('says what it is, and runs a view that has not been migrated', async () => {
    const { page } = run;
    await user.openDashboard(page, 'Basics');
    await page.waitForFunction(
      () => probe.get('$http').pendingRequests.length === 0 && document.querySelector('.umb-toggle'),
    );
    await page.getByRole('switch').click();
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByLabel('Search').fill('Ada');
    await page.locator('td .umb-icon svg').waitFor();
    const text = await page.locator('#mainwrapper').innerText();
    expect(text).toMatch(/Stand-in for Umbraco 13.*Orders\s+The last two\s+Name\s+Total.*Open.*Added 1/s);
    await expectAccessible('dashboard');
  });

  it('passes axe in the editor, the dialogs and the login screen', async () => {
    const { page, preview } = run;
    await user.openDocument(page, 'Home');
    await user.save(page);
    await user.toasts(page, 'Content saved').waitFor();
    await expectAccessible('editor');

    for (const [service, method] of [
      ['overlayService', 'confirm'],
      ['editorService', 'contentPicker'],
      ['editorService', 'mediaPicker'],
      ['editorService', 'linkPicker'],
    ]) {
      await page.evaluate(
        ([service, method]) => {
          const { [method]: open, close } = probe.get(service);
          probe
            .get('$rootScope')
            .$apply(() => open({ title: 'Choose', content: 'Sure?', submit: close, close }));
        },
        [service, method],
      );
      await user.modal(page).locator(':focus').waitFor();
      await expectAccessible(method);
      await user.cancelPicker(page);
    }

    preview.site.sessionExpired = true;
    await page.reload();
    await page.locator('.login-overlay').waitFor();
    await expectAccessible('login');
    await user.logInAgain(page);
    expect(await user.nameField(page).inputValue()).toBe('Home');
  });
});
