import { readFileSync } from 'node:fs';
import type { BlockViewFacts, PluginFacts } from '../../../page/classic/loader/plugin-facts.js';
import { hashOf } from '../output.js';

/** What one plugin's loader has to do. */
export interface LoaderOptions {
  readonly folder: string;
  /** Starts the bundle with the backoffice, so that other plugins find its global contexts. */
  readonly isEager: boolean;
  /** The views of its property editors, by their paths in `App_Plugins`. */
  readonly editorViews: readonly string[];
  /** Its block views, the heaviest first. */
  readonly blockViews?: readonly BlockViewFacts[];
  readonly workspaces?: PluginFacts['workspaces'];
  readonly sidebar?: PluginFacts['sidebar'];
  /** Paths in the plugin's folder. */
  readonly bundle: string;
  readonly uuiScript: string;
  readonly uuiStyles: string;
}

/** The attribute that marks a plugin's roots. The hash keeps `A.B` and `AB` apart. */
export const rootAttribute = (folder: string): string =>
  `ulb-${folder.toLowerCase().replace(/[^a-z\d]/g, '')}${hashOf(folder).slice(0, 6)}`;

/**
 * The one script that Umbraco 8-13 load at start-up, put together from the parts in `src/page/classic/loader`
 * that this plugin needs. The server may minify it, which is why it is ES5.
 */
export function writeLoader({
  folder,
  isEager,
  editorViews,
  blockViews = [],
  workspaces = [],
  sidebar,
  ...files
}: LoaderOptions): string {
  const attribute = rootAttribute(folder);
  const facts: PluginFacts = {
    folder,
    attribute,
    directive: attribute.replace(/-(.)/, (_, first: string) => first.toUpperCase()),
    editorViews: editorViews.map((view) => view.toLowerCase()),
    ...(blockViews.length > 0 && { blockViews }),
    ...(workspaces.length > 0 && { workspaces }),
    sidebar,
    files,
  };
  const optionalParts = [
    ...(editorViews.length > 0 ? [readPart('keep-stored-keys')] : []),
    ...(blockViews.length > 0 ? [readPart('give-blocks-views')] : []),
    ...(workspaces.length > 0 ? [readPart('route-workspaces')] : []),
    ...(sidebar ? [readPart('feed-sidebar')] : []),
    ...(isEager ? [readPart('start-with-backoffice')] : []),
  ];
  return `${readPart('register-plugin')}(${JSON.stringify(facts)}, [${optionalParts.join(', ')}]);\n`;
}

/** The loader of a plugin that has no bundle, and only AngularJS views to give to blocks. */
export function writeBlockLoader(blockViews: readonly BlockViewFacts[]): string {
  return `${readPart('give-blocks-views')}(angular.module('umbraco'), ${JSON.stringify({ blockViews })});\n`;
}

/** An ES5 expression for a part's function, as `scripts/lower-loader.js` wrote it. */
function readPart(name: string): string {
  return readFileSync(new URL(`../../../page/classic/loader/${name}.es5.js`, import.meta.url), 'utf8');
}
