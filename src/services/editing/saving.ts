import { type Context, createContext } from '@lit/context';
import type { Observed, Unsubscribe } from '../observed.js';

/** What the user asked for, in the words of Umbraco 8-13. A preview is a `save`. */
export type SaveAction = 'save' | 'publish' | 'schedule';

/** An editor's part in the saves of the item or the block that holds its property. */
export interface SaveListener {
  /** A save is about to read the values. */
  submitting(action: SaveAction): void;
  /**
   * Asked once every editor has heard `submitting`. Gives a value that Umbraco may not have yet, in the form that
   * `SavedProperty.toHeld` makes.
   */
  unsaved(): { value: unknown } | undefined;
  /** The save has been accepted or refused. */
  submitted?(isSaved: boolean): void;
  /** Whether it holds an edit that Umbraco cannot see. */
  isDirty?(): boolean;
  /** The user has left the item or the block. */
  closed?(): void;
}

/** One property in one language. It is the same object while its item is open, whichever element shows it. */
export interface SavedProperty {
  /** Whether its value can be read and stored while no element shows it. */
  readonly isReachable: boolean;
  /** The value that Umbraco holds now, as JSON. */
  read(): string | undefined;
  /** An editor's value in the form that Umbraco has to be given. */
  toHeld(value: unknown): unknown;
  /** Takes part in the item's saves, until the returned function is called. */
  listen(listener: SaveListener): Unsubscribe;
}

/**
 * Only 14+ provide it, to property editors: on 8-13 they hear `formSubmitting`. The value is `undefined` where
 * nothing tells of a save, as in another plugin's dialog.
 */
export const savedPropertyContext: Context<string, Observed<SavedProperty | undefined>> = createContext(
  'umbraco-lit-bridge/saved-property',
);
