/** Marks the setter below, so that another plugin's copy leaves it as it is. */
const COPIES_SHEETS = /* @__PURE__ */ Symbol.for('umbraco-lit-bridge/copies-sheets');

/**
 * Lets Lit elements under a root have their styles when the root is in a frame, as a rich text's blocks are on
 * Umbraco 13. Anywhere else it does nothing.
 */
export function styleInFrame(root: HTMLElement): void {
  if (root.ownerDocument === document) return;
  copySheetsIntoFrames();
  for (const [name, value] of uuiVariables()) root.style.setProperty(name, value);
}

/** Lit makes its style sheets for the page's document, and a browser throws if another one adopts them. */
function copySheetsIntoFrames(): void {
  const { set } = Object.getOwnPropertyDescriptor(ShadowRoot.prototype, 'adoptedStyleSheets') ?? {};
  if (!set || COPIES_SHEETS in set) return;

  function adopt(this: ShadowRoot, sheets: Iterable<CSSStyleSheet>): void {
    const frame = this.ownerDocument.defaultView;
    if (!frame || frame === window) return set!.call(this, sheets);
    const toOwn = (sheet: CSSStyleSheet): CSSStyleSheet => {
      if (!(sheet instanceof CSSStyleSheet)) return sheet;
      const copy = new frame.CSSStyleSheet();
      copy.replaceSync(Array.from(sheet.cssRules, ({ cssText }) => cssText).join('\n'));
      return copy;
    };
    return set!.call(this, Array.from(sheets, toOwn));
  }
  Object.defineProperty(ShadowRoot.prototype, 'adoptedStyleSheets', {
    set: Object.assign(adopt, { [COPIES_SHEETS]: true }),
  });
}

let variables: Map<string, string> | undefined;

/** UUI's custom properties, which a frame does not inherit. */
function uuiVariables(): Map<string, string> {
  const computed = getComputedStyle(document.documentElement);
  variables ??= new Map(
    Array.from(document.styleSheets)
      // The rules of another site's sheet cannot be read.
      .filter(({ href }) => !href || href.startsWith(`${location.origin}/`))
      .flatMap((sheet) => Array.from(sheet.cssRules))
      .flatMap((rule) =>
        rule instanceof CSSStyleRule && rule.selectorText.includes(':root') ? Array.from(rule.style) : [],
      )
      .filter((name) => name.startsWith('--uui-'))
      .map((name) => [name, computed.getPropertyValue(name)]),
  );
  return variables;
}
