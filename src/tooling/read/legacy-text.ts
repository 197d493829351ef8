import { isUtf8 } from 'node:buffer';
import { decodeText } from './text.js';

/** The text of an old plugin's file, with the encoding that it was read in. */
export interface LegacyText {
  readonly text: string;
  /** Windows-1252 is a guess, as a file does not say which code page it is in. */
  readonly encoding: 'UTF-8' | 'UTF-16' | 'Windows-1252' | 'declared';
}

/** Decodes a script, view, stylesheet or C# file. Old ones are often in the code page of Windows. */
export function decodeLegacyText(bytes: Buffer, name: string): LegacyText {
  const isWide = bytes.subarray(0, 2).includes(0) || /^(fffe|feff)/.test(bytes.toString('hex', 0, 2));
  if (isWide) return { text: decodeText(bytes, name), encoding: 'UTF-16' };
  if (isUtf8(bytes)) return { text: new TextDecoder().decode(bytes), encoding: 'UTF-8' };

  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[2];
  if (declared && !/^utf/i.test(declared) && isKnown(declared))
    return { text: decode(bytes, declared), encoding: 'declared' };
  // By line, because a file that two editors have saved is UTF-8 in places.
  const lines = bytes
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'))
    .map((line) => decode(line, isUtf8(line) ? 'utf-8' : 'windows-1252'));
  return { text: lines.join('\n'), encoding: 'Windows-1252' };
}

/** Corrects what a stylesheet or an XML file says of its encoding, for saving it as UTF-8. */
export const declareUtf8 = (text: string): string => text.replace(DECLARED_ENCODING, '$1utf-8');

const DECLARED_ENCODING = /^(@charset ["']|<\?xml\s[^>]*encoding\s*=\s*["'])([\w.:-]+)/;

function decode(bytes: Uint8Array, encoding: string): string {
  // Without streaming, some Node releases decode Windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function isKnown(encoding: string): boolean {
  try {
    return !!new TextDecoder(encoding);
  } catch {
    return false;
  }
}
