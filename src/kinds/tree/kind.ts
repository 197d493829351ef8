import type { Kind } from '../../tooling/model/kind.js';
import { READ_BY_MENU_ITEM } from '../shared/parts.js';
import { nativeKind, refuseOwnCode, requireKind, requireNamed, toRules } from '../shared/to-rules.js';

/** A tree whose items come from a repository. */
export const tree: Kind = nativeKind('tree', {
  declare(extension, builder) {
    requireKind(extension, 'default');
    refuseOwnCode(extension);
    toRules(extension);
    requireNamed(builder, 'repository', extension.meta['repositoryAlias']);
  },
  mount: READ_BY_MENU_ITEM,
});
