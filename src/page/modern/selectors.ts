// These functions read selectors as a browser writes them in `selectorText`: valid, and with `::` before every
// pseudo-element.

/** The same text with whatever is escaped, quoted or bracketed blanked out, so that only its own syntax is left. */
function outline(selector: string): string {
  const blank = (part: string): string => '_'.repeat(part.length);
  let text = selector.replace(/\\[\da-f]{1,6} ?|\\.|"(?:\\.|[^"\\])*"/gi, blank);
  const innermost = /\([^()]*\)|\[[^[\]]*\]/;
  while (innermost.test(text)) text = text.replace(innermost, (part) => `.${blank(part.slice(1))}`);
  return text;
}

/** The selectors in a comma-separated list. */
export function splitSelectors(list: string): string[] {
  return Array.from(outline(list).matchAll(/[^,]+/g), ({ 0: part, index }) =>
    list.slice(index, index + part.length).trim(),
  );
}

/** Makes a selector match only those of its elements that also match `condition`. Its specificity stays the same. */
export function narrowSelector(selector: string, condition: string): string {
  const pseudoElement = outline(selector).indexOf('::');
  const end = pseudoElement < 0 ? selector.length : pseudoElement;
  return `${selector.slice(0, end)}:where(${condition})${selector.slice(end)}`;
}

/** Which of the page's own elements a selector styles, if any. `body .menu` styles neither. */
export function pageElementOf(selector: string): 'html' | 'body' | undefined {
  const subject = outline(selector).split(' ').at(-1)!;
  if (subject.includes('::')) return undefined;
  if (/^body(?![\w-])/i.test(subject)) return 'body';
  return /^html(?![\w-])|:root(?![\w-])/i.test(subject) ? 'html' : undefined;
}
