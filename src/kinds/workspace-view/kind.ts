import { browserModules } from '../../tooling/model/browser-export.js';
import type { ClassicBuilder } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { toClassicWeight } from '../shared/entry-fields.js';
import { NO_VALUES } from '../shared/parts.js';
import { toShowRules } from '../shared/to-show-rules.js';
import { oldContentApps } from './old-form.js';

const browser = browserModules<{
  './browser/html-view.js': typeof import('./browser/html-view.js');
  './browser/classic.js': typeof import('./browser/classic.js');
  './browser/modern.js': typeof import('./browser/modern.js');
}>(import.meta.url);

/** A tab beside an item's content. Umbraco 8-13 call it a content app. */
export const workspaceView: Kind = {
  type: 'workspaceView',
  validation: {
    requiredMeta: ['label', 'pathname', 'icon'],
    defaults: {},
    element: 'required',
    api: 'unused',
    mayBeInCSharp: false,
  },
  classic: {
    declare: declareContentApp,
    mount: { in: 'own-view', mount: browser('./browser/classic.js', 'mount') },
  },
  modern: {
    root: browser('./browser/modern.js', 'defineRoot'),
    entries: 'as-written',
    values: NO_VALUES,
    helpers: [],
  },
  angularView: browser('./browser/html-view.js', 'defineElement'),
  old: oldContentApps,
};

function declareContentApp(extension: SourceExtension, builder: ClassicBuilder): void {
  const { alias, name, weight, meta, classic } = extension;
  const show = toShowRules(extension, builder.warn);
  builder.addEntry('contentApps', extension, {
    alias,
    name: builder.labels.english(meta['label'], name),
    icon: typeof meta['icon'] === 'string' ? meta['icon'] : undefined,
    // Umbraco's Content and Info weigh 200 and 100 on 14+, and -100 and 100 on 8-13.
    weight: toClassicWeight(300 - 2 * weight),
    show,
    view: builder.viewOf(extension),
    ...classic,
  });
}
