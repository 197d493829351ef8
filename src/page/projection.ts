import { comesBefore, hostsAround } from '../dom/ancestors.js';
import { defineUnique } from '../dom/define-unique.js';
import { divertFormEvents } from './form-events.js';

/** What a projection's content hears after it has entered the document, and after it has left. */
export const PRESENCE_EVENT = 'ulb-presence-change';

/** Where a projection's content names its anchor. Copies of this library agree on the symbol. */
const ANCHOR = /* @__PURE__ */ Symbol.for('umbraco-lit-bridge/anchor');

/** The anchor at which an element is shown, if it is the content of a projection. */
export const anchorOf = (content: Element): HTMLElement | undefined =>
  (content as { [ANCHOR]?: HTMLElement })[ANCHOR];

/**
 * Keeps an element in the document, and shows it somewhere inside shadow roots. Old code assumes one document: its
 * queries, style sheets and delegated handlers do not reach into a shadow root.
 *
 * The content is a child of the outermost shadow host around the anchor. Each host further in has a `<slot>` as its
 * child, which hands the content on:
 *
 * ```html
 * <umb-app>
 *   <div slot="view-1">The content</div>
 *   #shadow-root
 *     <umb-backoffice>
 *       <slot name="view-1" slot="view-1"></slot>
 *       #shadow-root
 *         <the-anchor><slot name="view-1"></slot></the-anchor>
 * ```
 *
 * Layout, the order of Tab and events all follow the slots. `parentNode` and `closest` do not.
 */
export class Projection {
  /** Put this where the content is to be shown. The content is in the document for as long as this is on the page. */
  readonly anchor: HTMLElement;
  readonly content = document.createElement('div');
  /** The slot in each host but the outermost, innermost first. */
  readonly #slots: HTMLSlotElement[] = [];
  #isEnded = false;

  constructor() {
    this.anchor = createAnchor({
      connectedCallback: () => this.#show(),
      // Sorting removes an element and puts it back at once.
      disconnectedCallback: () =>
        queueMicrotask(() => {
          if (!this.anchor.isConnected) this.#hide();
        }),
    });
    this.anchor.style.display = 'block';
    Object.assign(this.content, { [ANCHOR]: this.anchor, slot: `${this.anchor.localName}:${++projections}` });
    // A box of its own would take the `::slotted(*)` rules of every shadow root on the way.
    this.content.style.display = 'contents';
    divertFormEvents(this.anchor);

    const lastSlot = this.anchor.appendChild(this.#createSlot());
    // A host may clear its children. A change anywhere in the chain bubbles through this slot first.
    lastSlot.addEventListener('slotchange', (event) => {
      event.stopPropagation();
      const isBroken = [this.content, ...this.#slots].some((link) => !link.parentNode);
      if (isBroken) this.#show();
    });
  }

  /** Takes the content and the slots out of the page for good. */
  end(): void {
    this.#isEnded = true;
    this.#hide();
  }

  #show(): void {
    if (this.#isEnded || !this.anchor.isConnected) return;
    const hosts = hostsAround(this.anchor);
    const parent = hosts.pop() ?? this.anchor;
    for (const surplus of this.#slots.splice(hosts.length)) surplus.remove();
    for (const [depth, host] of hosts.entries()) {
      this.#slots[depth] ??= this.#createSlot();
      // Lit takes a host's last children for its own, and leaves alone what comes before them.
      if (this.#slots[depth].parentNode !== host) host.prepend(this.#slots[depth]);
    }
    const isEntering = !this.content.isConnected;
    this.#putInPageOrder(parent);
    if (isEntering) this.content.dispatchEvent(new Event(PRESENCE_EVENT));
  }

  #hide(): void {
    for (const link of [this.content, ...this.#slots.splice(0)]) link.remove();
    this.content.dispatchEvent(new Event(PRESENCE_EVENT));
  }

  /** A query then finds the views in the order in which the user sees them. */
  #putInPageOrder(parent: Element): void {
    const views = [...parent.children].filter((child) => anchorOf(child)?.isConnected);
    const previous = views.findLast(
      (view) => view !== this.content && comesBefore(anchorOf(view)!, this.anchor),
    );
    const position = views.indexOf(this.content);
    // A needless move would reload the content's frames.
    if (position >= 0 && views[position - 1] === previous) return;
    if (previous) previous.after(this.content);
    else parent.prepend(this.content);
  }

  #createSlot(): HTMLSlotElement {
    const slot = document.createElement('slot');
    slot.name = this.content.slot;
    slot.slot = this.content.slot;
    // The shadow root around it may have a rule for its own slots.
    slot.style.display = 'contents';
    return slot;
  }
}

interface AnchorCallbacks {
  connectedCallback(): void;
  disconnectedCallback(): void;
}

let projections = 0;
let anchorTag: string | undefined;

/** Only a custom element hears that it has been moved or removed along with an ancestor. */
function createAnchor(callbacks: AnchorCallbacks): HTMLElement {
  anchorTag ??= defineUnique(
    'view',
    class extends HTMLElement {
      declare callbacks?: AnchorCallbacks;

      connectedCallback(): void {
        this.callbacks?.connectedCallback();
      }

      disconnectedCallback(): void {
        this.callbacks?.disconnectedCallback();
      }
    },
  );
  return Object.assign(document.createElement(anchorTag), { callbacks });
}
