import { readFile, stat } from 'node:fs/promises';
import { InputError, messageOf } from './input-error.js';

const MAX_MEGABYTES = 5;

/** Reads a text file in any of the encodings that Visual Studio saves. */
export async function readText(file: string): Promise<string> {
  const refuse = (error: NodeJS.ErrnoException): never => {
    const cause = error.code === 'ENOENT' ? 'does not exist' : `cannot be read (${messageOf(error)})`;
    throw new InputError(`${file} ${cause}. Check the path.`, { cause: error });
  };
  const stats = await stat(file).catch(refuse);
  if (!stats.isFile()) {
    throw new InputError(`${file} is not a file. Check the path.`);
  }
  if (stats.size > MAX_MEGABYTES * 2 ** 20) {
    throw new InputError(`${file} is larger than ${MAX_MEGABYTES} MB. Check that it is a source file.`);
  }
  return decodeText(await readFile(file).catch(refuse), file);
}

/** Decodes text and drops its byte order mark. `name` is what errors call the text. */
export function decodeText(bytes: Uint8Array, name = 'The text'): string {
  const encoding = markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8';
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without streaming, some Node releases decode Windows-1252 as Latin-1 and lose the euro sign and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const fault = cause instanceof RangeError ? 'declares the unknown encoding' : 'is not valid';
    throw new InputError(`${name} ${fault} ${encoding.toUpperCase()}. Save it as UTF-8.`, { cause });
  }
}

function markedEncoding([first, second]: Uint8Array): string | undefined {
  // Source files start with an ASCII character, so a zero beside it gives unmarked UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return first === 0xef && second === 0xbb ? 'utf-8' : undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const encoding = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  // .NET's StringWriter declares UTF-16 whatever the file is saved as. Real UTF-16 would not have matched.
  return encoding && !/^utf-?16/i.test(encoding) ? encoding : undefined;
}
