import type { auto, IScope, ITemplateLinkingFunction } from 'angular';
import { oldWindow } from '../../../page/modern/old-window.js';
import { loadOnce } from '../../../services/load-once.js';

/** Puts a copy of a view's markup into an element, and links it to a scope. Call it in a digest. */
export type ShowTemplate = (container: JQLite, scope: IScope) => void;

/** The form that 13's editor has around each block. */
const AROUND_VIEW = '<div ng-form="parentForm" val-form-manager></div>';

const templates = new WeakMap<auto.IInjectorService, Map<string, Promise<ShowTemplate>>>();

/** Loads a view. All the blocks that have it share one compilation, as the rows of an `ng-repeat` do. */
export function loadTemplate(injector: auto.IInjectorService, url: string): Promise<ShowTemplate> {
  const byUrl = templates.get(injector) ?? new Map<string, Promise<ShowTemplate>>();
  templates.set(injector, byUrl);
  return loadOnce(byUrl, url, () => readTemplate(injector, url));
}

async function readTemplate(injector: auto.IInjectorService, url: string): Promise<ShowTemplate> {
  const markup = await injector
    .get('$templateRequest')(url, true)
    .catch(() => {
      throw new Error("its file did not load. Check its path, and that it is the plugin's own.");
    });
  let link: ITemplateLinkingFunction | undefined;
  return (container, scope) => {
    // eslint-disable-next-line no-restricted-syntax -- the author's view
    link ??= injector.get('$compile')(oldWindow.angular.element(AROUND_VIEW).html(markup));
    link(scope, (copy) => container.append(copy!));
  };
}
