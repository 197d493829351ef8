import type { InputFolder } from '../read/input-folder.js';
import { sameText } from '../read/letter-case.js';

/** Leads from the URLs in old code to the files of a plugin, or of a site. */
export interface OldPaths {
  /** The folder in `App_Plugins` that a plugin's own URLs name. A site has none. */
  readonly ownName: string | undefined;
  /** The file at a URL, or at a path from the input's folder. */
  locate(url: string): string | undefined;
  /** Whether a URL leads into a folder that was read, be there a file or not. */
  isOwn(url: string): boolean;
  /** The start of a path that names its folder in a site, such as `Shop/`. It is empty in a plugin. */
  folderOf(path: string): string;
  /** The start of a path, in lower case, for the start of a URL in a file. */
  startOf(url: string, file: string): string;
  /** Why a site has no file to wrap at a URL, as the rest of a sentence about it. */
  explain(url: string): string | undefined;
  /** Spells a text's own URLs as the files and folders are spelt. A server on Linux finds no others. */
  correctCase(text: string): string;
}

const PLUGIN_PATH = /(App_Plugins\/)([^/\s"'`]+)\/([^\s"'`?#<>(){$\\]*)/gi;

/** `findFolder` gives the right spelling of a folder in `App_Plugins`, and how its files' paths start in `input`. */
export function correctCase(
  text: string,
  input: InputFolder,
  findFolder: (name: string) => { name: string; prefix: string } | undefined,
): string {
  return text.replace(PLUGIN_PATH, (whole, start: string, name: string, rest: string) => {
    const folder = findFolder(name);
    if (!folder) return whole;
    const path = folder.prefix + rest;
    const startsSo = (file: string): boolean => sameText(file.slice(0, path.length), path);
    const isSpeltRight = input.files.some((file) => file.startsWith(path));
    const found = isSpeltRight ? path : (input.find(path) ?? input.files.find(startsSo));
    return `${start}${folder.name}/${found?.slice(folder.prefix.length, path.length) ?? rest}`;
  });
}
