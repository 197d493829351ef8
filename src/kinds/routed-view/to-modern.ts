import { browserModules } from '../../tooling/model/browser-export.js';
import type { HelperExtension, ModernBuild } from '../../tooling/model/modern-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { InputError } from '../../tooling/read/input-error.js';
import { sameText } from '../../tooling/read/letter-case.js';

const browser = browserModules<{
  './browser/routing.js': typeof import('./browser/routing.js');
}>(import.meta.url);

/** Starts with the backoffice. It gives each tree a workspace, and opens the addresses that its views had on 8-13. */
export const ROUTING: HelperExtension = {
  type: 'globalContext',
  name: 'Routing',
  conditions: [],
  api: browser('./browser/routing.js', 'defineRouting'),
  isNeededBy: () => true,
};

const agreeOn = (key: string, a: SourceExtension, b: SourceExtension): boolean =>
  sameText(String(a.meta[key]), String(b.meta[key]));

/** The routed views stay in the manifest, where their tree's workspace finds them. */
export function listRoutedViews({ extensions, toEntry }: ModernBuild): object[] {
  const views = extensions.filter(({ type }) => type === 'routedView');
  for (const view of views) {
    const first = views.find((other) => agreeOn('tree', other, view) && agreeOn('method', other, view))!;
    if (first !== view)
      throw new InputError(
        `The routed views ${first.alias} and ${view.alias} have the same tree and method. Remove one from umbraco-package.json.`,
      );
  }
  return views.map(toEntry);
}
