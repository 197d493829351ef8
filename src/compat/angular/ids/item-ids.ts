import { toKey } from '../../../services/identifiers/keys.js';
import { ADD_COMPANION } from '../../../services/requests/companion.js';

/** What a view names an item by: a key, a UDI, or an integer as a number or as text. */
export type Id = string | number;

/** What says which item something is, and where it is in the tree. */
export interface Placed {
  id: Id;
  key: string;
  parentId?: Id;
  path?: string;
  level?: number;
}

/** Translates between the ids that a plugin's views use and the keys of the Management API. */
export interface ItemIds {
  /** An item's key. `type` is as in a UDI. */
  keyOf(type: string, id: Id): Promise<string>;
  /** The keys in the order asked for. An id of no item may be left out. */
  keysOf(type: string, ids: readonly Id[]): Promise<string[]>;
  /** Gives saved items, which come with GUIDs, the `id`, `parentId` and `path` that views expect. */
  identify<T extends Placed>(items: readonly T[]): Promise<T[]>;
  /** The same for the item that is open in the editor, which may not be saved yet. */
  identifyOpen<T extends Placed>(type: string, item: T): Promise<T>;
}

/** Whether an id is a whole number. A key without its dashes may be all digits too, and has 32. */
export const isInteger = (id: Id): boolean => /^\s*-?\d{1,31}\s*$/.test(String(id));

function requireKey(id: Id): string {
  if (isInteger(id))
    throw new TypeError(
      `"${id}" is not a key. On Umbraco 14+, numeric ids need the C# companion: ${ADD_COMPANION}.`,
    );
  return toKey(String(id));
}

/** The ids of a plugin without the C# companion. The Management API has no integers, so an id is the item's key. */
export const GUID_IDS: ItemIds = {
  keyOf: async (_, id) => requireKey(id),
  keysOf: async (_, ids) => ids.map(requireKey),
  identify: async (items) => [...items],
  identifyOpen: async (_, item) => item,
};
