import { basename, posix } from 'node:path';
import { InputError } from '../read/input-error.js';
import type { InputFolder } from '../read/input-folder.js';
import { sameText } from '../read/letter-case.js';

const PLUGIN_URL = /App_Plugins\/+([^/\s"'`]+)\/+([^"'`?#<>)\r\n]+)/gi;
const OWN_PATH = /(App_Plugins\/)([^/\s"'`]+)\/([^\s"'`?#<>(){$\\]*)/gi;

/** Leads from the URLs in a plugin's code to the files in its folder. */
export class PluginPaths {
  /** The folder in `App_Plugins` that the plugin's own URLs name, if it has any. */
  readonly ownName: string | undefined;
  readonly #input: InputFolder;

  /** `texts` are the plugin's files and the URLs that it declares. */
  constructor(input: InputFolder, texts: readonly string[]) {
    this.#input = input;
    const counts = new Map<string, number>();
    let inner: string | undefined;
    for (const [, name, path] of texts.flatMap((text) => [...text.matchAll(PLUGIN_URL)])) {
      if (input.find(path!)) counts.set(name!, (counts.get(name!) ?? 0) + 1);
      else
        inner ??= input.files
          .find((file) => `/${file}`.endsWith(`/${name}/${path}`))
          ?.slice(0, -path!.length - 1);
    }
    const names = [...counts].sort(([, a], [, b]) => b - a).map(([name]) => name);
    const folderName = basename(input.root);
    this.ownName = names.some((name) => sameText(name, folderName)) ? folderName : names[0];
    if (!this.ownName && inner) {
      throw new InputError(
        `${input.root} is not a plugin's own folder, but holds one. Name the folder that goes into App_Plugins, such as its "${inner}".`,
      );
    }
  }

  /** The file at one of the plugin's URLs, or at a path from its folder. */
  locate(url: string): string | undefined {
    const path = posix.normalize(url.replace(/[?#].*/s, '').replaceAll('\\', '/'));
    if (/^(\w+:)?\/\/[\w-]+\./.test(url)) return undefined;
    const [, name, rest = path] = /(?:^|\/)App_Plugins\/([^/]+)\/(.+)/i.exec(path) ?? [];
    if (name && !sameText(name, this.ownName ?? name)) return undefined;
    return this.#input.find(rest) ?? this.#input.find(rest.replaceAll('%20', ' '));
  }

  isOwn(url: string): boolean {
    const name = /App_Plugins\/+([^/]+)\//i.exec(url)?.[1];
    return !!name && sameText(name, this.ownName ?? basename(this.#input.root));
  }

  /** Spells a text's own URLs as the files and folders are spelt. A server on Linux finds no others. */
  correctCase(text: string): string {
    return text.replace(OWN_PATH, (whole, start: string, name: string, path: string) => {
      if (!this.ownName || !sameText(name, this.ownName)) return whole;
      const startsSo = (file: string): boolean => sameText(file.slice(0, path.length), path);
      const isSpeltRight = this.#input.files.some((file) => file.startsWith(path));
      const found = isSpeltRight ? path : (this.#input.find(path) ?? this.#input.files.find(startsSo));
      return `${start}${this.ownName}/${found?.slice(0, path.length) ?? path}`;
    });
  }

  /** Points a text's own URLs at another folder in `App_Plugins`. */
  rename(text: string, folder: string): string {
    return text.replace(/(App_Plugins\/+)([^/"'`\r\n]+)/gi, (whole, start: string, name: string) =>
      this.ownName && sameText(name, this.ownName) ? start + folder : whole,
    );
  }
}
