import type { Kind } from '../../tooling/model/kind.js';
import { READ_BY_MENU_ITEM } from '../shared/parts.js';
import { nativeKind, refuseOwnCode, requireKind, toRules } from '../shared/to-rules.js';

/** A list of menu items, which a sidebar app shows. */
export const menu: Kind = nativeKind('menu', {
  declare(extension) {
    requireKind(extension, 'default');
    refuseOwnCode(extension);
    toRules(extension);
  },
  mount: READ_BY_MENU_ITEM,
});
