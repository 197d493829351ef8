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
  /** Paths in the plugin's folder. */
  readonly files: { readonly bundle: string; readonly uuiScript: string; readonly uuiStyles: string };
}

/** A part of the loader that only some plugins get. It runs before AngularJS bootstraps. */
export type OptionalPart = (app: IModule, plugin: PluginFacts) => void;
