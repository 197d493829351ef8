import { type Context, createContext } from '@lit/context';
import type { Observed } from './observed.js';

/** Changes to the entity being edited. Only 8-13 provide it, for code that would use a workspace context on 14+. */
export interface Editing {
  setName(name: string): void;
  /** A property's value, frozen. */
  value(alias: string): Observed<unknown>;
  setValue(alias: string, value: unknown): void;
}

export const editingContext: Context<string, Editing> = createContext('umbraco-lit-bridge/editing');
