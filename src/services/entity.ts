import { type Context, createContext } from '@lit/context';
import type { Observed } from './observed.js';

/** What the user is editing. Inside a block, it is the item that holds the block. */
export interface Entity {
  /** `document`, `media` or `member`. Umbraco 14+ has more. */
  readonly type: string;
  /** Its GUID. */
  readonly key: string;
  /** Its name as it stands in the editor, saved or not. */
  readonly name: string;
  /** The culture being edited, or `undefined` if the entity does not vary by culture. */
  readonly culture: string | undefined;
}

/**
 * Delivers the {@link Entity} being edited, to workspace views and property editors only. Its `value` is
 * `undefined` until the entity has loaded, so read it through a {@link ServiceController}.
 */
export const entityContext: Context<string, Observed<Entity | undefined>> = createContext(
  'umbraco-lit-bridge/entity',
);
