import { browserModules } from '../../tooling/model/browser-export.js';
import type { ClassicBuilder } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { toClassicWeight } from '../shared/entry-fields.js';
import { inEitherEditor } from '../shared/own-workspaces.js';
import { NO_VALUES } from '../shared/parts.js';
import { toShowRules } from '../shared/to-show-rules.js';
import { FACTORY_CONDITION, findConditionFault } from './factory-condition.js';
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
    mayBeInCSharp: true,
    findFault: findConditionFault,
  },
  classic: {
    declare: inEitherEditor(declareContentApp),
    mount: { in: 'own-view', mount: browser('./browser/classic.js', 'mount') },
  },
  modern: {
    root: browser('./browser/modern.js', 'defineRoot'),
    entries: 'as-written',
    values: NO_VALUES,
    helpers: [FACTORY_CONDITION],
  },
  angularView: browser('./browser/html-view.js', 'defineElement'),
  old: oldContentApps,
};

function declareContentApp(extension: SourceExtension, builder: ClassicBuilder): void {
  const { alias, name, weight, meta, classic } = extension;
  if (extension.isInCSharp) {
    // Its factory runs there, so an entry would show it twice, and to users whom the factory refuses.
    const view = builder.viewOf(extension, { hasFixedUrl: true });
    if (!extension.view)
      builder.warn(`${alias} is declared in C#. For Umbraco 8-13, give its ContentApp the View "${view}".`);
    return;
  }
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
