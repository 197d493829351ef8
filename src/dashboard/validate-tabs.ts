import { toCustomElementName } from '../dom/tag-name.js';
import { toViewUrl } from './view-path.js';

const MAX_TABS = 500;

/** What a tab may put on the page: a custom element, an AngularJS view, or the reason why it may not. */
export type TabContent = { readonly tag: string } | { readonly url: string } | { readonly problem: string };

/** A tab that is safe to show. One that was refused keeps its place, and shows the reason. */
export interface ValidatedTab {
  readonly alias: string;
  readonly content: TabContent;
}

/**
 * Checks a tab service's answer. Nothing from that answer reaches the DOM by another way.
 *
 * @throws If the answer as a whole is unusable. A fault in one tab becomes that tab's content.
 */
export function validateTabs(response: unknown): ValidatedTab[] {
  const tabs: unknown = Array.isArray(response)
    ? response
    : (Object(response) as { results?: unknown }).results;
  if (!Array.isArray(tabs))
    throw new Error('GetTabs() gave no list of tabs. It should give { results: [{ alias, view }] }.');
  if (tabs.length > MAX_TABS) {
    throw new Error(
      `There are ${tabs.length} tabs, and a dashboard shows at most ${MAX_TABS}. Return fewer.`,
    );
  }

  const seen = new Set<string>();
  return Array.from(tabs, (tab: unknown, index): ValidatedTab => {
    const { alias: given, view } = Object(tab) as Record<string, unknown>;
    const alias = typeof given === 'string' ? given.trim() : '';
    if (!alias) {
      const problem = `Tab ${index + 1} has no alias. Give it one in the tab service.`;
      return { alias: `#${index + 1}`, content: { problem } };
    }
    if (seen.has(alias)) {
      return {
        alias,
        content: { problem: `The alias ${quote(alias)} is a duplicate. Give each tab its own.` },
      };
    }
    seen.add(alias);
    return { alias, content: contentOf(alias, view) };
  });
}

function contentOf(alias: string, view: unknown): TabContent {
  if (typeof view !== 'string')
    return { problem: `The tab ${quote(alias)} has no view. Give it one in the tab service.` };
  // A dot is legal in a tag, but "my-tab.html" is meant as a file.
  const tag = /\.html\s*$/i.test(view) ? undefined : toCustomElementName(view);
  if (tag) return { tag };
  const url = toViewUrl(view);
  if (url) return { url };
  return {
    problem: `The tab ${quote(alias)} was refused: its view ${quote(view)} is not a valid custom element name. Use a name such as "my-tab", or the path of an .html file under /App_Plugins.`,
  };
}

function quote(text: string): string {
  return `"${text.length > 100 ? `${text.slice(0, 100)}…` : text}"`;
}
