import type { IModule } from 'angular';

/** What the build tells a plugin's loader, as JSON. */
export interface PluginFacts {
  /** The plugin's folder in `App_Plugins`. */
  readonly folder: string;
  /** The attribute that marks the plugin's roots. */
  readonly attribute: string;
  /** The same name, in the camel case of AngularJS. */
  readonly directive: string;
  /** The views of its property editors, by their paths in `App_Plugins`, in lower case. */
  readonly editorViews: readonly string[];
  /** Its block views, the heaviest first. */
  readonly blockViews?: readonly BlockViewFacts[];
  /** Its own workspaces. `markup` is the alias, escaped for an attribute. */
  readonly workspaces?: readonly { readonly entityType: string; readonly markup: string }[];
  readonly sidebar?: SidebarFacts;
  /** Paths in the plugin's folder. */
  readonly files: { readonly bundle: string; readonly uuiScript: string; readonly uuiStyles: string };
}

/** Where Umbraco's sidebar needs a plugin's bundle. */
export interface SidebarFacts {
  /** The sections that have its menus, in lower case. */
  readonly sections: readonly string[];
  /** The `nodeType` of Umbraco's own nodes that have its actions. */
  readonly nodeTypes: readonly string[];
}

/** A view, and the blocks that it is for. Each list that is there must have the block. Keys are in lower case. */
export interface BlockViewFacts {
  readonly aliases?: readonly string[];
  readonly editors?: readonly string[];
  readonly contentTypeKeys?: readonly string[];
  readonly dataTypeKeys?: readonly string[];
  readonly weight: number;
  /** Like the next two, a URL that may start with `~/`. */
  readonly view: string;
  readonly stylesheet?: string;
  /** An AngularJS view without its hash. A data type that names this one keeps it, and its own stylesheet. */
  readonly original?: string;
}

/** A part of the loader that only some plugins get. It runs before AngularJS bootstraps. */
export type OptionalPart = (app: IModule, plugin: PluginFacts) => void;
