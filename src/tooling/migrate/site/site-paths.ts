import { posix } from 'node:path';
import type { InputFolder } from '../../read/input-folder.js';
import { sameText } from '../../read/letter-case.js';
import { correctCase, type OldPaths } from '../old-paths.js';
import type { SiteFolder } from './old-site.js';

/** How the path of a file starts that is in none of the folders in `App_Plugins`. The rest is its URL. */
export const OUTSIDE = '~/';

/** A URL without its query, its escapes and its dots. One that starts at the site's root starts with a slash. */
export function toSitePath(url: string): string | undefined {
  if (/^(\w+:\/\/|\/\/[\w-]+\.)/.test(url)) return undefined;
  const path = url
    .trim()
    .replace(/[?#].*/s, '')
    .replaceAll('\\', '/')
    .replaceAll('%20', ' ');
  // A relative URL starts at the backoffice, which is one level below the root.
  return posix.normalize(path.replace(/^(~|\.\.)\//, '/'));
}

/** Leads from the URLs in a site's code to the files in its folders. */
export class SitePaths implements OldPaths {
  readonly ownName = undefined;
  readonly #input: InputFolder;
  readonly #folders: readonly SiteFolder[];

  constructor(input: InputFolder, folders: readonly SiteFolder[]) {
    this.#input = input;
    this.#folders = folders;
  }

  locate(url: string): string | undefined {
    const path = toSitePath(url);
    if (!path) return undefined;
    const outside = path.startsWith('/') ? this.#input.find(OUTSIDE + path.slice(1)) : undefined;
    return outside ?? this.#input.find(inAppPlugins(path));
  }

  isOwn(url: string): boolean {
    return /App_Plugins/i.test(url) && this.#folderAt(url)?.status === 'wrapped';
  }

  folderOf(path: string): string {
    return path.slice(0, path.indexOf('/') + 1);
  }

  startOf(url: string, file: string): string {
    if (/app_plugins\//.test(url)) return url.replace(/^.*app_plugins\/+/, '');
    return this.folderOf(file).toLowerCase() + url.replace(/^[./]+/, '');
  }

  explain(url: string): string {
    if (this.locate(url)) return 'is another kind of file';
    const folder = this.#folderAt(url);
    if (folder && folder.status !== 'wrapped') return `is in App_Plugins/${folder.name}, which is left out`;
    return "is not among the site's files";
  }

  correctCase(text: string): string {
    return correctCase(text, this.#input, (spelt) => {
      const folder = this.#folders.find(({ name, status }) => status === 'wrapped' && sameText(name, spelt));
      return folder && { name: folder.name, prefix: `${folder.name}/` };
    });
  }

  #folderAt(url: string): SiteFolder | undefined {
    const start = this.folderOf(inAppPlugins(toSitePath(url) ?? ''));
    return this.#folders.find(({ name }) => sameText(`${name}/`, start));
  }
}

const inAppPlugins = (path: string): string => path.replace(/^(.*?\/)?App_Plugins\//i, '');
