import { join } from 'node:path';
import fc from 'fast-check';
import { Labels } from '../../../dist/tooling/vite-plugin/classic/labels.js';
import { readLanguageFile } from '../../../dist/tooling/read/language-file.js';
import { buildProject, createProject, dashboard } from './project.js';

const xml = (text) =>
  `<?xml version="1.0"?>\r\n<language><!-- texts --><area alias="shop"><key alias="name"><![CDATA[${text}]]></key></area></language>`;
const classicTexts = async ({ folder }, culture) =>
  (await readLanguageFile(join(folder, `lang/${culture}.xml`))).texts;

describe("A plugin's texts", () => {
  it('reach both hosts from existing XML files, with the labels where 8-13 look for them', async () => {
    const project = await buildProject([dashboard('Shop.A', { meta: { label: '#shop_name' } })], {
      'Lang/en-US.xml': `\ufeff${xml('Shop & <b>')}`,
      'public/old/lang/DA_dk.XML': Buffer.from(`\ufeff${xml('Købmand')}`, 'utf16le'),
    });
    expect(await classicTexts(project, 'en')).toEqual({
      shop: { name: 'Shop & <b>' },
      dashboardTabs: { 'Shop.A': 'Shop & <b>' },
    });
    expect((await classicTexts(project, 'da-dk')).dashboardTabs).toEqual({ 'Shop.A': 'Købmand' });
    const localizations = (await project.modern()).extensions.filter(({ type }) => type === 'localization');
    expect(
      Object.fromEntries(localizations.map(({ meta }) => [meta.culture, meta.localizations.shop.name])),
    ).toEqual({
      'en-us': 'Shop & <b>',
      en: 'Shop & <b>',
      'da-dk': 'Købmand',
      da: 'Købmand',
    });
    expect(new Set(localizations.map(({ alias }) => alias)).size).toBe(4);
  });

  it('reach both hosts from a dictionary, which says so when a text is a function', async () => {
    const project = await buildProject(
      [
        {
          type: 'localization',
          alias: 'Shop.En',
          name: 'English',
          js: './src/en.ts',
          meta: { culture: 'en' },
        },
      ],
      {
        'src/en.ts': "export default { shop: { name: 'Shop', items: (count: number) => `${count} items` } };",
      },
    );
    expect(await classicTexts(project, 'en')).toEqual({ shop: { name: 'Shop', items: '%0% items' } });
    expect(await project.read((await project.modern()).extensions[0].js)).toContain('=>');
    expect(project.warnings).toEqual([jasmine.stringContaining('shop_items is a function')]);
  });

  it("add no language to Umbraco's list, and give a region its own text whichever file is read first", () => {
    const dictionary = (culture, shop) => ({ culture, texts: { shop } });
    const { files } = new Labels([
      dictionary('de', { name: 'Laden', cart: 'Korb' }),
      dictionary('de-ch', { name: 'Lädeli' }),
      dictionary('fi-fi', { name: 'Kauppa' }),
    ]);
    const summary = files.map(([name, xml]) => [
      name,
      [...xml.matchAll(/(?<=culture=")[\w-]+|(?<=">)\p{L}+/gu)].join(),
    ]);
    expect(Object.fromEntries(summary)).toEqual({
      en: 'en-GB',
      de: 'de-DE,Korb',
      'de-de': 'de-DE,Laden',
      'de-ch': 'de-CH,Lädeli',
      fi: 'fi-FI,Kauppa',
      'fi-fi': 'fi-FI,Kauppa',
    });
  });

  it('come back whole from the XML that the build writes', async () => {
    const project = await createProject([]);
    const text = fc
      .string({
        unit: fc.oneof(
          fc.constantFrom(...'<>&"\' \t\r\n%{}', ']]>', '&amp;'),
          fc.string({ unit: 'grapheme', maxLength: 1 }),
        ),
        minLength: 1,
      })
      .filter(Boolean);
    const roundTrip = fc.asyncProperty(text, text, text, async (area, key, value) => {
      const texts = { [area]: { [key]: value } };
      await project.write({ 'en.xml': new Labels([{ culture: 'en', texts }]).files[0][1] });
      expect((await readLanguageFile(join(project.root, 'en.xml'))).texts).toEqual(texts);
    });
    await fc.assert(roundTrip, { seed: 8_18, numRuns: 150 });
  });
});
