import { basename, posix } from 'node:path';
import { InputError } from '../read/input-error.js';
import type { InputFolder } from '../read/input-folder.js';
import { sameText } from '../read/letter-case.js';
import { correctCase, type OldPaths } from './old-paths.js';

const PLUGIN_URL = /App_Plugins\/+([^/\s"'`]+)\/+([^"'`?#<>)\r\n]+)/gi;

/** Leads from the URLs in a plugin's code to the files in its folder. */
export class PluginPaths implements OldPaths {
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

  folderOf(): string {
    return '';
  }

  startOf(url: string): string {
    return url.replace(/^.*app_plugins\/+[^/]*/, '').replace(/^[./]+/, '');
  }

  explain(): undefined {
    return undefined;
  }

  correctCase(text: string): string {
    return correctCase(text, this.#input, (name) =>
      this.ownName && sameText(name, this.ownName) ? { name: this.ownName, prefix: '' } : undefined,
    );
  }
}
