import { forwardRequests } from '../../context/forward-requests.js';
import { deepActiveElement, focusWhenPossible } from '../../dom/focus.js';
import { guardRendering } from '../../dom/guard-rendering.js';
import type { DialogElement, DialogOptions, Dialogs } from '../dialogs.js';
import type { Presence } from '../presence.js';
import { createFrame } from './dialog-frame.js';
import { PendingDialog } from './pending-dialog.js';

/**
 * A host's part in `Dialogs.open`: to show the frame until the dialog ends, and to cancel it if the host closes
 * it.
 */
export type ShowFrame = (
  frame: HTMLElement,
  options: DialogOptions<unknown>,
  pending: PendingDialog<unknown>,
) => void;

/** The options of `Dialogs.open`, with one that only this library passes. */
export interface OpenOptions extends DialogOptions<unknown> {
  /** Runs before the element is connected. */
  prepare?(element: DialogElement<unknown, unknown>): void;
}

/** Finds the element class of a `modal` extension. */
export type LoadModal = (alias: string) => Promise<CustomElementConstructor>;

/** The `LoadModal` for a root that has no manifest. */
export const noModals: LoadModal = (alias) =>
  Promise.reject(
    new Error(`The modal "${alias}" is unknown here. Pass its element class in place of the alias.`),
  );

/** Builds `Dialogs.open` over a host's way of showing a frame. */
export function createOpen(presence: Presence, loadModal: LoadModal, show: ShowFrame): Dialogs['open'] {
  const open = async (
    opener: Element,
    source: string | CustomElementConstructor,
    options: OpenOptions = {},
  ): Promise<unknown> => {
    const elementClass = typeof source === 'string' ? await loadModal(source) : source;
    if (!(opener instanceof Element) || typeof elementClass !== 'function') {
      throw new TypeError(
        'dialogs.open needs the opening element and an element class, as in open(this, MyDialog).',
      );
    }
    if (customElements.getName?.(elementClass) === null) {
      throw new TypeError(
        `${elementClass.name} cannot be opened, as it is not registered. Call customElements.define first.`,
      );
    }
    const element = new elementClass() as DialogElement<unknown, unknown>;
    const pending = new PendingDialog<unknown>().cancelWith(presence.signal);
    element.dialog = { data: options.data, submit: pending.end, cancel: pending.cancel };
    options.prepare?.(element);
    guardRendering(element, 'The dialog');
    const frame = createFrame(element, options, pending.cancel);
    forwardRequests(frame, opener);

    const focused = deepActiveElement();
    if (!pending.signal.aborted) show(frame, options, pending);
    const hasMovedOn = (): boolean =>
      document.activeElement !== document.body && !frame.matches(':focus-within');
    pending.onEnd(() => focusWhenPossible(() => focused, hasMovedOn));
    return pending.result;
  };
  return open as Dialogs['open'];
}
