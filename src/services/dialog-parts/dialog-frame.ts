import { focusWhenPossible, tabStops, trapTab } from '../../dom/focus.js';
import type { DialogOptions } from '../dialogs.js';

/** Wraps a dialog's element in what every host shows alike: the headline, the scrolling and the keyboard. */
export function createFrame(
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
    heading.textContent = headline;
    frame.ariaLabel = headline;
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

/** Moves the focus to the first control in a frame, or else to the frame. Call it once the frame is in the page. */
export function focusFrame(frame: HTMLElement): void {
  focusWhenPossible(
    () => tabStops(frame)[0] ?? frame,
    () => !frame.isConnected || (frame.matches(':focus-within') && !frame.matches(':focus')),
  );
}
