import { createSampleSite } from '../../dist/tooling/preview/sample-site.js';
import { builtPlugin } from '../support/built.js';
import { eventually, HOSTS, useBackoffice } from '../support/hosts.js';

for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`An AngularJS editor, for a Writer on ${host.name},`, () => {
    const session = useBackoffice(host, async () => {
      const site = createSampleSite();
      site.user.groups = ['writer'];
      site.properties = [{ alias: 'picture', label: 'Picture', editor: 'Saves.Picture' }];
      return { plugins: [await builtPlugin('spec/fixtures/saves')], site };
    });

    it('knows the groups and the page, and reads and picks media without the Media section', async () => {
      const { page, user, preview } = session;
      const { documents, media } = preview.site;
      const shown = (id) => async () => JSON.parse((await page.locator(id).textContent()) || 'null');
      await user.openDocument('Home');
      await user.letEditorSettle();
      // Umbraco 14 does not tell users their groups.
      await eventually(shown('#user'), {
        groups: host.options.umbraco === 14 ? [] : ['writer'],
        hasMedia: false,
      });
      await eventually(shown('#page'), {
        parentId: -1,
        path: `-1,${documents[0].key}`,
        hasChildren: false,
        type: 'samplePage',
      });

      await page.getByRole('button', { name: 'Pick a picture' }).click();
      await user.chooseMedia('Logo');
      await eventually(shown('#found'), [media[0].url]);
      await session.photograph('writer');
      await user.save();
      await eventually(() => preview.site.documents[0].values.picture, {
        udi: `umb://media/${media[0].key.replaceAll('-', '')}`,
        image: media[0].url,
      });
    });
  });
}
