import type { OldEntry } from '../../tooling/model/declarations.js';

/** A view that a route of Umbraco 8-13 opens. */
export interface OldRoutedView extends OldEntry {
  /** Its path among the plugin's or the site's files. */
  readonly view: string;
  readonly tree: string;
  readonly method: string;
  readonly label?: string;
  /** Whether nothing declares its tree, so that only its place and its markup speak for it. */
  readonly isGuessed: boolean;
}

/** The tree and the method of the route that leads to a file, by its path in a folder of `App_Plugins`. */
export function routeOfFile(path: string): { tree: string; method: string } | undefined {
  const [, tree, method] = /^backoffice\/([^/.][^/]*)\/([^/.][^/]*)\.html$/i.exec(path) ?? [];
  return tree && method ? { tree, method } : undefined;
}
