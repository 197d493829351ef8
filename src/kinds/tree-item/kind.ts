import type { Kind } from '../../tooling/model/kind.js';
import { allowOnly } from '../shared/conditions.js';
import { READ_BY_MENU_ITEM } from '../shared/parts.js';
import { hasOwnCode, nativeKind } from '../shared/to-rules.js';

/** How a tree shows the items of some entity types. If it is absent on Umbraco 8-13, so are those items. */
export const treeItem: Kind = nativeKind('treeItem', {
  declare(extension, builder) {
    allowOnly(extension.conditions);
    if (hasOwnCode(extension))
      builder.warn(
        `On Umbraco 8-13, the items of ${extension.alias} look and link as the default kind does. Its own element or api is not used.`,
      );
  },
  mount: READ_BY_MENU_ITEM,
});
