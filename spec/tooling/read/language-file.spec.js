import { join, relative, sep } from 'node:path';
import { findLanguageFiles } from '../../../dist/tooling/read/find-files.js';
import { InputError } from '../../../dist/tooling/read/input-error.js';
import { readLanguageFile } from '../../../dist/tooling/read/language-file.js';
import { useTempFolder } from '../temp-folder.js';

describe('language files', () => {
  const write = useTempFolder();
  const read = async (name, xml) => readLanguageFile(join(await write({ [name]: xml }), name));

  it('joins repeated areas, keeps the first of a repeated key and unwraps CDATA', async () => {
    const { texts } = await read(
      'da.xml',
      `<language><creator/><!-- note -->
        <area alias="a"><key alias="x"><![CDATA[<b>1</b>]]> &amp; 2</key></area>
        <area alias="a"><key alias="x">again</key><key alias="y"/></area>
      </language>`,
    );
    expect(texts).toEqual({ a: { x: '<b>1</b> & 2', y: '' } });
  });

  const cultures = {
    'en_us.xml': 'en-US',
    'DA.XML': 'da',
    'zh-hant-tw.xml': 'zh-Hant-TW',
    'texts.xml': 'sv-SE',
  };
  for (const [name, culture] of Object.entries(cultures)) {
    it(`takes ${name}, with the attribute sv-se, for ${culture}`, async () => {
      expect((await read(name, '<language culture="sv-se"/>')).culture).toBe(culture);
    });
  }

  it('treats __proto__ as an ordinary alias', async () => {
    const xml = '<language><area alias="__proto__"><key alias="__proto__">x</key></area></language>';
    expect(JSON.stringify((await read('en.xml', xml)).texts)).toBe('{"__proto__":{"__proto__":"x"}}');
  });

  it('explains broken XML, another root and an unknown language', async () => {
    await expectAsync(read('en.xml', '<language>\n&</language>')).toBeRejectedWithError(
      InputError,
      /en\.xml:2:.*CDATA/,
    );
    await expectAsync(read('en.xml', '<root/>')).toBeRejectedWithError(InputError, /not <root>/);
    await expectAsync(read('texts.xml', '<language/>')).toBeRejectedWithError(InputError, /en-US\.xml/);
  });

  it('finds lang folders at any depth, but not in dependencies or build output', async () => {
    const wanted = ['a/b/lang/da.xml', 'Lang/en.xml'];
    const others = ['slang/en.xml', 'Lang/notes.txt', 'node_modules/x/lang/en.xml', 'Bin/lang/en.xml'];
    const folder = await write(Object.fromEntries([...wanted, ...others].map((path) => [path, ''])));
    const found = await findLanguageFiles(folder);
    expect(found.map((file) => relative(folder, file).replaceAll(sep, '/'))).toEqual(wanted);
  });
});
