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

/**
 * The routed views as entries of Umbraco's registry, where the tree's workspace finds them. A view of a declared tree
 * gets that tree's section, since on 8-13 the route of any section opens it.
 */
export function listRoutedViews({ extensions, toEntry }: ModernBuild): object[] {
  const views = extensions.filter(({ type }) => type === 'routedView');
  return views.map((view) => {
    const first = views.find((other) => agreeOn('tree', other, view) && agreeOn('method', other, view))!;
    if (first !== view)
      throw new InputError(
        `The routed views ${first.alias} and ${view.alias} have the same tree and method. Remove one from umbraco-package.json.`,
      );
    const tree = extensions.find((other) => other.type === 'treeController' && agreeOn('tree', other, view));
    const declared = tree && { tree: tree.meta['tree'], section: tree.meta['section'] };
    return { ...toEntry(view), meta: { ...view.meta, ...declared } };
  });
}
