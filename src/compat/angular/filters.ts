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
    umbCmsJoinArray: joinArray,
    umbCmsTitleCase: (text: string | undefined) =>
      text?.replace(/\w\S*/g, (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()),
    umbWordLimit: (text: unknown, count: number) =>
      typeof text === 'string' ? text.split(/\s+/).slice(0, count).join(' ') : text,
  };
  for (const name of FILTERS) module.filter(name, () => filters[name]);
}

/** Umbraco accepts `truncate:length:hasTail:tail` as well as `truncate:wholeWords:length:tail`. */
export function truncate(text: string | undefined, first: unknown, second?: unknown, tail?: unknown): string {
  const [wholeWords, limit, hasTail] =
    typeof first === 'boolean' ? [first, second, true] : [false, first, second === true];
  const length = parseInt(String(limit), 10);
  if (!text) return '';
  // What has no length, such as a number, is never too long.
  if (!length || !(text.length > length)) return text;
  const wordsEnd = wholeWords ? text.lastIndexOf(' ', length) + 1 : 0;
  const end = tail === '' ? '' : String(tail || '…');
  return text.slice(0, wordsEnd || length) + (hasTail ? end : '');
}

function joinArray(items: unknown, separator?: string, property?: string): unknown {
  if (!Array.isArray(items)) return items || '';
  const toPart = (item: Record<string, unknown>): unknown => (property === undefined ? item : item[property]);
  return items.map(toPart).join(separator || '');
}

/** The text of some rich text. A parsed document runs no script and loads no image. */
export function ncRichText(value: string | { markup?: string } | null | undefined): string {
  const markup = typeof value === 'object' ? value?.markup : value;
  return new DOMParser().parseFromString(markup ?? '', 'text/html').body.textContent;
}
