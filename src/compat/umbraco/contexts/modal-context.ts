import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { UmbObjectState } from '@umbraco-cms/backoffice/observable-api';

/** One open modal, as its opener and its element see it. Imitates Umbraco 17's `modal.context.ts`. */
export class ModalContext {
  readonly data: unknown;
  readonly value: Observable<unknown>;
  /** Takes the modal off the screen. */
  close: (() => void) | undefined;
  readonly #state: UmbObjectState<unknown>;
  readonly #submitted: Promise<unknown>;
  #resolve!: (value: unknown) => void;
  #reject!: (reason: unknown) => void;

  constructor(data: unknown, value: unknown) {
    this.data = Object.freeze(data);
    this.#state = new UmbObjectState(value);
    this.value = this.#state.asObservable();
    this.#submitted = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    // An opener may never call `onSubmit`, and cancelling must not then be an unhandled rejection.
    this.#submitted.catch(() => {});
  }

  getValue(): unknown {
    return this.#state.getValue();
  }

  setValue(value: unknown): void {
    this.#state.setValue(value);
  }

  updateValue(changes: object): void {
    this.#state.update(changes);
  }

  onSubmit(): Promise<unknown> {
    return this.#submitted;
  }

  submit(): void {
    this.#resolve(this.getValue());
    this.close?.();
  }

  reject(reason?: unknown): void {
    this.#reject(reason);
    this.close?.();
  }
}
