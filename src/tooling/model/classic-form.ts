import type { Mount, Prepare } from '../../hosts/classic/start.js';
import type { Details } from '../../hosts/classic/umbraco-api/details.js';
import type { BlockViewFacts, SidebarFacts } from '../../page/classic/loader/plugin-facts.js';
import type { EntryList } from '../read/classic-faults.js';
import type { Absent } from './absent.js';
import type { BrowserExport } from './browser-export.js';
import type { SourceExtension } from './source-extension.js';

/** What a kind of extension becomes on Umbraco 8-13. */
export interface ClassicForm {
  /**
   * Adds one extension to the build. It need not have an entry in package.manifest.
   * @throws Inexpressible, to leave the extension out with a warning.
   */
  declare(extension: SourceExtension, builder: ClassicBuilder): void;
  readonly mount: ClassicMount | Absent;
}

/** Where an extension runs on Umbraco 8-13. The bundle has the code of only the kinds that its plugin uses. */
export type ClassicMount =
  /** `mount` shows it in the view that `viewOf` gave. */
  | {
      readonly in: 'own-view';
      readonly mount: BrowserExport<Mount>;
      /** Runs in each of the plugin's views, as for `other-views`. */
      readonly prepare?: BrowserExport<Prepare>;
      /** The elements of Umbraco 14+ that `mount` defines, without the `umb-`. */
      readonly elements?: readonly string[];
      /** Gives a root the contexts of Umbraco's API that only this kind has, if the plugin uses that API. */
      readonly umbracoContexts?: BrowserExport<(root: HTMLElement) => void>;
    }
  /** It has no view. `prepare` runs in each of the plugin's views, and once at start-up if anything starts then. */
  | {
      readonly in: 'other-views';
      readonly prepare: BrowserExport<Prepare>;
      /** Whether it is itself a reason to start with the backoffice. */
      readonly isEager?: boolean;
    }
  /** Its API class is made once, as the backoffice starts. */
  | { readonly in: 'backoffice' }
  /** Its API class is made once for each open item that its `show` rules allow. */
  | { readonly in: 'editor' };

/** What a kind can ask of the build for Umbraco 8-13. */
export interface ClassicBuilder {
  /** All that the plugin declares, of every kind. */
  readonly extensions: readonly SourceExtension[];
  readonly labels: ClassicLabels;
  /** Puts an extension into the bundle, or copies its AngularJS view, and gives the URL of the view. */
  viewOf(extension: SourceExtension, options?: ViewOptions): string;
  /** Puts an extension without a view into the bundle. `show` has a content app's rules for where it applies. */
  include(extension: SourceExtension, show?: readonly string[]): void;
  /** Puts a part of a tree, a menu or a workspace into the bundle, with what its browser code needs to know. */
  includeWith(extension: SourceExtension, details: Details): void;
  /** Whether 8-13 have another of the plugin's extensions. It is declared now, if it has not been. */
  isDeclared(extension: SourceExtension): boolean;
  /**
   * For a kind that earlier releases left to 14+, whose code may therefore import anything.
   * @throws Inexpressible, if 8-13 cannot be given what it imports.
   */
  requireUmbracoApi(extension: SourceExtension): void;
  /** Has the bundle run a module before any extension's, unless 8-13 cannot be given what it imports. */
  runFirst(module: string): void;
  /** Has the loader give a workspace its route. */
  addWorkspace(entityType: string, extension: SourceExtension): void;
  /** Has the loader ask the bundle for trees or actions. */
  addToSidebar(where: Partial<SidebarFacts>): void;
  /** Checks an entry, and adds it to a list of the package.manifest. */
  addEntry(list: EntryList, extension: SourceExtension, entry: object): void;
  /** Has the loader give a view to blocks. */
  addBlockView(view: BlockViewFacts): void;
  warn(message: string): void;
}

/** What is special about an extension's view on Umbraco 8-13. */
export interface ViewOptions {
  /** Something outside the build, such as C#, holds the view's URL, which therefore gets no hash. */
  readonly hasFixedUrl?: boolean;
  /** Where Umbraco looks for the view by itself, as a path from the plugin's folder. */
  readonly path?: string;
  /** It edits a property, whose keys that start with `$` the loader then keeps through a save. */
  readonly storesValue?: boolean;
}

/** The plugin's texts. A `label` is a text or a `#area_key`, as in `meta.label`. */
export interface ClassicLabels {
  /** A label in English, for places that 8-13 do not translate. */
  english(label: unknown, fallback: string): string;
  /** Files a label under the area and key where Umbraco looks for it, in every language that has it. */
  declare(area: string, key: string, label: unknown, fallback: string): void;
}

/** Says why Umbraco 8-13 cannot have an extension. Leaving it out is the only choice that shows it to nobody new. */
export class Inexpressible extends Error {}
