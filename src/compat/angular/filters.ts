import type { IModule } from 'angular';
import type { App } from './app.js';
import { mediaItemResolver, ncNodeName } from './item-filters.js';
import { FILTERS } from './supported.js';

type Filter = (input: never, ...args: never[]) => unknown;

/**
 * Registers the filters that supported.ts lists. They imitate Umbraco 13's `nestedcontent.filter.js`, `safehtml.filter.js`,
 * `truncate.filter.js`, `umbCmsJoinArray.filter.js`, `umbCmsTitleCase.filter.js` and `umbwordlimit.filter.js`.
 */
export function registerFilters(module: IModule, app: App): void {
  const filters: Record<(typeof FILTERS)[number], Filter> = {
    mediaItemResolver: mediaItemResolver(app),
    ncNodeName: ncNodeName(app),
    ncRichText,
    // eslint-disable-next-line no-restricted-syntax -- the view's author vouches for it, as on 8-13, and it is never compiled
    safe_html: (html: unknown) => app.injector.get('$sce').trustAsHtml(html && String(html)),
    truncate,
    umbCmsJoinArray: (items: Record<string, unknown>[] | undefined, separator = '', property?: string) =>
      (items ?? []).map((item) => (property ? item[property] : item)).join(separator),
    umbCmsTitleCase: (text: string | undefined) =>
      text?.replace(/\w\S*/g, (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()),
    umbWordLimit: (text: unknown, count: number) =>
      typeof text === 'string' ? text.split(/\s+/).slice(0, count).join(' ') : text,
  };
  for (const name of FILTERS) module.filter(name, () => filters[name]);
}

/** Umbraco accepts `truncate:length:tail` as well as `truncate:wholeWords:length:tail`. */
export function truncate(text: string | undefined, ...args: unknown[]): string {
  const [wholeWords, length, tail] = typeof args[0] === 'boolean' ? args : [false, ...args];
  if (!text) return text ?? '';
  // Without a length that is a number, no text is too long.
  const isTooLong = text.length > Number(length);
  if (!isTooLong) return text;
  const kept = text.slice(0, Number(length));
  return (wholeWords ? kept.replace(/ [^ ]*$/, '') : kept) + String(tail ?? '…');
}

/** The text of some rich text. A parsed document runs no script and loads no image. */
export function ncRichText(value: string | { markup?: string } | null | undefined): string {
  const markup = typeof value === 'object' ? value?.markup : value;
  return new DOMParser().parseFromString(markup ?? '', 'text/html').body.textContent;
}
