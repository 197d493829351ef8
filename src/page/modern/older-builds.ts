// A plugin that was built with an earlier release may share the page. It keeps its views in shadow roots and starts
// AngularJS without jQuery. Nothing here has any effect until such a plugin is there.
import { oldWindow, shared } from './old-window.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Such a plugin uses the page's jQuery, and expects `$(selector)` to look into its views. */
export function searchOlderViews(jQuery: JQueryStatic): void {
  const fn = jQuery.fn as unknown as { init: new (...args: unknown[]) => JQuery };
  const Init = fn.init;
  function init(selector: unknown, context: unknown, root: unknown): JQuery {
    const views = [...shared().views].map((view) => view.deref()).filter((view) => view?.isConnected);
    const isSearch = typeof selector === 'string' && /^\s*[^\s<]/.test(selector) && !context;
    if (isSearch && views.length > 0) return new Init([...views, document]).find(selector);
    return new Init(selector, context, root);
  }
  init.prototype = jQuery.fn;
  Object.assign(fn, { init });
}

/** AngularJS chooses between jqLite and jQuery once, as it loads. If it has jqLite, that inherits what it lacks. */
export function extendJqLite(jQuery: JQueryStatic): void {
  const { element } = oldWindow.angular;
  if (element.fn) return;
  const lite = element.prototype as Record<string, Method>;
  const full = jQuery.fn as unknown as Record<string, Method>;
  Object.setPrototypeOf(lite, full);
  const hasArgument = (args: unknown[]): boolean => args.length > 0;
  // A widget triggers `change` through jQuery, which calls only its own listeners.
  const isChange = ([type]: unknown[]): boolean => type === 'change';
  const isBeyondLite = ([type, second]: unknown[]): boolean =>
    typeof type !== 'string' || isChange([type]) || type.includes('.') || typeof second === 'string';
  const needsJquery: Record<string, (args: unknown[]) => boolean> = {
    find: ([selector]) => !/^[\w-]+$/.test(String(selector)),
    children: hasArgument,
    next: hasArgument,
    parent: hasArgument,
    css: () => true,
    on: isBeyondLite,
    triggerHandler: isChange,
    off: (args) => hasArgument(args) && isBeyondLite(args),
  };
  for (const [name, isNeeded] of Object.entries(needsJquery)) {
    const own = lite[name]!;
    lite[name] = function (...args) {
      return (isNeeded(args) ? full[name]! : own).apply(this, args);
    };
  }
}
