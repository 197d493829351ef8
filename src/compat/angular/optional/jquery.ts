import jQuery from 'jquery';
import { addMissing } from '../globals.js';
import { oncePerPage, page, viewsOnPage } from '../page.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

export function install(): void {
  oncePerPage('jquery', () => {
    searchViews();
    addMissing(globalThis, { $: jQuery, jQuery });
    if (!page.angular.element.fn) extendJqLite();
  });
}

/** Makes `$(selector)` look into the views' shadow roots as well as the document. */
function searchViews(): void {
  const fn = jQuery.fn as unknown as { init: new (...args: unknown[]) => JQuery };
  const Init = fn.init;
  function init(selector: unknown, context: unknown, root: unknown): JQuery {
    const isSearch = typeof selector === 'string' && /^\s*[^\s<]/.test(selector) && !context;
    return isSearch
      ? new Init([...viewsOnPage(), document]).find(selector)
      : new Init(selector, context, root);
  }
  init.prototype = jQuery.fn;
  Object.assign(fn, { init });
}

/**
 * AngularJS chooses between jqLite and jQuery as it loads, perhaps for a plugin that has no use for jQuery.
 * So it always has jqLite, which here inherits jQuery's other methods and its plugins.
 */
function extendJqLite(): void {
  const lite = page.angular.element.prototype as Record<string, Method>;
  const full = jQuery.fn as unknown as Record<string, Method>;
  Object.setPrototypeOf(lite, full);
  const hasArgument = (args: unknown[]): boolean => args.length > 0;
  const isBeyondLite = ([type, second]: unknown[]): boolean =>
    typeof type !== 'string' || type.includes('.') || typeof second === 'string';
  const needsJquery: Record<string, (args: unknown[]) => boolean> = {
    find: ([selector]) => !/^[\w-]+$/.test(String(selector)),
    children: hasArgument,
    next: hasArgument,
    parent: hasArgument,
    css: () => true,
    on: isBeyondLite,
    off: (args) => hasArgument(args) && isBeyondLite(args),
  };
  for (const [name, isNeeded] of Object.entries(needsJquery)) {
    const own = lite[name]!;
    lite[name] = function (...args) {
      return (isNeeded(args) ? full[name]! : own).apply(this, args);
    };
  }
}
