import type { Asset } from '../../model/declarations.js';
import type { SiteFolder } from './old-site.js';

/** Compares two names or paths as Windows lists a folder, which is the order that most sites were written in. */
export function compareAsWindows(a: string, b: string): number {
  const toKey = (path: string): string => path.toUpperCase().replaceAll('/', '\0');
  return Number(toKey(a) > toKey(b)) - Number(toKey(a) < toKey(b));
}

/** A site's files as Umbraco 13 meets them: folder by folder, and a subfolder in its turn among the files. */
export const inReadingOrder = (files: readonly string[], folders: readonly SiteFolder[]): string[] =>
  folders.flatMap(({ name }) => files.filter((file) => file.startsWith(`${name}/`)).sort(compareAsWindows));

/** Umbraco 13 loads the default bundle, then the independent ones, then the files that are in none. Flags come last. */
export function inLoadingOrder(assets: readonly Asset[]): Asset[] {
  const rankOf = ({ from, bundle = '' }: Asset): number =>
    from === 'flag' ? 2 : ['Independent', 'None'].indexOf(bundle);
  return assets.toSorted((a, b) => rankOf(a) - rankOf(b));
}
