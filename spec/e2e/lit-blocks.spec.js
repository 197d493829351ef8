import { builtPlugin } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';
import { addLitBlocks, CARD, keyAt } from '../support/lit-blocks-site.js';

/** From 15, a block keeps its values in a list. */
const valuesOf = ({ values, udi, key, contentTypeKey, ...flat }) =>
  values ? Object.fromEntries(values.map(({ alias, value }) => [alias, value])) : flat;

/** The values of every block in a stored value, nested ones too. The hosts add notes of their own to the rest. */
const blocksIn = ({ contentData, settingsData }) =>
  [...contentData, ...settingsData]
    .map(valuesOf)
    .map((values) => (values.notes ? { ...values, notes: blocksIn(values.notes) } : values));

for (const host of HOSTS) {
  describe(`A Lit block view, on ${host.name},`, () => {
    const session = useBackoffice(
      host,
      async () => ({ plugins: [await builtPlugin('spec/fixtures/lit-blocks', { withBackoffice: true })] }),
      { startsBlank: true },
    );
    let page, user, site, major, hasRichText;
    const card = (title, within = page) => within.getByRole('article', { name: title, exact: true });
    const propertiesOf = (title, ...names) =>
      card(title).evaluate(
        (article, wanted) =>
          Object.fromEntries(wanted.map((name) => [name, article.getRootNode().host[name]])),
        names,
      );
    const stored = (alias) =>
      blocksIn(site.documents[0].values[alias].blocks ?? site.documents[0].values[alias]);

    const isDirty = () => page.locator('form[name=contentForm].ng-dirty').count().then(Boolean);

    async function editIn(link, field, text) {
      await link.click();
      await user.property(field).getByRole('textbox').fill(text);
      await user.submitBlock();
    }

    // Each spec has blocks of its own to change, so they share a page.
    beforeEach(async () => {
      ({ page, user } = session);
      ({ site } = session.preview);
      if (major && (await card('First').isVisible())) return;
      if (host.options.client) await session.restart();
      major = host.options.umbraco ?? (await user.readMajor());
      hasRichText = host.isReal && major === 13;
      addLitBlocks(site, { major, hasRichText, hasSorting: !!host.options.client });
      await session.restart();
      await user.openDocument('Home');
      await user.letEditorSettle();
    });

    it("gets its block as Umbraco 17 gives it, with the values in 17's shapes", async () => {
      await expectShown(card('First').getByText('Card: First, calm'));
      const label = card('First').locator('umb-ufm-render');
      await eventually(() => label.evaluate(({ shadowRoot }) => shadowRoot.textContent.trim()), 'A card');
      await expectShown(card('First').locator('uui-icon svg'));
      await session.photograph('lit-blocks');
      const { content, layout, blockType, config, ...rest } = await propertiesOf(
        'First',
        ...['content', 'layout', 'blockType', 'config', 'settings', 'label', 'icon', 'index'],
      );
      expect(content).toEqual(
        jasmine.objectContaining({ title: 'First', isOn: true, page: site.documents[1].key }),
      );
      expect(blocksIn(content.notes)).toEqual([{ isOn: true }]);
      expect(blockType.contentElementTypeKey).toBe(CARD);
      expect([config.showContentEdit, config.showSettingsEdit]).toEqual([true, true]);
      // 14 has UDIs where later versions have keys.
      if (major === 14) return;
      expect(content.notes.contentData[0].key).toBe(keyAt(102));
      expect(layout).toEqual(jasmine.objectContaining({ contentKey: keyAt(100), settingsKey: keyAt(101) }));
      expect(rest).toEqual({
        settings: { tone: 'calm' },
        label: 'A card',
        icon: 'icon-box',
        // 15 tells no view its index.
        index: major === 15 ? undefined : 0,
      });
    });

    it('is chosen by data type, weight and editor', async () => {
      await expectShown(card('Third').getByText('Teaser: Third'));
      await expectShown(card('First').getByText('Card: First'));
      // The list has a row too, but that view is for grids.
      await eventually(() => page.locator('lit-blocks-frame').count(), major < 10 ? 0 : 1);
    });

    it('changes nothing by being shown', async () => {
      const aliases = site.properties.map(({ alias }) => alias);
      const before = aliases.map(stored);
      await user.save();
      expect(aliases.map(stored)).toEqual(before);
      await expectShown(card('First'));
      if (!host.isModern) expect(await isDirty()).toBeFalse();
    });

    it('opens the editors by its links, also in a list that edits inline, and follows the changes', async () => {
      await editIn(card('Third').getByRole('link', { name: 'Change' }), 'Title', 'Changed');
      await editIn(card('Changed').getByRole('link', { name: 'Adjust' }), 'Tone', 'loud');
      await expectShown(page.getByText('Teaser: Changed, loud'));
      await editIn(card('Changed').getByRole('link', { name: 'Change' }), 'Title', 'Third');
      await user.save();
      expect(stored('teasers')).toEqual([jasmine.objectContaining({ title: 'Third' }), { tone: 'loud' }]);
    });

    it("writes and deletes through the entry's context", async () => {
      // From 15, what Umbraco's own setContentPropertyValue writes is neither shown nor saved.
      if (major < 15) {
        await card('Second').getByRole('button', { name: 'On' }).click();
        await expectShown(card('Second').getByRole('button', { name: 'Off' }));
        if (!host.isModern) expect(await isDirty()).toBeTrue();
        await user.save();
        expect(stored('cards')[1].isOn).toBe(host.isModern ? false : '0');
      }

      await card('Second').getByRole('button', { name: 'Discard' }).click();
      await user.answerConfirm(true);
      await expectGone(card('Second'));
      await user.save();
      expect(stored('cards').flatMap(({ title }) => title ?? [])).toEqual(['First']);
    });

    it('lets a field of its own take the focus', async () => {
      await card('First').getByLabel('Remark').click();
      await page.keyboard.type('1 a');
      expect(await card('First').getByLabel('Remark').inputValue()).toBe('1 a');
    });

    if (host.options.umbraco < 10) return;

    it("shows a grid's areas side by side, with blocks that can be edited", async () => {
      if (major < 10) pending('This client has no Block Grid.');
      await page.getByText('A row of 2 areas').waitFor();
      await editIn(card('Right').getByRole('link', { name: 'Adjust' }), 'Tone', 'warm');
      await expectShown(page.getByText('Card: Right, warm'));
      await user.save();
      await expectShown(page.getByText('Card: Left, calm'));
      await eventually(
        async () => {
          const [left, right] = [await card('Left').boundingBox(), await card('Right').boundingBox()];
          return { isLevel: left.y === right.y, isBeside: right.x >= left.x + left.width };
        },
        { isLevel: true, isBeside: true },
      );
      await card('Left').scrollIntoViewIfNeeded();
      await session.photograph('lit-blocks grid');
      const { layout } = await propertiesOf('Right', 'layout');
      expect(layout).toEqual(jasmine.objectContaining({ columnSpan: 6, rowSpan: 1 }));
    });

    if (!host.options.client) return;

    it('is the handle by which a list sorts, and learns its new index', async () => {
      await card('Lower').hover({ position: { x: 20, y: 30 } });
      await page.mouse.down();
      const to = await card('Upper').boundingBox();
      await page.mouse.move(to.x + 20, to.y + 5, { steps: 12 });
      await page.mouse.up();
      await eventually(() => propertiesOf('Lower', 'index'), { index: 0 });
    });

    it("gives way to a grid's sort mode, and comes back with its areas", async () => {
      if (major < 10) pending('This client has no Block Grid.');
      const grid = user.property('grid');
      await grid.hover();
      await grid.locator('.umb-property-actions__toggle').click();
      await grid.getByRole('button', { name: 'Sort mode' }).click();
      await expectGone(card('Left'));
      await eventually(() => grid.locator('.blockelement-gridsortblock-editor:visible').count(), 3);
      await grid.getByRole('button', { name: 'End sort mode' }).last().click();
      await expectShown(card('Left'));
    });

    it("has its styles in a rich text's frame, and is edited there", async () => {
      if (!hasRichText) pending('This client has no blocks in rich text.');
      const inText = card('In text', page.frameLocator('.tox-edit-area__iframe'));
      await editIn(inText.getByRole('link', { name: 'Adjust' }), 'Tone', 'quiet');
      await expectShown(inText.getByText('Card: In text, quiet'));
      await user.save();
      await editIn(inText.getByRole('link', { name: 'Adjust' }), 'Tone', 'quieter');
      await expectShown(inText.getByText('Card: In text, quieter'));
      await session.photograph('lit-blocks text');
      expect(await inText.evaluate((article) => getComputedStyle(article).paddingLeft)).toBe('12px');
      await user.save();
      expect(stored('text')[1]).toEqual({ tone: 'quieter' });
    });
  });
}
