import type { Rule } from '../../hosts/classic/umbraco-api/details.js';
import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { placesOf } from '../menu-item/places.js';
import { ofType, typesOf } from '../shared/to-rules.js';

/**
 * The rules of each way from the sidebar to an entity type's workspace, or nothing if no menu leads there. An address
 * must not open what the sidebar hides, so a workspace that only absent items lead to is absent too.
 */
export function waysTo(entityType: string, builder: ClassicBuilder): Rule[][] | undefined {
  const treeItems = ofType(builder, 'treeItem').filter((item) => typesOf(item).includes(entityType));
  const items = menuItemsTo(entityType, treeItems, builder);
  if (items.length === 0) return undefined;
  const hidden = treeItems.find((item) => !builder.isDeclared(item));
  if (hidden) throw new Inexpressible(`its treeItem ${hidden.alias} is absent`);
  const present = items.filter(builder.isDeclared);
  if (present.length === 0)
    throw new Inexpressible(`the menuItem ${items[0]!.alias}, which leads to it, is absent`);
  const ways = (item: SourceExtension): Rule[][] =>
    placesOf(item, builder).map(({ sections, rules }) => [['userSection', sections], ...rules]);
  if (isKnownToLead(entityType, treeItems, items)) return present.flatMap(ways);
  // Only a repository knows which tree has these items, so a user must be able to see every tree that might.
  const absent = items.find((item) => !present.includes(item));
  if (absent)
    throw new Inexpressible(
      `it may belong to the absent menuItem ${absent.alias}. If not, give its own tree's menuItem a "meta.entityType" that its treeItem lists too`,
    );
  return present
    .map(ways)
    .reduce((combined, next) => combined.flatMap((way) => next.map((other) => [...way, ...other])));
}

/** A tree's menu item names the type of its root, and a tree item lists that type with those of the other items. */
function isKnownToLead(
  entityType: string,
  treeItems: readonly SourceExtension[],
  items: readonly SourceExtension[],
): boolean {
  return items.every(({ meta, manifest }) => {
    const types = manifest['kind'] === 'tree' ? treeItems.flatMap(typesOf) : [];
    return [entityType, ...types].includes(String(meta['entityType']));
  });
}

function menuItemsTo(
  entityType: string,
  treeItems: readonly SourceExtension[],
  builder: ClassicBuilder,
): SourceExtension[] {
  const all = ofType(builder, 'menuItem');
  const known = all.filter((item) => isKnownToLead(entityType, treeItems, [item]));
  if (known.length > 0 || treeItems.length === 0) return known;
  // A tree whose root is listed with other types has those, and not this one.
  const listed = ofType(builder, 'treeItem').flatMap((item) =>
    typesOf(item).length > 1 ? typesOf(item) : [],
  );
  const trees = all.filter(({ manifest }) => manifest['kind'] === 'tree');
  const open = trees.filter(({ meta }) => !listed.includes(String(meta['entityType'])));
  return open.length > 0 ? open : trees;
}
