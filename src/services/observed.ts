export type Unsubscribe = () => void;

/** Something that tells its listeners when it has changed. */
export interface Subscribable {
  /** Calls `listener` after each later change, until the returned function is called. */
  subscribe(listener: () => void): Unsubscribe;
}

/** A value that the backoffice may change. */
export interface Observed<T> extends Subscribable {
  readonly value: T;
}

/** The writable side of an `Observed`, for plain data. Setting an equal value tells nobody. */
export class Variable<T> implements Observed<T> {
  readonly #listeners = new Set<() => void>();
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  set(value: T): void {
    if (JSON.stringify(value) === JSON.stringify(this.#value)) return;
    this.#value = value;
    this.notify();
  }

  notify(): void {
    for (const listener of [...this.#listeners]) {
      try {
        listener();
      } catch (error) {
        reportError(error);
      }
    }
  }

  subscribe(listener: () => void): Unsubscribe {
    const subscription = (): void => listener();
    this.#listeners.add(subscription);
    return () => void this.#listeners.delete(subscription);
  }
}
