import type { Absent } from './absent.js';
import type { BrowserExport } from './browser-export.js';
import type { ClassicForm } from './classic-form.js';
import type { ModernForm } from './modern-form.js';
import type { OldForm } from './old-form.js';

/**
 * Everything that the tools know about one kind of extension. No part is optional: one that a kind lacks is
 * `absent(reason)`. See "Adding a kind of extension" in docs/architecture.md.
 */
export interface Kind {
  /** Its `type` in umbraco-package.json. */
  readonly type: string;
  readonly validation: Validation;
  /** Its form on Umbraco 8-13. The reason for an absent one ends the warning "Absent on Umbraco 8-13: …, as". */
  readonly classic: ClassicForm | Absent;
  /** Its form on Umbraco 14+. */
  readonly modern: ModernForm;
  /** Makes its element on 14+ when `element` is an `.html` file. */
  readonly angularView: BrowserExport<DefineAngularElement> | Absent;
  /** How `wrap` and `scan` find it in a plugin that was written for 8-13. */
  readonly old: OldForm | Absent;
}

/** What an entry of umbraco-package.json must have, beside `type`, `alias` and `name`. */
export interface Validation {
  /** The texts in `meta` that Umbraco's schema requires, unless the entry has a `kind` that supplies them. */
  readonly requiredMeta: readonly string[];
  /** Fields that Umbraco's schema requires and an author need not write. */
  readonly defaults: Readonly<Record<string, unknown>>;
  /** Whether the bridge shows an element, from `element` or `js`. */
  readonly element: Need;
  /** Whether the bridge makes a class for Umbraco's API on 8-13, from `api` or `js`. */
  readonly api: Need;
  /** Whether `classic.inCSharp` may say that the server declares it on 8-13. */
  readonly mayBeInCSharp: boolean;
  /** Says what else is wrong with an entry, and how to put it right. */
  findFault?(manifest: Readonly<Record<string, unknown>>): string | undefined;
}

/** An `unused` module is still built for 14+, where Umbraco loads it without the bridge. */
export type Need = 'required' | 'optional' | 'unused';

/** Makes the element for the AngularJS view at `path` in the plugin's `folder`. */
export type DefineAngularElement = (folder: string, path: string) => CustomElementConstructor;
