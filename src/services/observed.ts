/** Ends a subscription or a guard. Calling it again does nothing. */
export type Unsubscribe = () => void;

/** Something that tells its listeners when it has changed. */
export interface Subscribable {
  /**
   * Listens for changes. In a Lit element, `ServiceController` does this for you.
   *
   * @param listener - Called after each later change, and not for the present state.
   * @returns A function that ends the subscription.
   */
  subscribe(listener: () => void): Unsubscribe;
}

/**
 * A value that the backoffice may change.
 *
 * @example
 * ```ts
 * const culture = requireContext(this, cultureContext);
 * const unsubscribe = culture.subscribe(() => console.log(culture.value));
 * ```
 */
export interface Observed<T> extends Subscribable {
  /** The value as it is now. */
  readonly value: T;
}

/** The owner's side of a `Subscribable`. */
export class ChangeNotifier implements Subscribable {
  readonly #listeners = new Set<() => void>();

  /** Calls every listener. One that throws is reported, and the rest are still called. */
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
    // The wrapper lets one function subscribe twice, and end each subscription by itself.
    const subscription = (): void => listener();
    this.#listeners.add(subscription);
    return () => {
      this.#listeners.delete(subscription);
    };
  }
}

/** The owner's side of an `Observed`, for data that JSON can express. */
export class WritableObserved<T> extends ChangeNotifier implements Observed<T> {
  #value: T;

  constructor(value: T) {
    super();
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  /** Changes the value and tells the listeners, unless the new value has the same content. */
  set(value: T): void {
    if (JSON.stringify(value) === JSON.stringify(this.#value)) return;
    this.#value = value;
    this.notify();
  }
}
