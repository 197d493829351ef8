import { PRESENCE_EVENT } from '../projection.js';
import { END_ATTRIBUTE, POPUP_ATTRIBUTE, POPUPS } from './marks.js';
import { PopupLayers } from './popup-layers.js';

/** The user's actions after which a widget may show a popup. */
const ACTIONS = ['pointerover', 'pointerdown', 'mousedown', 'click', 'focus', 'keydown', 'input'];

const NEVER_SHOWN = 'script, link, style, template';

/**
 * Finds the menus, date pickers and tooltips that old code adds to `<body>`, so that they get its styles and show
 * above a dialog. A browser does not say who has added an element. So one counts if it comes while old code is on the
 * page, unless it is a custom element or answers something that the user has done elsewhere.
 *
 * One instance serves every plugin on a page, so later versions must keep `follow` and `during`.
 */
export class Popups {
  readonly #layers = new PopupLayers();
  readonly #observer = new MutationObserver((records) => this.#sort(records));
  readonly #end = document.createElement('template');
  /** The views on the page, with the one that was last opened or used at the end. */
  readonly #views = new Set<HTMLElement>();
  #loadingScripts = 0;
  #watching: AbortController | undefined;
  /** The user's latest action, if that was outside old code's markup. */
  #actionElsewhere: Event | undefined;

  /** Watches for popups whenever a view is on the page. */
  follow(view: HTMLElement): void {
    const update = (): void => {
      if (view.isConnected) this.#enter(view);
      else this.#leave(view);
      this.#startOrStop();
    };
    view.addEventListener(PRESENCE_EVENT, update);
    update();
  }

  /** Watches for popups while scripts load. Some widgets make theirs at once, and keep it hidden. */
  async during<T>(loading: Promise<T>): Promise<T> {
    this.#loadingScripts++;
    this.#startOrStop();
    try {
      return await loading;
    } finally {
      this.#loadingScripts--;
      this.#startOrStop();
    }
  }

  #enter(view: HTMLElement): void {
    this.#views.add(view);
    // The user's action has opened this view, whose widgets are about to start.
    this.#actionElsewhere = undefined;
  }

  #leave(view: HTMLElement): void {
    this.#views.delete(view);
    this.#layers.release(view);
  }

  #startOrStop(): void {
    const isNeeded = this.#views.size > 0 || this.#loadingScripts > 0;
    if (isNeeded && !this.#watching) this.#start();
    else if (!isNeeded && this.#watching) this.#stop();
  }

  #start(): void {
    this.#watching = new AbortController();
    const options = { capture: true, passive: true, signal: this.#watching.signal };
    for (const type of ACTIONS) document.addEventListener(type, (event) => this.#onAction(event), options);
    this.#end.toggleAttribute(END_ATTRIBUTE, true);
    document.body.append(this.#end);
    this.#observer.observe(document.body, { childList: true });
  }

  #stop(): void {
    this.#sort(this.#observer.takeRecords());
    this.#observer.disconnect();
    this.#end.remove();
    this.#watching?.abort();
    this.#watching = undefined;
    this.#actionElsewhere = undefined;
  }

  #onAction(event: Event): void {
    const path = event.composedPath();
    const view = path.find((node): node is HTMLElement => this.#views.has(node as HTMLElement));
    const isInPopup = path.some((node) => node instanceof Element && node.matches(POPUPS));
    this.#actionElsewhere = view || isInPopup ? undefined : event;
    if (!view || isInPopup) return;
    this.#views.delete(view);
    this.#views.add(view);
    // A widget may show a popup that it made earlier. One that is on show belongs to where it is.
    for (const popup of document.querySelectorAll(`[${POPUP_ATTRIBUTE}]`)) {
      if (!isOnShow(popup)) this.#layers.place(popup, view);
    }
  }

  #sort(records: MutationRecord[]): void {
    // An event has a phase only while it is being dispatched.
    const isAnswerToOthers = !!this.#actionElsewhere?.eventPhase;
    const view = [...this.#views].at(-1);
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (!(node instanceof Element) || node.parentNode !== document.body || isAnswerToOthers) continue;
      if (node.matches(NEVER_SHOWN) || customElements.get(node.localName) || node.shadowRoot) continue;
      if (this.#layers.hasReturned(node)) continue;
      node.toggleAttribute(POPUP_ATTRIBUTE, true);
      if (view) this.#layers.place(node, view);
    }
    if (this.#end.nextElementSibling) document.body.append(this.#end);
  }
}

function isOnShow(popup: Element): boolean {
  return [popup, ...popup.children].some((element) => {
    const { width, height } = element.getBoundingClientRect();
    const isSeen = element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true;
    return isSeen && width > 0 && height > 0;
  });
}
