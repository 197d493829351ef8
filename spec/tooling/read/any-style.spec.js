import { join } from 'node:path';
import fc from 'fast-check';
import JSON5 from 'json5';
import { readSourcePackage } from '../../../dist/tooling/vite-plugin/source-package.js';
import { InputError } from '../../../dist/tooling/read/input-error.js';
import { readLanguageFile } from '../../../dist/tooling/read/language-file.js';
import { readPackageManifest } from '../../../dist/tooling/read/package-manifest.js';
import { useTempFolder } from '../temp-folder.js';

const RUNS = { seed: 1317, numRuns: 100 };
const text = fc
  .string({ unit: 'grapheme', minLength: 1, maxLength: 8 })
  .filter((value) => value.trim() === value && !value.includes(']]>'));

const encoding = fc.constantFrom(
  (content) => Buffer.from(content),
  (content) => Buffer.from(`\ufeff${content}`),
  (content) => Buffer.from(`\ufeff${content.replaceAll('\n', '\r\n')}`, 'utf16le'),
  (content) => Buffer.from(`\ufeff${content}`, 'utf16le').swap16(),
);
const capitalize = (json) =>
  json.replace(/^( *")([a-z])(?=\w*": )/gm, (_, start, first) => start + first.toUpperCase());
const jsonStyle = fc.constantFrom(
  (value) => JSON.stringify(value),
  (value) => capitalize(JSON.stringify(value, null, 2)),
  (value) => `// A comment\n${JSON5.stringify(value, null, '\t')} /* and another */\n`,
);

describe('In any encoding and style', () => {
  const write = useTempFolder();

  it('both kinds of manifest read the same', async () => {
    const sameManifest = fc.asyncProperty(
      text,
      fc.integer(),
      jsonStyle,
      encoding,
      async (alias, weight, style, encode) => {
        const root = await write({
          'package.manifest': encode(style({ dashboards: [{ alias, weight, view: '~/a.html' }] })),
          'umbraco-package.json': encode(
            style({ name: 'Shop', extensions: [{ type: 'icons', alias, name: alias, weight }] }),
          ),
        });
        const { dashboards } = await readPackageManifest(join(root, 'package.manifest'));
        const { extensions } = await readSourcePackage({ root, publicDir: '' });
        expect([...dashboards, ...extensions]).toEqual([
          jasmine.objectContaining({ alias, weight, view: '/a.html' }),
          jasmine.objectContaining({ alias, weight }),
        ]);
      },
    );
    await fc.assert(sameManifest, RUNS);
  });

  it('a language file reads the same', async () => {
    const xmlStyle = fc.constantFrom(
      (value) => `<![CDATA[${value}]]>`,
      (value) =>
        `<!-- a comment -->${[...value].map((character) => `&#${character.codePointAt(0)};`).join('')}`,
    );
    const sameTexts = fc.asyncProperty(
      text,
      xmlStyle,
      encoding,
      fc.constantFrom('da-DK', 'da_dk', 'DA-dk.user'),
      async (value, style, encode, name) => {
        const root = await write({
          [`${name}.xml`]: encode(
            `<language>\n<area alias='a'><key alias="k">${style(value)}</key></area></language>`,
          ),
        });
        expect(await readLanguageFile(join(root, `${name}.xml`))).toEqual({
          culture: 'da-DK',
          texts: { a: { k: value } },
        });
      },
    );
    await fc.assert(sameTexts, RUNS);
  });

  it('a manifest of any shape is read, or refused with its name', async () => {
    const keys = fc.constantFrom(
      'name',
      'extensions',
      'dashboards',
      'type',
      'alias',
      'meta',
      'view',
      'element',
      'conditions',
      'angular',
      '__proto__',
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, 1, '', 'dashboard', true),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(keys, tie('value')),
      ),
    }));
    const refusedClearly = fc.asyncProperty(value, fc.dictionary(keys, value), async (anything, fields) => {
      const entry = { type: 'dashboard', alias: 'A', name: 'A', ...fields };
      const content = JSON.stringify({
        name: 'Shop',
        extensions: [entry, anything],
        dashboards: [entry, anything],
      });
      const root = await write({ 'package.manifest': content, 'umbraco-package.json': content });
      const outcomes = await Promise.allSettled([
        readPackageManifest(join(root, 'package.manifest')),
        readSourcePackage({ root, publicDir: '' }),
      ]);
      return outcomes.every(
        ({ reason }) => !reason || (reason instanceof InputError && reason.message.startsWith(root)),
      );
    });
    await expectAsync(fc.assert(refusedClearly, RUNS)).toBeResolved();
  });
});
