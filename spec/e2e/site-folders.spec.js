import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readInput } from '../../dist/tooling/migrate/site/read-input.js';
import { wrapPlugin } from '../../dist/tooling/migrate/wrap-plugin.js';
import { REPOSITORY, scratchFolder } from '../support/built.js';
import { eventually, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const SITE = join(REPOSITORY, 'spec/fixtures/two-folders');

/** Wraps the site, and copies the result over a copy of it, as an owner would. */
async function deploy() {
  const [out, site] = [scratchFolder(), scratchFolder()];
  await wrapPlugin(await readInput(SITE, {}), out);
  for (const folder of [SITE, out]) cpSync(folder, site, { recursive: true });
  const plugins = join(site, 'App_Plugins');
  return { plugins: readdirSync(plugins).map((name) => join(plugins, name)) };
}

for (const host of HOSTS) {
  describe(`A wrapped site, on ${host.name}:`, () => {
    const session = useBackoffice(host, deploy);

    it("a dashboard has another folder's service, filter, styles, texts, icon and view", async () => {
      const { page, user } = session;
      await user.openDashboard('Open orders');
      const total = page.locator('.total');
      await eventually(() => total.textContent(), '42 euros');
      await eventually(() => total.evaluate((element) => getComputedStyle(element).color), 'rgb(0, 110, 60)');
      for (const text of ['Waiting to ship', 'From the shared folder'])
        await expectShown(page.getByText(text));
      // The stand-in has only icons of its own.
      if (host.isModern) await expectShown(page.locator('rect.parcel'));
      expect(await page.evaluate(() => window.sharedLoads)).toBe(1);
      await session.photograph('two folders');
    });
  });
}
