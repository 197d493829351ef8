export function deepActiveElement(): HTMLElement | undefined {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return (active as HTMLElement | null) ?? undefined;
}

/** The elements that Tab visits under `parent`, in order, through shadow roots and slots. */
export function tabStops(parent: Element): HTMLElement[] {
  const assigned = parent instanceof HTMLSlotElement ? parent.assignedElements() : [];
  const children = assigned.length > 0 ? assigned : [...(parent.shadowRoot ?? parent).children];
  return (children as HTMLElement[]).flatMap((child) => {
    const takesFocus =
      (child.tabIndex >= 0 && !child.matches('a:not([href], [tabindex])')) ||
      child.contentEditable === 'true';
    const isStop = takesFocus && !child.matches(':disabled') && child.getClientRects().length > 0;
    return child.inert ? [] : [...(isStop ? [child] : []), ...tabStops(child)];
  });
}

/** Keeps trying for two seconds, as a dialog renders late and leaves the page inert while it closes. */
export function focusWhenPossible(
  target: () => HTMLElement | undefined,
  isDone: () => boolean,
  attempts = 40,
): void {
  setTimeout(() => {
    if (isDone() || attempts === 0) return;
    target()?.focus({ preventScroll: true });
    focusWhenPossible(target, isDone, attempts - 1);
  }, 50);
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
