/**
 * Whether an extension's root is in the page. Services hold their page-wide listeners only while it is, so a root
 * that never returns leaves nothing behind, and one that does return finds its services working.
 */
export class Presence {
  readonly #tasks: ((signal: AbortSignal) => void)[] = [];
  #visit = new AbortController();

  /** Aborts when the root leaves, and is aborted while it is away. Read it anew for each piece of work. */
  get signal(): AbortSignal {
    return this.#visit.signal;
  }

  /** Runs a task now if the root is present, and again on each return. Its signal aborts when the root leaves. */
  whilePresent(task: (signal: AbortSignal) => void): void {
    this.#tasks.push(task);
    if (!this.signal.aborted) task(this.signal);
  }

  /** Says that the root has left the page. */
  leave(): void {
    this.#visit.abort();
  }

  /** Says that the root is in the page. It starts there, so this matters only after `leave`. */
  enter(): void {
    if (!this.signal.aborted) return;
    this.#visit = new AbortController();
    for (const task of this.#tasks) task(this.signal);
  }
}
