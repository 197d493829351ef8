/**
 * A dialog from its opening to its end. The user, the host and the opener may each end it: the first decides the
 * result, and then the cleanups take it off the screen.
 */
export class PendingDialog<Result> {
  /** The answer, or `undefined` if the dialog was cancelled. */
  readonly result: Promise<Result | undefined>;
  readonly #ended = new AbortController();
  #resolve!: (result: Result | undefined) => void;

  constructor() {
    this.result = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  /** Aborts when the dialog has ended. */
  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  /** Ends the dialog with an answer. Later calls do nothing. */
  readonly end = (result?: Result): void => {
    this.#resolve(result);
    this.#ended.abort();
  };

  /** Ends the dialog without an answer, whatever arguments it is called with. */
  readonly cancel = (): void => this.end();

  /** Runs a cleanup when the dialog ends, or at once if it has. */
  onEnd(cleanUp: () => void): void {
    if (this.signal.aborted) cleanUp();
    else this.signal.addEventListener('abort', () => cleanUp());
  }

  /** Cancels the dialog when a signal aborts, such as that of the view that opened it. */
  cancelWith(signal: AbortSignal): this {
    if (signal.aborted) this.cancel();
    else signal.addEventListener('abort', this.cancel, { signal: this.signal });
    return this;
  }
}
