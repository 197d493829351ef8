import {
  IDS_PER_REQUEST,
  type NumberedNode,
  type NumberedNodes,
} from '../../../services/requests/companion.js';

/** A key, or an integer id. */
type Name = string | number;

/** What is known of a key or an id. */
export type Found = NumberedNode | 'forbidden' | undefined;

/** Puts the look-ups of one moment into one request. A page of blocks may make a hundred. */
export class NodeBatches {
  readonly #send: (names: readonly Name[]) => Promise<NumberedNodes>;
  #next: { readonly names: Set<Name>; readonly found: Promise<Map<Name, Found>> } | undefined;

  constructor(send: (names: readonly Name[]) => Promise<NumberedNodes>) {
    this.#send = send;
  }

  /** Gives one answer for each name, in their order. */
  async find(names: readonly Name[]): Promise<Found[]> {
    if (names.length === 0) return [];
    if (!this.#next) {
      const batch = new Set<Name>();
      const found = new Promise((resolve) => setTimeout(resolve)).then(() => {
        this.#next = undefined;
        return this.#sendAll([...batch]);
      });
      this.#next = { names: batch, found };
    }
    for (const name of names) this.#next.names.add(name);
    const found = await this.#next.found;
    return names.map((name) => found.get(name));
  }

  async #sendAll(names: readonly Name[]): Promise<Map<Name, Found>> {
    const requests: Promise<NumberedNodes>[] = [];
    for (let start = 0; start < names.length; start += IDS_PER_REQUEST)
      requests.push(this.#send(names.slice(start, start + IDS_PER_REQUEST)));
    const answers = await Promise.all(requests);
    const found = new Map<Name, Found>();
    for (const node of answers.flatMap(({ nodes }) => nodes)) found.set(node.key, node).set(node.id, node);
    for (const id of answers.flatMap(({ forbidden }) => forbidden)) found.set(id, 'forbidden');
    return found;
  }
}
