import type { MenuItemDetails, TreeDetails } from '../../hosts/classic/umbraco-api/details.js';
import { toClassicSection } from '../../services/identifiers/sections.js';
import { browserModules } from '../../tooling/model/browser-export.js';
import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { nativeKind, ofType, ownSections, refuseOwnCode, requireKind, typesOf } from '../shared/to-rules.js';
import { placesOf, rankOf, treeOf } from './places.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
}>(import.meta.url);

/** An entry of a menu: a tree, a link, or a way into a workspace. On Umbraco 8-13 it is a tree of the sidebar. */
export const menuItem: Kind = nativeKind('menuItem', {
  declare: declareMenuItem,
  mount: { in: 'other-views', prepare: browser('./browser/classic.js', 'offerTrees') },
});

function declareMenuItem(extension: SourceExtension, builder: ClassicBuilder): void {
  const kind = requireKind(extension, 'default', 'link', 'tree');
  refuseOwnCode(extension);
  const places = placesOf(extension, builder);
  if (places.length === 0) throw new Inexpressible('no sidebar there shows any of its "meta.menus"');
  builder.requireUmbracoApi(extension);
  const tree = treeOf(extension, builder);
  for (const { group, sections, rules } of places) {
    const details: MenuItemDetails = {
      kind,
      rules: [['section', sections], ...rules],
      sections: ownSections(builder),
      group,
      weight: rankOf(extension, builder),
      tree: tree && describeTree(tree, builder),
    };
    builder.includeWith(extension, details);
    builder.addToSidebar({ sections: sections.map(toClassicSection) });
  }
}

function describeTree({ meta }: SourceExtension, builder: ClassicBuilder): TreeDetails {
  const items = ofType(builder, 'treeItem');
  return {
    repository: String(meta['repositoryAlias']),
    itemTypes: items.map(typesOf),
    hiddenTypes: items.filter((item) => !builder.isDeclared(item)).flatMap(typesOf),
  };
}
