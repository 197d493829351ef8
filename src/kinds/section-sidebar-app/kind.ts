import type { Kind } from '../../tooling/model/kind.js';
import { READ_BY_MENU_ITEM } from '../shared/parts.js';
import { nativeKind, refuseOwnCode, requireKind, requireNamed, toRules } from '../shared/to-rules.js';

/** A menu under a heading in a section's sidebar. On Umbraco 8-13 it is a group of trees. */
export const sectionSidebarApp: Kind = nativeKind('sectionSidebarApp', {
  declare(extension, builder) {
    refuseOwnCode(extension);
    requireKind(extension, 'menu', 'menuWithEntityActions');
    toRules(extension);
    requireNamed(builder, 'menu', extension.meta['menu']);
  },
  mount: READ_BY_MENU_ITEM,
});
