import { blockListOf } from '../support/block-lists.js';
import { builtPlugin } from '../support/built.js';
import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

const [SIZE, ROWS, ZONE, DRAFT, PAGES, SLOW] = ['Size', 'Rows', 'Zone', 'Draft', 'Pages', 'Slow'].map(
  (name) => ({
    alias: name.toLowerCase(),
    label: name,
    editor: `Saves.${name}`,
  }),
);

const rows = (...texts) => ({ rows: texts.map((text) => ({ text })) });

/** From 15, a block keeps its values in a list. */
function firstBlockOf(list) {
  const block = list?.contentData[0] ?? {};
  const { size, rows, draft } = block.values
    ? Object.fromEntries(block.values.map(({ alias, value }) => [alias, value]))
    : block;
  return { size, rows, draft };
}

/** Runs in the page. Gives the alias of the property in whose row each element is shown. */
function propertiesAround(elements) {
  const aliasAround = (node) =>
    node?.localName === 'umb-property'
      ? node.alias
      : node && aliasAround(node.assignedSlot ?? node.parentNode ?? node.host);
  return elements.map(aliasAround);
}

/** Gives a session whose `useSite` prepares the site for a `describe`. They share one preview, as a server starts slowly. */
function useEditors(host) {
  const session = useBackoffice(host, async () => ({ plugins: [await builtPlugin('spec/fixtures/saves')] }), {
    startsBlank: true,
  });
  const field = (name) => session.page.getByLabel(name, { exact: true });
  return Object.assign(session, {
    field,
    /** `prepare` gives the site its properties and its starting content, and the page is then loaded afresh. */
    useSite(prepare) {
      beforeAll(async () => {
        const { site } = session.preview;
        site.variesByCulture = false;
        for (const document of site.documents) Object.assign(document, { values: {}, translations: {} });
        prepare(site);
        await session.restart();
      });
    },
    stored: (index, alias) => () => session.preview.site.documents[index].values[alias],
    heard: () => session.page.evaluate(() => window.heard),
    async open(name) {
      await session.user.openDocument(name);
      await session.user.letEditorSettle();
      await session.page.evaluate(() => window.heard?.splice(0));
    },
    async addRows(count, text) {
      for (let row = 0; row < count; row++)
        await session.page.getByRole('button', { name: 'Add a row' }).click();
      await field('Row 1').fill(text);
    },
    async openInfo() {
      await session.user.openWorkspaceView('Info');
      await expectGone(field('Draft text'));
    },
  });
}

