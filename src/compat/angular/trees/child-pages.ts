import type { TreeNode } from './tree-node.js';

/** A controller sends all of a node's children at once. The browser could not draw thousands of rows, and this is Umbraco's own page. */
const PAGE_SIZE = 50;

/** The part of a node's children that is on show. */
export class ChildPages {
  #start = 0;
  #end = PAGE_SIZE;
  #revealed: TreeNode | undefined;

  /** The children on show. The first time that a child is `wanted`, its page takes the place of the others. */
  of(children: readonly TreeNode[], wanted?: TreeNode): TreeNode[] {
    const index = wanted && wanted !== this.#revealed ? children.indexOf(wanted) : -1;
    if (index >= 0) this.#revealed = wanted;
    if (index >= this.#end || (index >= 0 && index < this.#start)) this.#goTo(index);
    if (this.#start >= children.length) this.#goTo(0);
    return children.slice(this.#start, this.#end);
  }

  /** Whether there are children before those on show. */
  get hasEarlier(): boolean {
    return this.#start > 0;
  }

  /** Whether there are children after those on show. */
  hasLater(children: readonly TreeNode[]): boolean {
    return this.#end < children.length;
  }

  showEarlier(): void {
    this.#start = Math.max(0, this.#start - PAGE_SIZE);
  }

  showLater(): void {
    this.#end += PAGE_SIZE;
  }

  #goTo(index: number): void {
    this.#start = index - (index % PAGE_SIZE);
    this.#end = this.#start + PAGE_SIZE;
  }
}
