import { selfAndAncestors } from './ancestors.js';

const FOCUS_ATTEMPTS = 40;
const FOCUS_PAUSE_MS = 50;

/** The element that has the focus, however deep in shadow roots it is. */
export function deepActiveElement(): HTMLElement | undefined {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return (active as HTMLElement | null) ?? undefined;
}

/** The elements that Tab visits under `parent`, in order, through shadow roots and slots. */
export function tabStops(parent: Element): HTMLElement[] {
  const assigned = parent instanceof HTMLSlotElement ? parent.assignedElements() : [];
  const children = assigned.length > 0 ? assigned : [...(parent.shadowRoot ?? parent).children];
  return (children as HTMLElement[])
    .filter((child) => !child.inert)
    .flatMap((child) => (isTabStop(child) ? [child, ...tabStops(child)] : tabStops(child)));
}

function isTabStop(element: HTMLElement): boolean {
  const isLinkWithoutAddress = element.matches('a:not([href], [tabindex])');
  const takesFocus = (element.tabIndex >= 0 && !isLinkWithoutAddress) || element.contentEditable === 'true';
  return takesFocus && !element.matches(':disabled') && element.getClientRects().length > 0;
}

/** Keeps trying for two seconds, as a dialog renders late and leaves the page inert while it closes. */
export function focusWhenPossible(
  target: () => HTMLElement | undefined,
  isDone: () => boolean,
  attempts = FOCUS_ATTEMPTS,
): void {
  setTimeout(() => {
    if (isDone() || attempts === 0) return;
    const element = target();
    // A date picker opens on focus, and would stay where its field was while the dialog slid in.
    if (element && !isInTransition(element)) element.focus({ preventScroll: true });
    // Once it has worked, the focus is the user's to move.
    if (!isDone()) focusWhenPossible(target, isDone, attempts - 1);
  }, FOCUS_PAUSE_MS);
}

function isInTransition(element: Element): boolean {
  const animations = [...selfAndAncestors(element)].flatMap((each) => each.getAnimations());
  return animations.some((animation) => animation instanceof CSSTransition);
}

/** Makes Tab wrap around inside a container. */
export function trapTab(container: HTMLElement, event: KeyboardEvent): void {
  const stops = tabStops(container);
  if (event.shiftKey) stops.reverse();
  const active = deepActiveElement();
  if (active !== stops.at(-1) && active !== container) return;
  event.preventDefault();
  stops[0]?.focus();
}
