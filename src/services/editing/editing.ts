import { type Context, createContext } from '@lit/context';
import type { Observed } from '../observed.js';

/** The values of an entity or a block, by alias. */
export interface Properties {
  /** A property's value, frozen. */
  value(alias: string): Observed<unknown>;
  setValue(alias: string, value: unknown): void;
}

/** Changes to the entity being edited. Only 8-13 provide it, for code that would use a workspace context on 14+. */
export interface Editing {
  setName(name: string): void;
  readonly ofEntity: Properties;
  /** Those of the block around the view, or else the entity's. */
  readonly nearest: Properties;
}

export const editingContext: Context<string, Editing> = createContext('umbraco-lit-bridge/editing');
