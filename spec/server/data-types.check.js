// What only a real server can show of data types: their own page, one whose C# is gone, and those in blocks.
import { addSiteBlocks } from '../../dist/tooling/preview/blocks/add-site-blocks.js';
import { keyFor } from '../../dist/tooling/preview/key-for.js';
import { NO_SCHEMA } from '../../dist/tooling/read/schema/site-schema.js';
import { SCHEMA } from '../support/every-editor.js';
import { eventually, expectShown, SERVER, useBackoffice } from '../support/hosts.js';
import { fromEditors, openHome, property, withValuePlugins } from '../support/value-plugins.js';

describe('A data type on the real server,', () => {
  const session = useBackoffice(SERVER, () => withValuePlugins(SERVER));
  let page, user, site;
  beforeEach(() => {
    ({ page, user } = session);
    ({ site } = session.preview);
  });

  const openDataType = (alias) =>
    page.goto(
      `${session.preview.origin}/umbraco/section/settings/workspace/data-type/edit/${keyFor(`data type ${alias}`)}`,
      { waitUntil: 'commit' },
    );
  async function saveDataType() {
    const [answer] = await Promise.all([
      page.waitForResponse((response) => response.request().method() === 'PUT'),
      user.pressSave(),
    ]);
    expect(answer.status()).toBe(200);
    return answer.request().postDataJSON();
  }
  const isOn = (label) =>
    user
      .property(label)
      .locator('uui-toggle')
      .evaluate(({ checked }) => checked);

  it('as the upgrade leaves it, shows its settings, and keeps them, its schema and its values through a save', async () => {
    const config = { Locked: '0', open: '1', items: [{ value: 'red' }] };
    site.properties = [property('old', 'Our.Umbraco.Old', { config, upgradedFrom: 'STRING' })];
    site.documents[0].values = { old: ['a', 'b'] };
    await openDataType('old');
    await eventually(() => user.property('items').getByRole('textbox').inputValue(), 'red');
    await eventually(async () => [await isOn('Locked'), await isOn('open')], [false, true]);
    await session.photograph('upgraded data type');

    // It is not dirty, so nothing asks.
    await user.openSection('Content');
    await expectShown(page.locator('uui-menu-item[label=Products]'));

    await openDataType('old');
    await eventually(() => user.property('items').getByRole('textbox').inputValue(), 'red');
    expect((await saveDataType()).editorAlias).toBe('Umbraco.Plain.String');
    await openHome(session, ['old']);
    expect(await fromEditors(page, ['old'], 'config')).toEqual({ old: { id: 'old', ...config, hidden: 3 } });
    expect(await fromEditors(page, ['old'], 'read')).toEqual({ old: ['a', 'b'] });
  });

  it('keeps the schema of a ported [DataEditor] through a save, when wrap was given it', async () => {
    site.properties = [property('ported', 'Old.Ported')];
    await openDataType('ported');
    await expectShown(page.locator('umb-ref-property-editor-ui[name="Old.Ported"]'));
    expect((await saveDataType()).editorAlias).toBe('Probe.Text');
  });

  it('whose [DataEditor] was not ported is a missing editor, and a save leaves its value', async () => {
    site.properties = [property('gone', 'Old.STRING', { schema: 'Shop.Gone' })];
    site.documents[0].values = { gone: ['a', 'b'] };
    await openHome(session, []);
    await expectShown(page.locator('umb-property-editor-ui-missing'));
    await user.save();
    expect(site.documents[0].values).toEqual({ gone: ['a', 'b'] });
  });

  it("in a site's blocks gives the client the sample values, and the sample site what is saved", async () => {
    const [home] = site.documents;
    // The server has its own way to write a date, a link, a picture's entry and an empty list of blocks.
    const valuesIn = ({ contentData: [{ values }] }) => {
      const { starts, links, photos, cropped, body, children, ...plain } = Object.fromEntries(
        values.filter(({ value }) => value).map(({ alias, value }) => [alias, value]),
      );
      return { ...plain, link: links[0].unique, photo: photos[1].mediaKey, markup: body.markup };
    };
    site.properties = [];
    addSiteBlocks(site, SCHEMA, 18);
    const sample = structuredClone(home.values.blocksGrid);
    try {
      const answer = page.waitForResponse((response) => response.url().endsWith(`/document/${home.key}`));
      await openHome(session, []);
      const { values } = await (await answer).json();
      expect(valuesIn(values.find(({ alias }) => alias === 'blocksGrid').value)).toEqual(valuesIn(sample));
      await expectShown(page.locator('umb-block-grid-entry umb-block-grid-entry'));
      await user.save();
      expect(valuesIn(home.values.blocksGrid)).toEqual(valuesIn(sample));
      expect(home.values.blocksGrid.settingsData.map(({ values }) => values[0].value)).toEqual([true, true]);
    } finally {
      addSiteBlocks(site, NO_SCHEMA, 18);
    }
  });
});
