import { HOST_ATTRIBUTE } from '../../../page/modern/marks.js';
import type { AreaType } from './umbraco-blocks.js';

/** Umbraco's list of the blocks in one area, for the view's `<slot>` with the area's alias. */
export function createArea({ key, alias, columnSpan }: AreaType): HTMLElement {
  const area = document.createElement('umb-block-grid-entries');
  Object.assign(area, { className: 'umb-block-grid__area', slot: alias });
  Object.assign(area, { areaKey: key, layoutColumns: columnSpan });
  area.toggleAttribute(HOST_ATTRIBUTE, true);
  area.addEventListener('click', skipView);
  return area;
}

/**
 * Takes a click in an area straight to the window, where Umbraco's router waits for it (router-slot/util/anchor.ts).
 * A view around the area may stop the click, and a button such as "Add content" would then reload the page. Or it may
 * open its own block, in place of the one that was clicked.
 */
function skipView(event: MouseEvent): void {
  event.stopPropagation();
  const path = event.composedPath();
  const copy = Object.assign(new MouseEvent(event.type, event), { composedPath: () => path });
  if (event.defaultPrevented) copy.preventDefault();
  if (!window.dispatchEvent(copy)) event.preventDefault();
}
