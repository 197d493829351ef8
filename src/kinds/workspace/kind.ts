import type { WorkspaceDetails } from '../../hosts/classic/umbraco-api/details.js';
import { absent } from '../../tooling/model/absent.js';
import { browserModules } from '../../tooling/model/browser-export.js';
import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { ITEM_EDITORS } from '../shared/conditions.js';
import { NEW_IN_14, NO_VALUES } from '../shared/parts.js';
import { ownSections, requireKind, toRules } from '../shared/to-rules.js';
import { waysTo } from './ways.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
  './browser/classic-links.js': typeof import('./browser/classic-links.js');
  './browser/modern.js': typeof import('./browser/modern.js');
}>(import.meta.url);

/** The editor of an entity type. On Umbraco 8-13 it has a route of its own, beside those of the trees. */
export const workspace: Kind = {
  type: 'workspace',
  validation: { requiredMeta: [], defaults: {}, element: 'optional', api: 'optional', mayBeInCSharp: false },
  classic: {
    declare: declareWorkspace,
    mount: {
      in: 'own-view',
      mount: browser('./browser/classic.js', 'mount'),
      prepare: browser('./browser/classic-links.js', 'followLinks'),
    },
  },
  modern: {
    root: absent('Umbraco hosts the context on the element, so nothing may come between them.'),
    wrapClass: browser('./browser/modern.js', 'withServices'),
    entries: 'as-written',
    values: NO_VALUES,
    helpers: [],
  },
  angularView: absent('An AngularJS editor is a routed view of a tree.'),
  old: NEW_IN_14,
};

function declareWorkspace(extension: SourceExtension, builder: ClassicBuilder): void {
  const { meta, manifest, sources } = extension;
  const entityType = meta['entityType'];
  if (typeof entityType !== 'string' || !/^[\w.:-]+$/.test(entityType))
    throw new Inexpressible(
      'its "meta.entityType" cannot be part of an address. Use letters, digits and dashes',
    );
  if (ITEM_EDITORS.some((editor) => editor.entityType === entityType))
    throw new Inexpressible(`they keep their own editor for a ${entityType}`);
  if ((['element', 'js', 'api'] as const).some((field) => field in manifest && !sources[field]))
    throw new Inexpressible('its code is not a source file');
  const details: WorkspaceDetails = {
    kind: requireKind(extension, 'default', 'routable'),
    rules: toRules(extension),
    sections: ownSections(builder),
    ways: waysTo(entityType, builder),
  };
  builder.requireUmbracoApi(extension);
  builder.includeWith(extension, details);
  builder.addWorkspace(entityType, extension);
}
