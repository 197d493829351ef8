// Old views are in the document, so their style sheets are too. Umbraco 14+ keeps nearly all of its own markup in
// shadow roots, but that markup inherits from <html>, <body> and <umb-app>. So each rule is narrowed to the views.
import { narrowSelector, pageElementOf, splitSelectors } from './selectors.js';

/** What a view took from a rule for one of the page's own elements. A margin or a background never reached it. */
const PASSED_ON = {
  html: /^(--|box-sizing$)/,
  body: /^(--|font|color$|line-height$|(letter|word)-spacing$|text-(align|transform|rendering)$|direction$)/,
};

/** A media query that never matches. */
const SWITCHED_OFF = 'not all';

/** An element that has a style sheet. */
export type StyleElement = HTMLLinkElement | HTMLStyleElement;

type RuleList = CSSStyleSheet | CSSGroupingRule;

const confinedRules = new WeakSet<CSSRule>();

/** Adds rules for the elements that match `roots`. They are in a layer, so that a plugin's own rules always win. */
export function addConfinedRules(rules: string, roots: string): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@layer backoffice { ${rules} }`);
  confineSheet(sheet, roots);
  document.adoptedStyleSheets.push(sheet);
}

/** Makes a sheet apply only to the elements that match `roots`, and to what is in them. */
function confineSheet(sheet: CSSStyleSheet, roots: string): void {
  for (const [rule, list] of styleRulesIn(sheet)) {
    if (confinedRules.has(rule)) continue;
    confinedRules.add(rule);
    const selectors = splitSelectors(rule.selectorText);
    for (const selector of selectors.filter(pageElementOf)) passOn(rule, list, selector, roots);
    const inRoots = `:is(${roots}), :is(${roots}) *`;
    rule.selectorText = selectors.map((selector) => narrowSelector(selector, inRoots)).join();
  }
}

/** Gives the roots what they would have inherited from a rule for `html` or `body`. */
function passOn(rule: CSSStyleRule, list: RuleList, selector: string, roots: string): void {
  const text = `${selector} :where(${roots}) { ${rule.style.cssText} }`;
  const copy = list.cssRules[list.insertRule(text, [...list.cssRules].indexOf(rule))] as CSSStyleRule;
  confinedRules.add(copy);
  const passedOn = PASSED_ON[pageElementOf(selector)!];
  for (const name of [...copy.style]) if (!passedOn.test(name)) copy.style.removeProperty(name);
}

/**
 * Confines the sheet of a `<link>` or a `<style>`, now and whenever it loads again. The promise says whether it has
 * loaded. A sheet from another server can be read only if that server allows it, and otherwise does not load.
 */
export function confineElement(element: StyleElement, roots: string): Promise<boolean> {
  const { media } = element;
  if (element instanceof HTMLLinkElement) {
    element.crossOrigin ??= 'anonymous';
    // Otherwise a frame could be drawn between its arrival and its `load` event.
    element.media = SWITCHED_OFF;
  } else if (element.sheet) {
    confineSheet(element.sheet, roots);
  }
  return new Promise((resolve) => {
    async function onSettled({ type }: Event): Promise<void> {
      // An import that fails is an error of the whole sheet, although its other rules apply.
      const { sheet } = element;
      const imports = sheet && isReadable(sheet) ? linkRemoteImports(sheet, element) : [];
      if (sheet) confineSheet(sheet, roots);
      // Not through the attribute, after whose change Firefox loads the sheet anew.
      if (sheet && element.media === SWITCHED_OFF) sheet.media.mediaText = media;
      const loads = await Promise.all(imports.map((link) => confineElement(link, roots)));
      resolve(type === 'load' && !loads.includes(false));
    }
    for (const type of ['load', 'error']) element.addEventListener(type, (event) => void onSettled(event));
  });
}

/** An `@import` cannot ask another server for leave to be read, so a `<link>` takes its place. */
function linkRemoteImports(sheet: CSSStyleSheet, owner: StyleElement): HTMLLinkElement[] {
  return [...sheet.cssRules].flatMap((rule) => {
    if (!(rule instanceof CSSImportRule) || !rule.styleSheet) return [];
    if (isReadable(rule.styleSheet)) return linkRemoteImports(rule.styleSheet, owner);
    const link = document.createElement('link');
    Object.assign(link, { rel: 'stylesheet', href: rule.styleSheet.href, media: rule.media.mediaText });
    sheet.deleteRule([...sheet.cssRules].indexOf(rule));
    link.crossOrigin = 'anonymous';
    owner.before(link);
    return link;
  });
}

/**
 * Keeps Umbraco's rules for headings, links and lists out of `roots`. They apply to all of `<body class="uui-text">`
 * (uui-text.css), and would win over a plugin's own.
 */
export function keepUmbracoTextStylesOut(roots: string): void {
  for (const sheet of document.styleSheets) {
    for (const [rule] of styleRulesIn(sheet)) {
      if (!rule.selectorText.includes('.uui-text ') || confinedRules.has(rule)) continue;
      const narrowed = splitSelectors(rule.selectorText).map((selector) =>
        selector.includes('.uui-text ')
          ? narrowSelector(selector, `:not(${roots}, :is(${roots}) *)`)
          : selector,
      );
      rule.selectorText = narrowed.join();
    }
  }
}

/** Each rule that has selectors, with the list that it is in. One that is nested in another follows that one. */
function* styleRulesIn(list: RuleList): Generator<[CSSStyleRule, RuleList]> {
  if (!isReadable(list)) return;
  for (const rule of [...list.cssRules]) {
    if (rule instanceof CSSStyleRule) yield [rule, list];
    else if (rule instanceof CSSGroupingRule) yield* styleRulesIn(rule);
    else if (rule instanceof CSSImportRule && rule.styleSheet) yield* styleRulesIn(rule.styleSheet);
  }
}

function isReadable(list: RuleList): boolean {
  try {
    return !!list.cssRules;
  } catch {
    return false;
  }
}
