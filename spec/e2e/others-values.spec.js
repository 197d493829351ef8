import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtPlugin, scratchFolder } from '../support/built.js';
import { expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

function writeOtherPlugin() {
  const folder = join(scratchFolder(), 'Other');
  const editor = { view: '/App_Plugins/Other/editor.html', valueType: 'JSON' };
  const manifest = { propertyEditors: [{ alias: 'Other.Editor', name: 'Other', editor }] };
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.manifest'), JSON.stringify(manifest));
  writeFileSync(
    join(folder, 'editor.html'),
    `<button type="button" ng-click="model.value.$type = 'B'; model.value.text = 'new'">Change {{model.value.$type}}</button>`,
  );
  return folder;
}

for (const host of HOSTS.filter(({ isModern }) => !isModern)) {
  describe(`Another plugin's value, on ${host.name},`, () => {
    const session = useBackoffice(host, async () => ({
      plugins: [await builtPlugin('spec/fixtures/probe'), writeOtherPlugin()],
    }));

    it('is saved as it would be without ours, which keeps its $ keys', async () => {
      const { page, user, preview } = session;
      const [home] = preview.site.documents;
      preview.site.properties = [
        { alias: 'ours', label: 'Ours', editor: 'Probe.Editor' },
        { alias: 'theirs', label: 'Theirs', editor: 'Other.Editor' },
      ];
      home.values = { ours: { text: 'old', $type: 'A' }, theirs: { text: 'old', $type: 'A' } };
      await user.openDocument('Home');
      await page.getByRole('button', { name: 'Change A' }).click();
      await expectShown(page.getByRole('button', { name: 'Change B' }));
      await user.save();
      expect(home.values).toEqual({ ours: { text: 'old', $type: 'A' }, theirs: { text: 'new' } });
    });
  });
}
