import { type Context, createContext } from '@lit/context';
import type { Observed, Unsubscribe } from './observed.js';

export interface Navigation {
  /** Opens a document's editor by its GUID. */
  openDocument(key: string): Promise<void>;
  /** Opens a media item's editor by its GUID. */
  openMedia(key: string): Promise<void>;
  /** Opens a section by its alias, such as `Umb.Section.Media` or one from your manifest. */
  openSection(alias: string): Promise<void>;
  /** The tab named in the URL. It follows Back and Forward, and survives a reload. */
  readonly tab: Observed<string | undefined>;
  /** Names a tab in the URL, as a new history entry, without rebuilding the view. */
  setTab(alias: string): void;
  /**
   * Asks the user before they leave while `hasChanges` returns true. The guard ends with the
   * returned function, or with the extension that it belongs to.
   */
  guard(hasChanges: () => boolean): Unsubscribe;
}

export const navigationContext: Context<string, Navigation> = createContext('umbraco-lit-bridge/navigation');
