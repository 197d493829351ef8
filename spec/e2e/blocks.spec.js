// The example site's AngularJS block views, wrapped, on Umbraco 14+.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { readInput } from '../../dist/tooling/migrate/site/read-input.js';
import { wrapPlugin } from '../../dist/tooling/migrate/wrap-plugin.js';
import { addSiteBlocks } from '../../dist/tooling/preview/blocks/add-site-blocks.js';
import { createSampleSite } from '../../dist/tooling/preview/sample-site.js';
import { valuesInBlockList } from '../support/block-lists.js';
import { REPOSITORY, scratchFolder } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const DAY_TYPE = 'ba4e0000-0000-4000-8000-000000000007';

let wrapping;

async function wrapBakery() {
  const project = join(scratchFolder(), 'Bakery');
  cpSync(join(REPOSITORY, 'examples/site'), project, { recursive: true });
  cpSync(join(REPOSITORY, 'spec/fixtures/block-probe'), join(project, 'App_Plugins/Probe'), {
    recursive: true,
  });
  const old = await readInput(project, { 'block-view': [`Probe/day.html,type=${DAY_TYPE}`] });
  return { old, plugins: await wrapPlugin(old, scratchFolder()) };
}

for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`AngularJS block views on ${host.name}`, () => {
    const site = createSampleSite();
    const [home] = site.documents;
    const session = useBackoffice(host, async () => {
      const { old, plugins } = await (wrapping ??= wrapBakery());
      addSiteBlocks(site, old.schema, host.options.umbraco);
      return { plugins, site, webRoots: old.site.webRoots };
    });
    let page, user;

    const styleOf = (locator, name) =>
      locator.evaluate((element, name) => getComputedStyle(element)[name], name);
    const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ').trim();
    const day = () => textOf(page.locator('.day output'));
    const area = (alias) => page.locator(`umb-block-grid-entries[slot=${alias}]`);
    const field = (label) => user.modal().locator(user.property(label)).locator('input');
    const press = (name) => page.getByRole('button', { name, exact: true }).click();

    async function retype(label, text) {
      await field(label).waitFor();
      await user.letEditorSettle();
      await field(label).fill(text);
      await user.submitBlock();
    }

    beforeEach(async () => {
      ({ page, user } = session);
      await page.setViewportSize({ width: 1400, height: 1700 });
      if (!page.url().includes('/document/edit/')) await user.openDocument('Home');
    });

    it("show their data in 13's shapes, in the view that their data type names", async () => {
      await eventually(() => textOf(page.locator('.card')), 'Sample title €3.00 Links to Products');
      await eventually(() => textOf(page.locator('.hours')), 'Opening hours Sample weekday: open');
      await eventually(() => textOf(page.locator('.product-row span')), '€3.00');
      await eventually(() => page.locator('.hero img').getAttribute('src'), site.media[2].url);
      await expectShown(page.locator('.text p', { hasText: 'Sample body' }));
      // Specials has the same kind of block as Menu, and no view for it.
      await expectShown(user.property('Specials').locator('umb-ref-list-block'));
      expect(await page.locator('.product-row').count()).toBe(1);
      // Before 16, UFM cannot count.
      if (host.options.umbraco >= 16)
        await expectShown(page.getByRole('button', { name: '1. Sample title' }));
      await session.photograph('block views');
    });

    it('are in a shadow root with their stylesheet where 13 put them in one, and else in the document', async () => {
      const isInDocument = (selector) => page.evaluate((given) => !!document.querySelector(given), selector);
      await eventually(() => styleOf(page.locator('.card'), 'backgroundColor'), 'rgb(253, 246, 233)');
      await eventually(() => styleOf(page.locator('.hours'), 'fontFamily'), 'Georgia, serif');
      await eventually(() => styleOf(page.locator('.product-row'), 'display'), 'flex');
      expect(await styleOf(page.locator('.hero'), 'backgroundColor')).toBe('rgb(107, 62, 38)');
      expect(await Promise.all(['.card', '.hours', '.product-row'].map(isInDocument))).toEqual([
        false,
        false,
        true,
      ]);

      const [left, right] = [await area('left').boundingBox(), await area('right').boundingBox()];
      expect(right.y).toBe(left.y);
      expect(right.x).toBeGreaterThan(left.x + left.width);
    });

    it('store nothing by being shown or opened, although one changes its block as it starts', async () => {
      await eventually(day, 'SAMPLE WEEKDAY, started as Sample weekday, closed 0, day 0');
      const before = JSON.stringify(home.values);
      await press('Open day');
      await eventually(() => field('Weekday').inputValue(), 'Sample weekday');
      await user.cancelPicker();
      await user.save();
      expect(valuesInBlockList(home.values.blocksDays)).toEqual([
        { weekday: 'Sample weekday', closed: false },
      ]);
      expect(JSON.stringify(home.values)).not.toContain('SAMPLE WEEKDAY');
      expect(valuesInBlockList(home.values.blocksMenu)[0]).toEqual(
        valuesInBlockList(JSON.parse(before).blocksMenu)[0],
      );
    });

    it("store what the user changes in 14's shapes, and refuse by name what has none", async () => {
      await page.getByLabel('Sold out').check();
      await press('Close day');
      session.expectError('This change to block.data.closed');
      await press('Spoil day');
      await expectShown(page.getByRole('alert').filter({ hasText: '"maybe" is not "1" or "0"' }));
      await eventually(day, 'SAMPLE WEEKDAY, started as Sample weekday, closed 1, day 0');
      await user.save();
      expect(valuesInBlockList(home.values.blocksDays)).toEqual([
        { weekday: 'Sample weekday', closed: true },
      ]);
      expect(valuesInBlockList(home.values.blocksMenu)[0]).toEqual({
        title: 'Sample title',
        price: 3,
        soldOut: true,
        page: site.documents[1].key,
      });
    });

    it('show a late error in the block whose code has met it, although another is in use', async () => {
      session.expectError('noSuchService');
      await press('Fail later');
      await page.getByLabel('Sold out').focus();
      const alert = page.getByRole('alert').filter({ hasText: 'noSuchService' });
      expect(await alert.evaluate(({ parentNode }) => !!parentNode.querySelector('.day'))).toBeTrue();
    });

    it('follow an edit at once, start again after a save as on 13, and can delete their block', async () => {
      await press('Open day');
      await retype('Weekday', 'Monday');
      await eventually(day, 'Monday, started as Sample weekday, closed 1, day 0');
      await user.save();
      if (host.options.umbraco > 14) await eventually(day, 'MONDAY, started as Monday, closed 1, day 0');

      await press('Delete day');
      await user.answerConfirm(true);
      await expectGone(page.locator('.day'));
    });

    it('have areas whose blocks are added, edited, sorted, saved and loaded again', async () => {
      const kindsIn = (alias) =>
        area(alias)
          .locator('umb-block-grid-entry')
          .evaluateAll((entries) => entries.map(({ dataset }) => dataset.contentElementTypeAlias));
      const card = () => area('offer').locator('.card');
      await page.evaluate(() => (window.hasStayed = true));

      // The hero stops every click in its area, and opens its own editor on any other.
      const add = area('offer').locator('uui-button-inline-create').last();
      await add.hover();
      await add.locator('a').click();
      await user.modal().locator('uui-card-block-type').getByText('Product').click();
      await retype('Title', 'Rye loaf');
      await eventually(() => textOf(card().locator('h3')), 'Rye loaf');
      await card().click();
      await retype('Title', 'Spelt loaf');
      const added = await kindsIn('offer');
      expect(added.toSorted()).toEqual(['product', 'text']);

      const { x, y } = await area('offer').boundingBox();
      await area('offer').locator('umb-block-grid-entry').last().hover();
      await page.mouse.down();
      await eventually(async () => {
        for (const below of [30, 12]) await page.mouse.move(x + 200, y + below, { steps: 2 });
        return kindsIn('offer');
      }, added.toReversed());
      await page.mouse.up();
      await user.save();
      expect(await page.evaluate(() => window.hasStayed)).toBeTrue();

      await session.restart();
      await user.openDocument('Home');
      await eventually(() => textOf(card().locator('h3')), 'Spelt loaf');
      expect(await kindsIn('offer')).toEqual(added.toReversed());
      await session.photograph('block areas');
    });
  });
}
