import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import { declareDataClass } from '../shared/data-class.js';
import { nativeKind } from '../shared/to-rules.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
}>(import.meta.url);

/** A class that reads and writes data, which trees, workspaces and actions make by its alias. */
export const repository: Kind = nativeKind('repository', {
  declare: declareDataClass,
  mount: { in: 'other-views', prepare: browser('./browser/classic.js', 'offerRepositories') },
});
