import type { IScope } from 'angular';
import type { App } from '../../../compat/angular/app.js';

/** Whether nothing has the focus, or the sidebar has it, as after a click on a node. */
const isBesideView = (event: Event): boolean =>
  event.target === document.body ||
  event.composedPath().some((target) => (target as Partial<Element>).localName === 'umb-section-sidebar');

/** A modal's backdrop covers the view, and the focus may be nowhere while one is open. */
function isUncovered(frame: Element): boolean {
  const { x, y, width, height } = frame.getBoundingClientRect();
  return frame.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

/**
 * Lets a shortcut such as `ctrl+s` reach a routed view that does not have the focus. On 8-13 it works anywhere on
 * the page. Keys without Ctrl, Cmd or Alt stay with the sidebar.
 */
export function forwardShortcuts(app: App, scope: IScope, frame: Element): void {
  function forward(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    if (event.defaultPrevented || !(ctrlKey || metaKey || altKey) || !isBesideView(event)) return;
    const view = app.views.around(frame);
    if (!view || !isUncovered(frame)) return;
    const copy = new KeyboardEvent('keydown', { key, ctrlKey, metaKey, altKey, shiftKey, cancelable: true });
    if (!view.dispatchEvent(copy)) event.preventDefault();
  }
  document.addEventListener('keydown', forward);
  scope.$on('$destroy', () => document.removeEventListener('keydown', forward));
}
