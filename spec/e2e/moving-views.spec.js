import { blockListOf, valuesInBlockList } from '../support/block-lists.js';
import { eventually, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';
import { widgetsPlugin } from '../support/widgets-plugin.js';

const DATE = { alias: 'date', label: 'Date', editor: 'Widgets.Date' };
const BLOCKS = { alias: 'blocks', label: 'Blocks', editor: 'Umbraco.BlockList', block: [DATE] };

for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`AngularJS editors, on ${host.name},`, () => {
    const session = useBackoffice(host, async () => ({ plugins: [await widgetsPlugin()] }));
    let page, user, site, home;
    beforeEach(() => {
      ({ page, user } = session);
      ({ site } = session.preview);
      [home] = site.documents;
    });

    const fields = () => page.locator('.date');
    const values = () => fields().evaluateAll((inputs) => inputs.map(({ value }) => value));

    /** Some versions move an open block, and others make it anew and closed. */
    async function valuesWhenOpen() {
      const closed = page.locator('umb-inline-list-block #open-part:has(uui-symbol-expand:not([open]))');
      while ((await closed.count()) > 0) await closed.first().click();
      return values();
    }

    /** Umbraco's sorter acts on a move only in a later frame, so the mouse keeps moving until it has. */
    async function dragLastBlockToTop() {
      const entries = page.locator('umb-block-list-entry');
      const keyOf = (entry) => entry.evaluate(({ layout, contentKey }) => contentKey ?? layout.contentKey);
      const [key, { x, y }] = [await keyOf(entries.last()), await entries.first().boundingBox()];
      await entries.last().hover({ position: { x: 200, y: 20 } });
      await page.mouse.down();
      await eventually(async () => {
        for (const below of [25, 5]) await page.mouse.move(x + 200, y + below, { steps: 2 });
        return keyOf(entries.first());
      }, key);
      await page.mouse.up();
    }

    async function pickDay(field, day) {
      await field.click();
      await page.locator('#ui-datepicker-div').getByText(String(day), { exact: true }).click();
    }

    // In an inline block that has moved, Umbraco 14 itself shows no properties, and 15 shows them empty.
    if (host.options.umbraco > 15) {
      it('in inline blocks keep their place and their value when the blocks are sorted', async () => {
        site.properties = [{ ...BLOCKS, config: { useInlineEditingAsDefault: true } }];
        home.values = { blocks: blockListOf(host, [{ date: '2030-05-01' }, { date: '2030-05-02' }]) };
        await user.openDocument('Home');
        await user.letEditorSettle();
        await eventually(valuesWhenOpen, ['2030-05-01', '2030-05-02']);
        await pickDay(fields().last(), 12);

        await dragLastBlockToTop();
        await eventually(valuesWhenOpen, ['2030-05-12', '2030-05-01']);
        await session.photograph('sorted');
        const [top, bottom] = [await fields().first().boundingBox(), await fields().last().boundingBox()];
        expect(top.y).toBeLessThan(bottom.y);

        await pickDay(fields().first(), 13);
        await user.save();
        expect(valuesInBlockList(home.values.blocks)).toEqual([
          { date: '2030-05-13' },
          { date: '2030-05-01' },
        ]);
      });
    }

    it("in a block's dialog show a popup above it", async () => {
      const contact = site.documents[2];
      site.properties = [BLOCKS];
      await session.restart();
      await user.openDocument(contact.name);
      await user.addBlock();
      await expectShown(fields());
      await user.letEditorSettle();
      await pickDay(fields(), 14);
      await user.submitBlock();
      await user.save();
      expect(valuesInBlockList(contact.values.blocks)).toEqual([{ date: '2030-05-14' }]);
    });

    it('in the split view stand side by side, and each saves its own language', async () => {
      Object.assign(site, { variesByCulture: true, properties: [DATE] });
      home.values = { date: '2030-05-01' };
      home.translations = { 'da-DK': { name: 'Hjem', values: { date: '2030-05-02' } } };
      await session.restart();
      await user.openDocument('Home');
      await eventually(values, ['2030-05-01']);
      await page.evaluate(() =>
        history.pushState(null, '', location.href.replace('/en-US', '/en-US_&_da-DK')),
      );
      await eventually(values, ['2030-05-01', '2030-05-02']);
      await user.letEditorSettle();
      const [left, right] = [await fields().first().boundingBox(), await fields().last().boundingBox()];
      expect(left.x + left.width).toBeLessThan(right.x);

      await pickDay(fields().first(), 15);
      await pickDay(fields().last(), 16);
      await session.photograph('split view');
      await user.saveVariants();
      expect([home.values.date, home.translations['da-DK'].values.date]).toEqual([
        '2030-05-15',
        '2030-05-16',
      ]);
    });
  });
}
