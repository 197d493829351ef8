import { selfAndAncestors } from '../../dom/ancestors.js';

const LAYER_TAG = 'ulb-popups';

/** It covers the window as `<body>` does, so a popup's coordinates mean the same in both. */
const LAYER_STYLE =
  'position: fixed; inset: 0; width: auto; height: auto; margin: 0; border: 0; padding: 0; overflow: visible;' +
  'background: none; color: inherit; pointer-events: none';

const POPUP_RULE = `@layer backoffice { ${LAYER_TAG} > * { pointer-events: auto } }`;

/**
 * Shows popups above a dialog. Umbraco 14+ opens its dialogs with `showModal` (uui-modal.element.ts), so whatever is
 * on `<body>` lies under them and takes no input. A popup for a view in a dialog therefore moves into that view.
 */
export class PopupLayers {
  readonly #layers = new Map<HTMLElement, HTMLElement>();
  readonly #returned = new WeakSet<Element>();
  readonly #sheet = new CSSStyleSheet();

  /** Puts a popup where it can be used together with a view. */
  place(popup: Element, view: HTMLElement): void {
    const isInDialog = [...selfAndAncestors(view)].some((element) => element.matches('dialog:modal'));
    const parent = isInDialog ? this.#layerOf(view) : document.body;
    const isLifted = popup.parentElement?.localName === LAYER_TAG;
    // A widget may have moved it into markup of its own.
    if (popup.parentNode === parent || (!isLifted && popup.parentNode !== document.body)) return;
    if (isInDialog) parent.append(popup);
    else this.#giveBack(popup);
  }

  /** Returns the popups of a view that has left the page. A widget may keep one for all its fields. */
  release(view: HTMLElement): void {
    const layer = this.#layers.get(view);
    if (!layer) return;
    for (const popup of [...layer.children]) this.#giveBack(popup);
    layer.remove();
    this.#layers.delete(view);
    if (this.#layers.size === 0) this.#uninstall();
  }

  /** Says, once, that a popup is on `<body>` because it was given back and not because a widget has added it. */
  hasReturned(popup: Element): boolean {
    return this.#returned.delete(popup);
  }

  #giveBack(popup: Element): void {
    this.#returned.add(popup);
    document.body.append(popup);
  }

  #layerOf(view: HTMLElement): HTMLElement {
    if (this.#layers.size === 0) this.#install();
    let layer = this.#layers.get(view);
    if (!layer) {
      layer = view.appendChild(document.createElement(LAYER_TAG));
      layer.style.cssText = LAYER_STYLE;
      // A popover is drawn above the dialog, which cannot clip it.
      layer.popover = 'manual';
      this.#layers.set(view, layer);
    }
    if (!layer.matches(':popover-open')) layer.showPopover();
    return layer;
  }

  #install(): void {
    this.#sheet.replaceSync(POPUP_RULE);
    document.adoptedStyleSheets.push(this.#sheet);
    // A widget that has called `body.appendChild` later calls this, which would throw for a popup that has moved.
    document.body.removeChild = function <T extends Node>(this: Node, child: T): T {
      const parent = child?.parentElement?.localName === LAYER_TAG ? child.parentElement : this;
      return Node.prototype.removeChild.call(parent, child) as T;
    };
  }

  #uninstall(): void {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet);
    Reflect.deleteProperty(document.body, 'removeChild');
  }
}
