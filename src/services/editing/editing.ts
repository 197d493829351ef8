import { type Context, createContext } from '@lit/context';
import type { Observed } from '../observed.js';

/** The property values of an entity or a block, by alias. */
export interface Properties {
  /** A property's value, frozen. */
  value(alias: string): Observed<unknown>;
  /** Changes a property's value, as an unsaved edit. */
  setValue(alias: string, value: unknown): void;
}

/** Changes to the entity being edited. Only 8-13 provide it, for code that would use a workspace context on 14+. */
export interface Editing {
  /** Changes the entity's name, as an unsaved edit. */
  setName(name: string): void;
  /** The entity's own properties. */
  readonly ofEntity: Properties;
  /** The properties of the block around the view, or else the entity's. */
  readonly nearest: Properties;
}

/** Delivers `Editing` to the views inside an editor on 8-13. */
export const editingContext: Context<string, Editing> = createContext('umbraco-lit-bridge/editing');
