import { browserModules } from '../../tooling/model/browser-export.js';
import type { HelperExtension, ModernBuild } from '../../tooling/model/modern-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { filterOf } from './block-filter.js';

const browser = browserModules<{
  './browser/condition.js': typeof import('./browser/condition.js');
  './browser/late-filter.js': typeof import('./browser/late-filter.js');
  './browser/preload.js': typeof import('./browser/preload.js');
}>(import.meta.url);

function hasOwnFilters({ manifest }: SourceExtension): boolean {
  const { dataTypeKeys, contentTypeKeys } = filterOf(manifest);
  return !!(dataTypeKeys ?? contentTypeKeys);
}

/** Umbraco can filter views only by a type's alias and by the editor. This condition adds the filters by key. */
const BLOCK_CONDITION: HelperExtension = {
  type: 'condition',
  name: 'BlockFilter',
  conditions: [],
  api: browser('./browser/condition.js', 'defineCondition'),
  isNeededBy: hasOwnFilters,
};

/** The extensions that the build adds for block views. */
export const BLOCK_HELPERS: readonly HelperExtension[] = [
  BLOCK_CONDITION,
  {
    type: 'globalContext',
    name: 'LateBlockFilter',
    conditions: [],
    api: browser('./browser/late-filter.js', 'defineLateFilter'),
    isNeededBy({ manifest }) {
      const { aliases, editors } = filterOf(manifest);
      return !!aliases && (editors?.includes('block-list') ?? true);
    },
  },
  {
    type: 'globalContext',
    name: 'Preload',
    conditions: [],
    api: browser('./browser/preload.js', 'definePreload'),
    isNeededBy: ({ view }) => !!view,
  },
];

/** The entries of a plugin's block views for Umbraco 14+. */
export function listBlockViews({ extensions, toEntry, aliasOf }: ModernBuild): object[] {
  return extensions
    .filter(({ type }) => type === 'blockEditorCustomView')
    .map((extension) => {
      if (!hasOwnFilters(extension)) return toEntry(extension);
      const { dataTypeKeys, contentTypeKeys } = filterOf(extension.manifest);
      const condition = { alias: aliasOf(BLOCK_CONDITION), dataTypeKeys, contentTypeKeys };
      return { ...toEntry(extension), conditions: [...extension.conditions, condition] };
    });
}
