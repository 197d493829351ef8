import { createExtensionApiByAlias } from '../../../compat/umbraco/extensions.js';
import type { Detailed, MenuItemDetails } from '../../../hosts/classic/umbraco-api/details.js';
import type { Injector } from '../../../hosts/classic/umbraco.js';
import type { ActionTarget, TreeNode } from '../../../page/classic/loader/sidebar.js';
import { entitiesAt, findByAncestors, markNode } from './classic-active.js';
import { placeIn } from './classic-groups.js';
import type { Nodes } from './classic-nodes.js';
import { isSame, type ItemNode, Tree, type TreeRepository } from './classic-tree.js';

/** The plugin's menu items in one section's sidebar. */
export class Menus {
  readonly #trees: Tree[] = [];
  readonly #plain: TreeNode[] = [];
  #itemTypes: readonly (readonly string[])[] = [];

  constructor(
    readonly injector: Injector,
    readonly section: string,
  ) {}

  /** Puts an item under its heading. A tree comes when its repository has answered. */
  async add({ manifest, details }: Detailed<MenuItemDetails>, nodes: Nodes, host: Element): Promise<void> {
    const { label = manifest.name, icon, entityType, href, hideTreeRoot } = manifest.meta ?? {};
    if (details.tree) {
      const repository = await createExtensionApiByAlias<TreeRepository>(host, details.tree.repository);
      const tree = new Tree(nodes, repository, details.tree.hiddenTypes, hideTreeRoot === true);
      this.#itemTypes = details.tree.itemTypes;
      this.#trees.push(tree);
      return tree.loadRoot();
    }
    const node = nodes.create(nodes.group, {
      name: nodes.translate(label),
      icon: icon as string | undefined,
      ...(details.kind === 'link'
        ? { onClick: () => openLink(String(href)) }
        : { entity: { entityType: String(entityType), unique: null } }),
    });
    this.#plain.push(node);
    placeIn(nodes.group, [node]);
  }

  /** Marks the node of the address, and opens the way to it. */
  async markActive(): Promise<void> {
    const $location = this.injector.get('$location');
    const path = $location.path();
    if (path.split('/')[1]?.toLowerCase() !== this.section.toLowerCase()) return;
    const entities = entitiesAt(path);
    const node =
      this.#trees
        .map((tree) => tree.find(({ item }) => entities.some((one) => isSame(one, item))))
        .find(Boolean) ??
      this.#plain.find(
        ({ routePath }) => routePath !== this.section && `${path}/`.startsWith(`/${routePath}/`),
      ) ??
      (entities[0]?.unique && (await this.#search(entities[0])));
    if (node && path === $location.path()) await markNode(this.injector, node);
  }

  /** Loads an entity's children again, or with `andSiblings` those of its parent. */
  reload(entity: ActionTarget, andSiblings: boolean): void {
    for (const tree of this.#trees) {
      const node = tree.find(({ item }) => isSame(item, entity));
      if (!node) continue;
      const parent = andSiblings ? (node.parent!() as ItemNode) : node;
      void tree.nodes.draw(parent.item ? tree.load(parent) : tree.loadRoot());
    }
  }

  /** A repository may complain of another tree's item, so those whose root is listed with its type are preferred. */
  async #search(entity: ActionTarget): Promise<TreeNode | undefined> {
    const related = this.#itemTypes.filter((types) => types.includes(entity.entityType)).flat();
    const likely = this.#trees.filter(({ root }) => root && related.includes(root.item.entityType));
    for (const tree of likely.length > 0 || related.length === 0 ? likely : this.#trees) {
      const node = await findByAncestors(tree, entity);
      if (node) return node;
    }
    return undefined;
  }
}

/** As on 14+, an address that starts with `http` opens in a new tab. */
function openLink(href: string): void {
  if (href.startsWith('http')) open(href, '_blank', 'noopener');
  else if (/(^|\/)section\//.test(href)) history.pushState(null, '', href);
  else location.assign(href);
}
