import type { ActionDetails, Rule } from '../../hosts/classic/umbraco-api/details.js';
import { browserModules } from '../../tooling/model/browser-export.js';
import { type ClassicBuilder, type ClassicMount, Inexpressible } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import {
  nativeKind,
  ofType,
  ownSections,
  requireKind,
  requireNamed,
  toRules,
  typesOf,
} from '../shared/to-rules.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
}>(import.meta.url);

const MOUNT: ClassicMount = { in: 'other-views', prepare: browser('./browser/classic.js', 'offerActions') };

type Look = Pick<ActionDetails, 'weight' | 'label' | 'icon'>;

/** What each of Umbraco's kinds supplies. The labels are keys that 8-13 have too. */
const LOOKS: Readonly<Record<string, Partial<Look>>> = {
  default: {},
  create: { weight: 1200, label: '#actions_create', icon: 'icon-add' },
  delete: { weight: 1100, label: '#actions_delete', icon: 'icon-trash' },
  reloadTreeItemChildren: { weight: 0, label: '#actions_refreshNode', icon: 'icon-refresh' },
};

/** The `nodeType` on 8-13 of each of Umbraco's entity types whose menu takes an action. */
const NODE_TYPES = new Map([
  ['document', 'content'],
  ['document-root', 'content'],
  ['media', 'media'],
  ['media-root', 'media'],
]);

/** An item in the menu of an entity. On Umbraco 8-13 it is in the tree's context menu. */
export const entityAction: Kind = nativeKind('entityAction', { declare: declareAction, mount: MOUNT });

/** One way to create an item. Umbraco 8-13 have no dialog to choose in, so each is an item of the menu. */
export const entityCreateOptionAction: Kind = nativeKind('entityCreateOptionAction', {
  declare: declareCreateOption,
  mount: MOUNT,
});

const sharesType = (one: SourceExtension, other: SourceExtension): boolean =>
  typesOf(one).some((type) => typesOf(other).includes(type));

const listsOptions = ({ manifest }: SourceExtension): boolean =>
  manifest['kind'] === 'create' && !('api' in manifest || 'js' in manifest);

function declareAction(extension: SourceExtension, builder: ClassicBuilder): void {
  const kind = requireKind(extension, ...Object.keys(LOOKS));
  const rules = toRules(extension);
  if ('element' in extension.manifest) throw new Inexpressible('their menus cannot show its own element');
  if (listsOptions(extension)) {
    if (ofType(builder, 'entityCreateOptionAction').some((option) => sharesType(option, extension))) return;
    throw new Inexpressible('the plugin has no entityCreateOptionAction for its entity types');
  }
  const needsCode = kind === 'default' || 'api' in extension.manifest || 'js' in extension.manifest;
  if (needsCode && !extension.apiFile) throw new Inexpressible('its code is not a source file');
  if (kind === 'delete' && !extension.apiFile) {
    for (const field of ['itemRepositoryAlias', 'detailRepositoryAlias'])
      requireNamed(builder, 'repository', extension.meta[field]);
  }
  addAction(extension, typesOf(extension), rules, lookOf(extension, LOOKS[kind]!), builder);
}

function declareCreateOption(option: SourceExtension, builder: ClassicBuilder): void {
  const action = ofType(builder, 'entityAction').find(
    (candidate) => listsOptions(candidate) && sharesType(candidate, option) && builder.isDeclared(candidate),
  );
  if (!action) throw new Inexpressible('no entityAction of the kind "create" offers it there');
  if (!option.apiFile) throw new Inexpressible('its code is not a source file');
  const create = lookOf(action, LOOKS['create']!);
  const isOnly = ofType(builder, option.type).every(
    (other) => other === option || !sharesType(other, option),
  );
  const own = lookOf(option, create);
  const look = isOnly ? create : { ...own, label: `${create.label}: ${own.label}`, weight: create.weight };
  const types = typesOf(option).filter((type) => typesOf(action).includes(type));
  addAction(option, types, [...toRules(action), ...toRules(option)], look, builder);
}

function lookOf({ manifest, meta, name }: SourceExtension, defaults: Partial<Look>): Look {
  return {
    weight: Number(manifest['weight'] ?? defaults.weight ?? 1000),
    label: String(meta['label'] ?? defaults.label ?? name),
    icon: String(meta['icon'] ?? defaults.icon ?? ''),
  };
}

function addAction(
  extension: SourceExtension,
  entityTypes: readonly string[],
  rules: readonly Rule[],
  look: Look,
  builder: ClassicBuilder,
): void {
  const nodeTypes = entityTypes.flatMap((type) => NODE_TYPES.get(type) ?? []);
  const ownTypes = [
    ...ofType(builder, 'treeItem').flatMap(typesOf),
    ...ofType(builder, 'menuItem').map(({ meta }) => meta['entityType']),
  ];
  const isInOwnMenu =
    entityTypes.some((type) => ownTypes.includes(type)) &&
    ofType(builder, 'menuItem').some(builder.isDeclared);
  if (nodeTypes.length === 0 && !isInOwnMenu)
    throw new Inexpressible(
      "they have actions only for documents, media and the items of the plugin's own menus",
    );
  builder.requireUmbracoApi(extension);
  const kind = extension.apiFile ? undefined : String(extension.manifest['kind']);
  const details: ActionDetails = { kind, rules, entityTypes, sections: ownSections(builder), ...look };
  builder.includeWith(extension, details);
  builder.addToSidebar({ nodeTypes });
}
