import type { Extension, Plugin } from '../../hosts/shared/plugin.js';
import type { Texts } from '../read/language-file.js';
import type { Absent } from './absent.js';
import type { BrowserExport } from './browser-export.js';
import type { Condition, SourceExtension } from './source-extension.js';

/** What a kind of extension becomes on Umbraco 14+. */
export interface ModernForm {
  /** Makes the element that Umbraco loads, which provides the services and shows the author's. */
  readonly root: BrowserExport<DefineRoot> | Absent;
  /** In place of a root: stands between Umbraco and the class of the author's `element`, or else of the `api`. */
  readonly wrapClass?: BrowserExport<WrapClass>;
  /** Its entries in the built umbraco-package.json. `as-written` changes only the paths of modules. */
  readonly entries: 'as-written' | ((build: ModernBuild) => object[]);
  /** What it needs because it stores a value. */
  readonly values: StoredValues | Absent;
  /** Extensions that the build adds to serve those of this kind, such as a context or a source of data. */
  readonly helpers: readonly HelperExtension[];
}

/** Makes the root element of the extension with an alias. */
export type DefineRoot = (plugin: Plugin, alias: string) => CustomElementConstructor;

/** Makes the class that Umbraco loads in place of the one in an author's module. */
export type WrapClass = (
  plugin: Plugin,
  field: 'element' | 'api',
  module: Readonly<Record<string, unknown>>,
) => unknown;

/** Makes the class that Umbraco loads as a helper's `api`. */
export type DefineApi = (plugin: Plugin) => new (...args: never[]) => object;

/** What a kind that writes its own entries is given. */
export interface ModernBuild {
  readonly name: string;
  /** The plugin's folder in `App_Plugins`. */
  readonly folder: string;
  readonly dictionaries: readonly Dictionary[];
  /** The SVG files that Umbraco 8-13 find in its `icons` folders: their paths, by icon name. */
  readonly icons: Readonly<Record<string, string>>;
  /** The paths of its AngularJS views in each `backoffice/<tree>` folder. */
  readonly treeViews: readonly string[];
  /** All that the plugin declares, of every kind. */
  readonly extensions: readonly SourceExtension[];
  /** The alias that a helper has in this plugin. */
  aliasOf(helper: HelperExtension): string;
  /** An extension's entry as written, with the addresses of its built modules. */
  toEntry(extension: SourceExtension): Record<string, unknown>;
}

/** One source of texts, in a form that both generations of Umbraco can be given. */
export interface Dictionary {
  /** In lower case, such as `en` or `da-dk`. */
  readonly culture: string;
  readonly texts: Texts;
  readonly files: readonly string[];
  /** The manifest's entry for it. A file in a `lang` folder needs none. */
  readonly extension?: SourceExtension;
}

/** What the build knows of the values that a kind of extension stores. */
export interface StoredValues {
  /** The value type that both hosts are told, where it is known. */
  typeOf(extension: SourceExtension): Extension['valueType'];
  /** Lines for the build to print, on what Umbraco's server changes in these extensions' values. */
  listLimits(extensions: readonly SourceExtension[]): string[];
}

/** An extension whose code is the bridge's. A plugin gets it once, if any of its extensions needs it. */
export interface HelperExtension {
  readonly type: string;
  /** The end of its alias. */
  readonly name: string;
  /** For a condition, the alias by which authors name it. The build puts the plugin's own in its place. */
  readonly writtenAs?: string;
  readonly conditions: readonly Condition[];
  readonly api: BrowserExport<DefineApi>;
  isNeededBy(extension: SourceExtension): boolean;
}
