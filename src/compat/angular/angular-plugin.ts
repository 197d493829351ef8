import type { IModule } from 'angular';

/** What the build tells the runtime about a plugin's AngularJS side. Paths start in the plugin's folder. */
export interface AngularPlugin {
  readonly folder: string;
  /** Changes whenever a view, script or style does. */
  readonly version: string;
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
  /** The plugin's own SVG files, by icon name. */
  readonly icons: Readonly<Record<string, string>>;
  readonly serverVariables: Readonly<Record<string, unknown>>;
  readonly endpoints: Readonly<Record<string, string>>;
  /** The modules in `optional/` that the plugin's scripts need. `app` is its `App`. */
  readonly libraries: readonly (() => Promise<{ install(core: IModule, app: object): void }>)[];
  /** Gives the addresses of the C# companions that serve the plugin in a folder. */
  findCompanions(folder: string): readonly string[];
}

/** The site's root, with both slashes. The page's base is the backoffice, one level below it. */
export const sitePath = (): string => new URL('..', document.baseURI).pathname;

/** The address of a file in the plugin's folder, or beside it. It has no `..`, as old code compares such URLs. */
export function fileUrl({ folder }: Pick<AngularPlugin, 'folder'>, path: string): string {
  const names = path.startsWith('../') ? path.split('/').slice(1) : [folder, ...path.split('/')];
  return `${sitePath()}App_Plugins/${names.map(encodeURIComponent).join('/')}`;
}
