// Where a block's markup goes. This follows 13's umbblocklistblock.component.js and umbblockgridblock.component.js.
import { PRESENCE_EVENT, Projection } from '../../../page/projection.js';
import { createArea } from './areas.js';
import type { AreaType } from './umbraco-blocks.js';

/** What decides a frame. */
export interface FrameOptions {
  /** The block's own, from its data type on 13. */
  readonly stylesheet: string | undefined;
  /** Only for a block in a Block Grid. */
  readonly grid:
    { readonly areas: readonly AreaType[]; readonly layoutStylesheet: string | undefined } | undefined;
}

/** The place of one block's markup. */
export interface BlockFrame {
  /** Put this where the block is to be shown. */
  readonly element: HTMLElement;
  /** The view's outermost element. */
  readonly view: HTMLElement;
  end(): void;
}

/** What 13's page gave a block from outside. It is in a layer, so that a grid's layout stylesheet wins. */
const AROUND_BLOCK = /* css */ `@layer {
  :host { display: block; height: 100%; font-size: 15px; line-height: 20px }
  .umb-block-grid__block--view { display: flex; flex-direction: column; width: 100%; height: 100% }
  .umb-block-grid__block--view::part(area-container) {
    position: relative;
    display: grid;
    grid-template-columns: repeat(var(--umb-block-grid--area-grid-columns, 1), minmax(0, 1fr));
    gap: var(--umb-block-grid--areas-row-gap, 0) var(--umb-block-grid--areas-column-gap, 0);
  }
  .umb-block-grid__area {
    grid-area: span var(--umb-block-grid--area-row-span, 1) / span var(--umb-block-grid--area-column-span, 1);
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
  }
}`;

let sharedSheet: CSSStyleSheet | undefined;

function sheetAroundBlock(): CSSStyleSheet {
  if (!sharedSheet) (sharedSheet = new CSSStyleSheet()).replaceSync(AROUND_BLOCK);
  return sharedSheet;
}

const linksTo = (href: string | undefined): HTMLLinkElement[] =>
  href ? [Object.assign(document.createElement('link'), { rel: 'stylesheet', href })] : [];

/** A grid's block, or one with a stylesheet, is in a shadow root. Any other is in the document, with its styles. */
export function createFrame({ stylesheet, grid }: FrameOptions): BlockFrame {
  if (!stylesheet && !grid) {
    const projection = new Projection();
    return { element: projection.anchor, view: projection.content, end: () => projection.end() };
  }

  const view = document.createElement('div');
  view.style.display = 'contents';
  const block = document.createElement('div');
  block.attachShadow({ mode: 'open' }).append(...linksTo(stylesheet), view);

  // A layout stylesheet styles the areas, and the parts of the view. So it needs a shadow root around both.
  const element = document.createElement('div');
  const around = element.attachShadow({ mode: 'open' });
  around.adoptedStyleSheets = [sheetAroundBlock()];
  around.append(block);
  if (grid) {
    block.className = 'umb-block-grid__block--view';
    block.append(...grid.areas.map(createArea));
    if (grid.areas.length > 0) around.prepend(...linksTo(grid.layoutStylesheet));
  }

  function end(): void {
    element.remove();
    view.dispatchEvent(new Event(PRESENCE_EVENT));
  }
  return { element, view, end };
}
