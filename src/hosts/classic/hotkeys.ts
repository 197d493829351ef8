/**
 * Stops the content editor's hotkeys from eating what the user types in a shadow root. Before 10.6 they
 * look for this attribute on the outermost host, and later on the innermost element.
 */
export function shieldFromHotkeys(root: HTMLElement): void {
  root.addEventListener('focusin', (event) => {
    const innermost = event.composedPath()[0] as HTMLElement;
    if (!innermost.isContentEditable && !innermost.matches('input, textarea, select')) return;
    for (const element of [innermost, event.target as Element]) element.setAttribute('disable-hotkeys', '');
  });
}
