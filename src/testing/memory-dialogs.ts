import type { Dialogs } from '../services/dialogs.js';
import { createOpen, noModals } from '../services/dialog-parts/create-open.js';
import { PendingDialog } from '../services/dialog-parts/pending-dialog.js';
import { focusFrame } from '../services/dialog-parts/dialog-frame.js';
import type { Presence } from '../services/presence.js';

/** A dialog that is waiting for the user, whom the test plays. */
export interface TestDialog {
  /** The method of `Dialogs` that opened it. */
  readonly kind: keyof Dialogs;
  /** The options that it was opened with. */
  readonly options: Readonly<Record<string, unknown>>;
  /** For `open`, the element, which is in the page. */
  readonly element?: HTMLElement;
  /** Confirms, or answers with a picker's or an element's result. */
  submit(result?: unknown): void;
  /** Closes the dialog without an answer, as Escape would. */
  cancel(): void;
}

/**
 * Dialogs that wait for a test to answer them.
 *
 * @param open - The list in which to keep those that are open.
 * @param stage - Where to show a dialog's element.
 */
export function createMemoryDialogs(open: TestDialog[], stage: HTMLElement, presence: Presence): Dialogs {
  function list(
    kind: keyof Dialogs,
    options: object,
    pending: PendingDialog<unknown>,
    element?: HTMLElement,
  ): void {
    const submit = (result?: unknown): void => pending.end(kind === 'confirm' ? true : result);
    const dialog: TestDialog = { kind, options: { ...options }, element, submit, cancel: pending.cancel };
    open.push(dialog);
    pending.onEnd(() => open.splice(open.indexOf(dialog), 1));
  }

  function ask<Result>(kind: keyof Dialogs, options: object = {}): Promise<Result | undefined> {
    const pending = new PendingDialog<unknown>().cancelWith(presence.signal);
    list(kind, options, pending);
    return pending.result as Promise<Result | undefined>;
  }

  return {
    confirm: async (options) => (await ask('confirm', options)) === true,
    pickContent: (options) => ask('pickContent', options),
    pickMedia: (options) => ask('pickMedia', options),
    pickLink: (options) => ask('pickLink', options),
    open: createOpen(presence, noModals, (frame, options, pending) => {
      stage.append(frame);
      focusFrame(frame);
      pending.onEnd(() => frame.remove());
      list('open', options, pending, frame.lastElementChild!.lastElementChild as HTMLElement);
    }),
  };
}
