import { builtPlugin } from '../support/built.js';
import { expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

for (const host of HOSTS) {
  describe(`Manifests from a bundle, on ${host.name}:`, () => {
    const session = useBackoffice(
      host,
      async () => ({ plugins: [await builtPlugin('spec/fixtures/bundle', { withBackoffice: true })] }),
      { startsBlank: true },
    );

    it('have the services, share their state with the entry point, and keep what only the browser knows to 14+', async () => {
      const { page, user } = session;
      const warnings = [];
      page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
      await session.restart();
      const started = (name) => `${name}, with services, after 1 start (include)`;
      // Umbraco 14+ choose their first tab without waiting for a bundle.
      await user.openDashboard('Given');
      await expectShown(page.getByText(started('Given')));
      await expectShown(page.getByText('A badge'));

      const texts = {
        Tagged: 'A badge',
        Old: 'One and one is 2',
        Token: 'The same token: true',
        Nested: started('Nested'),
        ...(host.isModern && { Local: started('Local') }),
      };
      for (const [tab, text] of Object.entries(texts)) {
        await user.openDashboard(tab);
        await expectShown(page.getByText(text));
      }
      expect((await page.getByText('Local', { exact: true }).count()) > 0).toBe(host.isModern);
      const named = warnings.filter((text) =>
        text.includes('Start called extensionRegistry.register(Bundled.Late)'),
      );
      expect(named.length).toBe(host.isModern ? 0 : 1);

      await user.openDocument('Home');
      await expectShown(page.getByText(`The note has ${host.options.umbraco >= 18 ? 'its' : 'no'} alias`));

      if (!host.isModern) return;
      await page.evaluate(() => history.pushState(null, '', 'section/content/workspace/bundled'));
      await expectShown(page.getByText(started('Workspace')));
    });
  });
}