for (const host of HOSTS) {
  describe(`A save of AngularJS editors, on ${host.name},`, () => {
    const session = useEditors(host);
    const isFourteen = host.options.umbraco === 14;

    describe('in a document,', () => {
      session.useSite((site) => {
        site.properties = [{ ...SIZE, mandatory: true }, ROWS, ZONE, DRAFT, SLOW];
      });
      const { field, stored, heard, open, addRows } = session;

      it('publishes a mandatory default, and stores a drop that no digest has seen', async () => {
        const { page, user } = session;
        await open('Home');
        const dataTransfer = await page.evaluateHandle(() => new DataTransfer());
        await dataTransfer.evaluate((data) => data.setData('text/plain', 'Opening hours'));
        await page.getByText('Drop text here').dispatchEvent('drop', { dataTransfer });
        await eventually(() => field('Which size').inputValue(), 'string:medium');
        await user.publish();
        await eventually(stored(0, 'size'), 'medium');
        await eventually(stored(0, 'zone'), 'Opening hours');
        await eventually(heard, ['publish', 'submitted']);
      });

      it('tidies once for each save, also from another tab, where an editor keeps its state', async () => {
        const { user } = session;
        await open('Products');
        await addRows(3, 'Milk');
        await field('Draft text').fill('Kept');
        // The stand-in server for 8-13 has no Info tab.
        if (host.isModern) {
          await session.openInfo();
          await user.openWorkspaceView('Content');
        }
        await expectShown(field('Row 3'));
        expect([await field('Draft text').inputValue(), await heard()]).toEqual(['Kept', []]);

        await field('Slow').fill('Typed');
        if (host.isModern) await session.openInfo();
        await user.save();
        const values = { size: 'medium', rows: rows('Milk'), draft: { text: 'Kept' }, slow: 'Typed' };
        for (const [alias, value] of Object.entries(values)) await eventually(stored(1, alias), value);
        await eventually(heard, ['save', 'submitted']);
        await user.save();
        await eventually(heard, ['save', 'submitted', 'save', 'submitted']);
      });

      // Umbraco 14 never asks.
      if (!isFourteen) {
        it('asks before an edit is left, and not when the page was only opened or has been saved', async () => {
          const { page, user } = session;
          await open('Contact');
          await expectShown(field('Which size'));
          await open('Home');
          await field('Draft text').fill('Unseen by Umbraco');
          await user.clickInTree('Contact');
          await user.answerDiscardChanges(false);
          await user.save();
          await eventually(stored(0, 'draft'), { text: 'Unseen by Umbraco' });
          await eventually(heard, ['save', 'submitted']);
          await open('Contact');
          expect(await page.getByRole('button', { name: /^Discard/ }).count()).toBe(0);
          expect(stored(2, 'size')()).toBeUndefined();
        });
      }

      if (host.isModern) {
        it('collects what a Lit editor has not reported, though it keeps the focus', async () => {
          await open('Home');
          await field('Slow').fill('By keyboard');
          await session.user.saveButton().dispatchEvent('click');
          await eventually(stored(0, 'slow'), 'By keyboard');
        });
      }
    });

    describe('with the integer ids of 13,', () => {
      const value = { pages: [1002, 1003] };
      session.useSite((site) => {
        site.properties = [PAGES, SIZE];
        site.documents[0].values = { pages: value };
      });

      it('keeps them, and says on its own row if they are refused', async () => {
        const { page, user, stored } = session;
        await session.open('Home');
        if (host.isModern) {
          session.expectError(/"1002\\?" is not a key/);
          await expectShown(page.getByText('"1002" is not a key'));
          await expectShown(page.getByText('a save leaves its value as it is'));
        } else await expectShown(page.getByText('Found 2 pages'));
        await session.field('Which size').selectOption('small');
        const rowsWithNotices = await page.locator('p[role=alert]').evaluateAll(propertiesAround);
        expect(rowsWithNotices).toEqual(host.isModern ? ['pages', 'pages'] : []);
        await session.photograph('stopped editor');
        await user.save();
        await eventually(stored(0, 'size'), 'small');
        expect(stored(0, 'pages')()).toEqual(value);
      });
    });

    // The stand-in for 8-13 has neither languages in its editor nor blocks, so the rest is not defined for it.
    if (!host.isModern) return;

    describe('in blocks,', () => {
      const list = { editor: 'Umbraco.BlockList', block: [{ ...SIZE, mandatory: true }, ROWS, DRAFT] };
      const values = (text) => ({ size: 'medium', rows: rows(text), draft: { text } });

      describe('in a dialog,', () => {
        session.useSite((site) => (site.properties = [{ ...list, alias: 'blocks', label: 'Blocks' }]));

        it('happens when the dialog is submitted', async () => {
          const { user, field, stored, heard } = session;
          await session.open('Home');
          await user.addBlock();
          await session.addRows(2, 'Tea');
          await field('Draft text').fill('Tea');
          await user.submitBlock();
          await expectShown(session.page.locator('umb-block-list-entry'));
          await user.letEditorSettle();
          await user.save();
          await eventually(() => firstBlockOf(stored(0, 'blocks')()), values('Tea'));
          expect((await heard()).filter((event) => event === 'save')).toEqual(['save']);
        });
      });

      describe('inline,', () => {
        session.useSite((site) => {
          site.properties = [
            { ...list, alias: 'blocks', label: 'Blocks', config: { useInlineEditingAsDefault: true } },
          ];
          site.documents[0].values = { blocks: blockListOf(host, [{}]) };
        });

        it('happens with the save of the page, also from another tab', async () => {
          const { page, user, field, stored, heard } = session;
          const block = () => firstBlockOf(stored(0, 'blocks')());
          await session.open('Home');
          await page.locator('umb-inline-list-block #open-part').click();
          await session.addRows(2, 'Tea');
          await field('Draft text').fill('Tea');
          await session.photograph('inline block');
          await user.save();
          await eventually(block, values('Tea'));
          await eventually(heard, ['save', 'submitted']);

          await session.addRows(1, 'Milk');
          await field('Draft text').fill('Milk');
          await session.openInfo();
          await user.save();
          await eventually(block, values('Milk'));
          await eventually(heard, ['save', 'submitted', 'save', 'submitted']);
        });
      });
    });

    describe('in several languages,', () => {
      session.useSite((site) => {
        Object.assign(site, { variesByCulture: true, properties: [SIZE, DRAFT] });
        for (const document of site.documents)
          document.translations = { 'da-DK': { name: document.name, values: {} } };
      });
      const both = (index) => () => {
        const { values, translations } = session.preview.site.documents[index];
        return [values, translations['da-DK'].values];
      };
      const values = (text) => ({ size: 'medium', draft: { text } });

      async function typeInDanish(text) {
        await session.user.chooseVariant('Danish');
        await eventually(() => session.field('Draft text').inputValue(), '');
        await session.user.letEditorSettle();
        await session.field('Draft text').fill(text);
      }

      it('takes each language that was edited, and leaves one that was only seen', async () => {
        const { user, field } = session;
        await session.open('Home');
        await field('Draft text').fill('Hello');
        await typeInDanish('Hej');
        await user.saveVariants();
        await eventually(both(0), [values('Hello'), values('Hej')]);

        await session.restart();
        await session.open('Products');
        await expectShown(field('Draft text'));
        await typeInDanish('Varer');
        await user.saveVariants();
        await eventually(both(1), [{}, values('Varer')]);
      });
    });
  });
}
