import { browserModules } from '../../tooling/model/browser-export.js';
import type { ClassicBuilder, ClassicForm } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { allowOnly } from '../shared/conditions.js';
import { filterOf } from './block-filter.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
  '../../compat/umbraco/contexts/block-entry.js': typeof import('../../compat/umbraco/contexts/block-entry.js');
}>(import.meta.url);

/** On Umbraco 8.7-13 only a data type names a block's view, so the loader gives it to the blocks that it is for. */
export const CLASSIC_BLOCK_VIEW: ClassicForm = {
  declare: declareBlockView,
  mount: {
    in: 'own-view',
    mount: browser('./browser/classic.js', 'mount'),
    elements: ['block-grid-areas-container', 'ufm-render'],
    umbracoContexts: browser('../../compat/umbraco/contexts/block-entry.js', 'provideBlockEntryContext'),
  },
};

function declareBlockView(extension: SourceExtension, builder: ClassicBuilder): void {
  const { conditions, manifest, meta, view, weight } = extension;
  allowOnly(conditions);
  builder.addBlockView({
    ...filterOf(manifest),
    weight,
    view: builder.viewOf(extension),
    ...(view && {
      original: builder.viewOf(extension, { hasFixedUrl: true }),
      stylesheet: meta['stylesheet'] ? String(meta['stylesheet']) : undefined,
    }),
  });
}
