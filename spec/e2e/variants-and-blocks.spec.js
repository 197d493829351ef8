import { builtPlugin } from '../support/built.js';
import { eventually, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const NOTE = { alias: 'note', label: 'Note', editor: 'Probe.Editor' };
const LIST = { alias: 'list', label: 'List', editor: 'Legacy.List' };
const BLOCKS = { alias: 'blocks', label: 'Blocks', editor: 'Umbraco.BlockList' };

const note = (text) => ({ text, parts: [{ $id: 1 }], $type: 'Note' });
const list = (text) => ({ items: [{ text }] });

/** From 15, a block keeps its values in a list. */
const valuesOf = (block) =>
  block.values ? Object.fromEntries(block.values.map(({ alias, value }) => [alias, value])) : block;

// The stand-in for 8-13 has neither languages in its editor nor blocks.
for (const host of HOSTS.filter(({ isReal }) => isReal)) {
  describe(`Property editors, on ${host.name},`, () => {
    const session = useBackoffice(
      host,
      async () => ({
        plugins: [
          await builtPlugin('spec/fixtures/probe'),
          await builtPlugin('spec/fixtures/legacy'),
          await builtPlugin('spec/fixtures/umbraco-api', { withBackoffice: true }),
        ],
      }),
      { startsBlank: true },
    );
    let page, user, site, home;
    beforeEach(() => {
      ({ page, user } = session);
      ({ site } = session.preview);
      [home] = site.documents;
    });
    const storedBlock = () => valuesOf(home.values.blocks.contentData[0]);
    const text = () => page.getByRole('textbox', { name: 'Text', exact: true });
    const item = () => page.getByLabel('Item 1');
    const shown = async () => [await text().inputValue(), await item().inputValue()];
    const entityIn = (id) => async () => JSON.parse((await page.locator(id).textContent()) || '{}');

    async function openHome() {
      await session.restart();
      await user.openDocument('Home');
      await user.letEditorSettle();
    }

    it("keep each language's value to itself, and know which one is being edited", async () => {
      Object.assign(site, { variesByCulture: true, properties: [NOTE, LIST] });
      home.values = { note: note('one'), list: list('first') };
      home.translations = { 'da-DK': { name: 'Hjem', values: { note: note('en'), list: list('første') } } };
      const entity = (name, culture) => ({ type: 'document', key: home.key, name, culture });
      await openHome();
      await eventually(shown, ['one', 'first']);
      await eventually(entityIn('#edited'), entity('Home', 'en-US'));
      await text().fill('two');
      // This editor reports only on a save, so Umbraco 8-13 themselves would lose the text.
      if (host.isModern) await item().fill('second');

      await user.chooseVariant('Danish');
      await eventually(shown, ['en', 'første']);
      await eventually(entityIn('#edited'), entity('Hjem', 'da-DK'));
      await user.letEditorSettle();
      await text().fill('to');
      await item().fill('anden');
      await session.photograph('variants');
      await user.saveVariants();
      expect([home.values, home.translations['da-DK'].values]).toEqual([
        { note: note('two'), list: list(host.isModern ? 'second' : 'first') },
        { note: note('to'), list: list('anden') },
      ]);

      await user.openWorkspaceView('Entity');
      await eventually(entityIn('#entity'), entity('Hjem', 'da-DK'));
    });

    it('store the same value in a block, and know the document around it', async () => {
      const blocks = { ...BLOCKS, block: [NOTE] };
      Object.assign(site, { variesByCulture: false, properties: [blocks] });
      home.values = {};
      await openHome();
      await user.addBlock();
      await text().fill('new');
      await eventually(entityIn('#edited'), { type: 'document', key: home.key, name: 'Home' });
      await user.submitBlock();
      await user.save();
      expect(storedBlock().note).toEqual(note('new'));

      await openHome();
      await user.save();
      expect(storedBlock().note).withContext('in a block that was not opened').toEqual(note('new'));

      const [block] = home.values.blocks.contentData;
      if (block.values)
        block.values.push({ alias: 'list', culture: null, segment: null, value: list('old') });
      else block.list = list('old');
      blocks.block.push(LIST);
      await openHome();
      await user.openBlock();
      await eventually(shown, ['new', 'old']);
      await expectShown(page.getByText(`A list of ${home.key}`));
      await item().fill('changed');
      await text().fill('edited');
      await session.photograph('blocks');
      await user.submitBlock();
      await user.save();
      expect(storedBlock()).toEqual(
        jasmine.objectContaining({ note: note('edited'), list: list('changed') }),
      );
    });

    it("reach their own block's values through Umbraco's dataset context", async () => {
      const title = { alias: 'title', label: 'Title', editor: 'Umbraco.TextBox' };
      const block = [
        { ...title, label: 'Heading' },
        { alias: 'api', label: 'Api', editor: 'Api.Editor' },
      ];
      Object.assign(site, { variesByCulture: false, properties: [title, { ...BLOCKS, block }] });
      home.values = { title: 'Of the page' };
      await openHome();
      await user.addBlock();
      await user.modal().getByRole('textbox').last().fill('Typed');
      await user.modal().getByText('Playing').waitFor();
      const seen = await page.evaluate(async () => {
        const { element, settle, UMB_PROPERTY_DATASET_CONTEXT } = window.api;
        const dataset = await element.getContext(UMB_PROPERTY_DATASET_CONTEXT);
        const titles = [];
        (await dataset.propertyValueByAlias('title')).subscribe((title) => titles.push(title));
        await dataset.setPropertyValue('title', 'Of the block');
        await settle();
        return titles;
      });
      expect(seen).toEqual(['Typed', 'Of the block']);
      await user.submitBlock();
      await user.save();
      expect([home.values.title, storedBlock().title]).toEqual(['Of the page', 'Of the block']);
    });
  });
}
