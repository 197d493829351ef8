import { findNewItem } from '../../../page/modern/new-item.js';
import { HttpError } from '../../../services/http.js';
import { toKey } from '../../../services/identifiers/keys.js';
import type { NumberedNode } from '../../../services/requests/companion.js';
import { type Id, isInteger, type ItemIds, type Placed } from './item-ids.js';
import type { Found, NodeBatches } from './node-batches.js';

/** An integer id that names no item, or one that this user may not have. It has the status that 13 answered with. */
export class UnmappedId extends HttpError {
  constructor(type: string, id: Id, status: 403 | 404) {
    const message = status === 403 ? `This user has no access to the ${type}` : `There is no ${type}`;
    super(`${message} with the id ${id}.`, { reason: 'status', status });
  }
}

/** C# has an `int`, and one number that is too large would fail the whole of a request. */
const LARGEST_ID = 2 ** 31 - 1;

/** Another workspace may edit something that is no node, such as a plugin's own. */
const ALWAYS_NODES: readonly string[] = ['document', 'media', 'member'];

const placed = <T extends Placed>(item: T, { id, parentId, path }: NumberedNode): T => ({
  ...item,
  id,
  parentId,
  path,
  level: path.split(',').length - 1,
});

const unnumbered = (key: Id): Error =>
  new Error(`The item ${key} has no integer id. It may have been deleted just now: reload the page.`);

/** The ids of Umbraco 8-13, which the database still has and the C# companion looks up. */
export class IntegerIds implements ItemIds {
  readonly #batches: NodeBatches;
  /** An id keeps its key for good. A path changes with a move, so that is always asked for. */
  readonly #known = new Map<number, Pick<NumberedNode, 'key' | 'entityType'>>();

  constructor(batches: NodeBatches) {
    this.#batches = batches;
  }

  async keyOf(type: string, id: Id): Promise<string> {
    const [key] = await this.keysOf(type, [id]);
    if (!key) throw new UnmappedId(type, id, 404);
    return key;
  }

  async keysOf(type: string, ids: readonly Id[]): Promise<string[]> {
    // The data types that Umbraco installs have negative ids.
    const lowest = type === 'data-type' ? -LARGEST_ID : 1;
    const wanted = ids
      .filter(isInteger)
      .map(Number)
      .filter((id) => id >= lowest && id <= LARGEST_ID && !this.#known.has(id));
    const forbidden = wanted[(await this.#find(wanted)).indexOf('forbidden')];
    // To leave it out would tell an editor that the item is gone.
    if (forbidden) throw new UnmappedId(type, forbidden, 403);
    return ids.flatMap((id) => {
      if (!isInteger(id)) return toKey(String(id));
      const node = this.#known.get(Number(id));
      return node?.entityType === type ? node.key : [];
    });
  }

  async identify<T extends Placed>(items: readonly T[]): Promise<T[]> {
    const found = await this.#find(items.map(({ key }) => key));
    return items.map((item, index) => {
      const node = found[index];
      if (typeof node !== 'object') throw unnumbered(item.key);
      return placed(item, node);
    });
  }

  async identifyOpen<T extends Placed>(type: string, item: T): Promise<T> {
    const parentKey = ALWAYS_NODES.includes(type) ? findNewItem()?.parent : undefined;
    const [node, parent] = await this.#find(parentKey ? [item.key, parentKey] : [item.key]);
    if (typeof node === 'object') return placed(item, node);
    if (!location.pathname.includes('/create/')) {
      if (ALWAYS_NODES.includes(type)) throw unnumbered(item.key);
      return item;
    }
    if (parentKey && typeof parent !== 'object') throw unnumbered(parentKey);
    // 13 works out the path as it saves (ContentRepositoryBase.cs).
    return { ...item, id: 0, parentId: typeof parent === 'object' ? parent.id : -1, path: '', level: 0 };
  }

  async #find(names: readonly Id[]): Promise<Found[]> {
    const found = await this.#batches.find(names);
    for (const node of found) if (typeof node === 'object') this.#known.set(node.id, node);
    return found;
  }
}
