import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { HelperExtension, ModernBuild } from '../../tooling/model/modern-form.js';
import { sameText } from '../../tooling/read/letter-case.js';
import { DECLARED_IN_CSHARP, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';
import { findTreeFault } from './find-fault.js';
import { oldTrees } from './old-form.js';

const browser = browserModules<{
  './browser/start.js': typeof import('./browser/start.js');
}>(import.meta.url);

/** Puts the plugin's trees into the sidebar, once it is known what other trees their sections have. */
const TREES: HelperExtension = {
  type: 'globalContext',
  name: 'Trees',
  conditions: [],
  api: browser('./browser/start.js', 'defineContext'),
  isNeededBy: () => true,
};

/** A tree whose nodes and menus come from a `TreeController` that was written for Umbraco 8-13. */
export const treeController: Kind = {
  type: 'treeController',
  validation: {
    requiredMeta: ['tree', 'section', 'label', 'controller'],
    defaults: {},
    element: 'unused',
    api: 'unused',
    mayBeInCSharp: false,
    findFault: findTreeFault,
  },
  classic: DECLARED_IN_CSHARP,
  modern: { root: NO_ELEMENT, entries: listEntries, values: NO_VALUES, helpers: [TREES] },
  angularView: NO_ELEMENT,
  old: oldTrees,
};

/** Each tree stays in the manifest, where every plugin's copy of the bridge can read it. */
function listEntries({ extensions, folder, icons, treeViews, toEntry }: ModernBuild): object[] {
  const viewsOf = (tree: unknown): string[] =>
    treeViews.filter((path) => sameText(path.split('/').at(-2) ?? '', String(tree)));
  return extensions
    .filter(({ type }) => type === treeController.type)
    .map((tree) => ({
      ...toEntry(tree),
      meta: { ...tree.meta, folder, icons, views: viewsOf(tree.meta['tree']) },
    }));
}
