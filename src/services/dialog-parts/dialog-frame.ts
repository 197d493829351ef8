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
    if (event.defaultPrevented) return;
    if (event.key === 'Tab') trapTab(frame, event);
    if (event.key !== 'Escape') return;
    // Umbraco would close a dialog too, which by then is the one below.
    event.stopPropagation();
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
