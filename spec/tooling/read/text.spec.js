import { join } from 'node:path';
import fc from 'fast-check';
import { InputError } from '../../../dist/tooling/read/input-error.js';
import { decodeText, readText } from '../../../dist/tooling/read/text.js';
import { useTempFolder } from '../temp-folder.js';

describe('reading text', () => {
  const write = useTempFolder();
  const encoders = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-16 LE': (text) => Buffer.from(text, 'utf16le'),
    'UTF-16 BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  };

  for (const [name, encode] of Object.entries(encoders)) {
    it(`reads ${name} with or without a byte order mark`, () => {
      const property = fc.property(
        fc.string({ unit: 'grapheme' }),
        fc.constantFrom('', '\uFEFF'),
        (text, mark) => {
          expect(decodeText(encode(`${mark}{"${text}`))).toBe(`{"${text}`);
        },
      );
      fc.assert(property, { seed: 1 });
    });
  }

  it('uses the encoding that XML declares', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1252"?>\xe6\x80', 'latin1');
    expect(decodeText(bytes).slice(-2)).toBe('æ€');
  });

  it('disbelieves a UTF-16 declaration on UTF-8 bytes', () => {
    expect(decodeText(Buffer.from('<?xml version="1.0" encoding="utf-16"?>æ')).at(-1)).toBe('æ');
  });

  it('names an unknown encoding', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="runes"?>');
    expect(() => decodeText(bytes)).toThrowError(InputError, /unknown encoding RUNES/);
  });

  it('refuses invalid, huge and missing files by name', async () => {
    const folder = await write({ 'ansi.js': Buffer.from([97, 0xe6, 97]), 'huge.js': Buffer.alloc(6e6, 'a') });
    const read = (name) => expectAsync(readText(join(folder, name)));
    await read('ansi.js').toBeRejectedWithError(InputError, /ansi\.js is not valid UTF-8\. Save it/);
    await read('huge.js').toBeRejectedWithError(InputError, /huge\.js is larger than 5 MB/);
    await read('none.js').toBeRejectedWithError(InputError, /none\.js does not exist/);
    await read('').toBeRejectedWithError(InputError, /is not a file/);
  });
});
