import { readFile, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { COMPANION_FOLDER } from '../../read/csharp/companion-mark.js';
import { InputError } from '../../read/input-error.js';
import { namesIn } from '../site/disk.js';
import { isProjectFile } from '../site/project.js';
import { COMPANION_TARGETS } from './companion-files.js';

const IMPORT = `<Import Project="${COMPANION_FOLDER}/${COMPANION_TARGETS}" />`;

/** The .csproj file that a path is, or the only one that it holds. */
export async function findProjectFile(given: string): Promise<string> {
  const path = resolve(given);
  if (isProjectFile(path) && (await stat(path).catch(() => undefined))?.isFile()) return path;
  const names = (await namesIn(path)).filter(isProjectFile);
  if (names.length === 1) return join(path, names[0]!);
  throw new InputError(
    names.length === 0
      ? `${path} has no .csproj file. Name the folder of the C# project that has the controllers.`
      : `${path} has ${names.join(' and ')}. Name one of these files.`,
  );
}

/** A project file with the companion's import as its last line, or nothing if it has the import already. */
export async function withCompanionImport(file: string): Promise<Buffer | undefined> {
  const bytes = await readFile(file);
  // Latin-1 gives back every byte as it was, whatever the file's own encoding of one byte per ASCII letter.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'latin1';
  const text = bytes.toString(encoding);
  const code = text.replace(/<!--.*?-->/gs, (comment) => ' '.repeat(comment.length));
  if (new RegExp(`<Import\\b[^>]*${COMPANION_FOLDER}[\\\\/]${COMPANION_TARGETS}`, 'i').test(code))
    return undefined;

  const end = code.lastIndexOf('</Project>');
  if (end < 0) throw new InputError(`${file} does not end in </Project>. Correct it, and run this again.`);
  if (!/\bSdk\b/.test(code))
    throw new InputError(
      `${file} is a project for .NET Framework, as Umbraco 8 has. The companion runs C# that was written for 9 to 13. Port the project to one of those first.`,
    );
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^([ \t]+)</m.exec(code)?.[1] ?? '  ';
  return Buffer.from(`${text.slice(0, end)}${indent}${IMPORT}${lineEnd}${text.slice(end)}`, encoding);
}
