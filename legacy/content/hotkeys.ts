import { major } from '../server-variables.js';

/** Whether a key press is the user's typing, which hotkeys leave alone. Umbraco 8 and 9 see only a shadow root's host. */
export function isTyping(event: KeyboardEvent): boolean {
  const target = major() >= 10 ? event.composedPath()[0] : event.target;
  return target instanceof Element && target.matches('input, textarea, [disable-hotkeys]');
}
