import { forwardRequests } from '../../context/forward-requests.js';
import { deepActiveElement, focusWhenPossible, tabStops, trapTab } from '../../dom/focus.js';
import { guardRendering } from '../../dom/guard-rendering.js';
import type { DialogElement, DialogOptions, Dialogs } from '../dialogs.js';
import type { Presence } from '../presence.js';

/** One dialog's ending. Whatever ends it first decides the result, and then it is taken off the screen. */
export class Ending<Result> {
  readonly result: Promise<Result | undefined>;
  readonly #ended = new AbortController();
  #resolve!: (result: Result | undefined) => void;

  constructor() {
    this.result = new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Aborts when the dialog has ended. */
  get signal(): AbortSignal {
    return this.#ended.signal;
  }

  readonly end = (result?: Result): void => {
    this.#resolve(result);
    this.#ended.abort();
  };

  readonly cancel = (): void => this.end();

  onEnd(cleanUp: () => void): void {
    if (this.signal.aborted) cleanUp();
    else this.signal.addEventListener('abort', () => cleanUp());
  }

  /** Cancels the dialog when the view that opened it goes. */
  cancelWith(lifetime: AbortSignal): this {
    if (lifetime.aborted) this.cancel();
    lifetime.addEventListener('abort', this.cancel, { signal: this.signal });
    return this;
  }
}

/** A host's part in `Dialogs.open`: to show the frame until the ending, and to cancel if the host closes it. */
export type ShowFrame = (
  frame: HTMLElement,
  options: DialogOptions<unknown>,
  ending: Ending<unknown>,
) => void;

export interface OpenOptions extends DialogOptions<unknown> {
  /** Runs before the element is connected. */
  prepare?(element: DialogElement<unknown, unknown>): void;
}

/** Finds the element class of a `modal` extension. */
export type LoadModal = (alias: string) => Promise<CustomElementConstructor>;

export const noModals: LoadModal = (alias) =>
  Promise.reject(
    new Error(`The modal "${alias}" is unknown here. Pass its element class in place of the alias.`),
  );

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
    const ending = new Ending<unknown>().cancelWith(presence.signal);
    element.dialog = { data: options.data, submit: ending.end, cancel: ending.cancel };
    options.prepare?.(element);
    guardRendering(element, 'The dialog');
    const frame = createFrame(element, options, ending.cancel);
    forwardRequests(frame, opener);

    const focused = deepActiveElement();
    if (!ending.signal.aborted) show(frame, options, ending);
    const hasMovedOn = (): boolean =>
      document.activeElement !== document.body && !frame.matches(':focus-within');
    ending.onEnd(() => focusWhenPossible(() => focused, hasMovedOn));
    return ending.result;
  };
  return open as Dialogs['open'];
}

function createFrame(
  element: HTMLElement,
  { headline, type }: DialogOptions<unknown>,
  cancel: () => void,
): HTMLElement {
  const frame = document.createElement('div');
  frame.tabIndex = -1;
  frame.style.cssText =
    'display:flex;flex-direction:column;outline:0;background:var(--uui-color-surface,#fff);border-radius:inherit;' +
    (type === 'sidebar' ? 'position:absolute;inset:0' : 'max-height:85vh');
  if (headline) {
    const heading = frame.appendChild(document.createElement('h2'));
    heading.style.cssText =
      'margin:0;padding:22px 24px;font:700 18px/26px Lato,sans-serif;border-bottom:1px solid var(--uui-color-divider-standalone,#e9e9eb)';
    heading.textContent = frame.ariaLabel = headline;
    frame.role = 'group';
  }
  const body = frame.appendChild(document.createElement('div'));
  body.style.cssText = 'flex:1;min-height:0;overflow:auto';
  body.append(element);

  frame.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || !['Enter', 'Tab', 'Escape'].includes(event.key)) return;
    // Umbraco 8-13 cannot see into shadow roots: they would submit on any Enter, and skip everything on Tab.
    event.stopPropagation();
    if (event.key === 'Tab') trapTab(frame, event);
    if (event.key !== 'Escape') return;
    event.preventDefault();
    cancel();
  });
  return frame;
}

/** Call it once the frame is in the page. */
export function focusFrame(frame: HTMLElement): void {
  focusWhenPossible(
    () => tabStops(frame)[0] ?? frame,
    () => !frame.isConnected || (frame.matches(':focus-within') && !frame.matches(':focus')),
  );
}
