import { type Context, createContext } from '@lit/context';
import type { Observed, Unsubscribe } from './observed.js';

/**
 * Takes the user around the backoffice, and asks before they leave unsaved work. Get it with
 * {@link navigationContext}. It is not the browser's `Navigation`, so import the type.
 */
export interface Navigation {
  /**
   * Opens a document's editor.
   *
   * @param key - The document's GUID or UDI.
   * @throws A `TypeError`, as a rejection, for a numeric id. On 8-13 it also rejects if there is no such document.
   */
  openDocument(key: string): Promise<void>;
  /**
   * Opens a media item's editor.
   *
   * @param key - The item's GUID or UDI.
   * @throws A `TypeError`, as a rejection, for a numeric id. On 8-13 it also rejects if there is no such item.
   */
  openMedia(key: string): Promise<void>;
  /**
   * Opens a section.
   *
   * @param alias - Such as `Umb.Section.Media`, or one from your manifest.
   * @throws An `Error`, as a rejection, if there is no such section or the user has no access.
   */
  openSection(alias: string): Promise<void>;
  /** The tab named in the URL. It follows Back and Forward, and survives a reload. */
  readonly tab: Observed<string | undefined>;
  /** Names a tab in the URL, as a new history entry, without rebuilding the view. */
  setTab(alias: string): void;
  /**
   * Asks the user before they leave the view or close the page. It rests while its extension is out of the page.
   *
   * @param hasChanges - Called at each attempt to leave. The user is asked only if it returns true.
   * @returns A function that ends the guard.
   * @example
   * ```ts
   * const endGuard = requireContext(this, navigationContext).guard(() => this.isDirty);
   * ```
   */
  guard(hasChanges: () => boolean): Unsubscribe;
}

/** Delivers the {@link Navigation} service. */
export const navigationContext: Context<string, Navigation> = createContext('umbraco-lit-bridge/navigation');
