import { browserModules } from '../../tooling/model/browser-export.js';
import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { inEitherEditor } from '../shared/own-workspaces.js';
import { NEW_IN_14, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';
import { toEditorRules } from '../shared/to-show-rules.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
}>(import.meta.url);

/**
 * A button that acts on the open item. On Umbraco 8-13 it is in the footer of the plugin's own workspace, or above its
 * view of a document.
 */
export const workspaceAction: Kind = {
  type: 'workspaceAction',
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'required', mayBeInCSharp: false },
  classic: {
    declare: inEitherEditor(declareAction),
    mount: { in: 'other-views', prepare: browser('./browser/classic.js', 'showWorkspaceActions') },
  },
  modern: { root: NO_ELEMENT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: NEW_IN_14,
};

function declareAction(extension: SourceExtension, builder: ClassicBuilder): void {
  const hasOwnView = builder.extensions.some(
    ({ type, elementFile }) => type === 'workspaceView' && elementFile,
  );
  if (extension.manifest['element'] || !hasOwnView)
    throw new Inexpressible(
      "they show only the default kind of action, and only in the plugin's own workspace view",
    );
  builder.include(extension, toEditorRules(extension));
}
