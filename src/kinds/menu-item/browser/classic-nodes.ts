import { requireContext } from '../../../context/request-context.js';
import { messageOf } from '../../../dom/problem.js';
import type { MountPoint } from '../../../hosts/classic/start.js';
import { translate } from '../../../hosts/classic/umbraco-api/sidebar.js';
import type { ActionTarget, SidebarParts, TreeNode } from '../../../page/classic/loader/sidebar.js';
import { notificationsContext } from '../../../services/notifications.js';
import { hasWorkspace } from '../../workspace/browser/classic-links.js';

/** What a node shows, and what a click on it does. */
export interface NodeLook {
  readonly name: string;
  readonly icon?: string;
  /** Whose workspace it opens, and whose actions it has. */
  readonly entity?: ActionTarget;
  /** What follows the workspace's address. */
  readonly path?: string;
  onClick?(): void;
}

/** Makes the nodes of one menu item in one section. */
export class Nodes {
  /** Ids are the bridge's own, since Umbraco splits ids at commas, ignores their case and drops `-1` from a path. */
  static readonly #prefix = `ulb-${Math.random().toString(36).slice(2)}-`;
  static #count = 0;
  static #clicks: Map<string, () => void> | undefined;

  constructor(
    readonly point: MountPoint,
    readonly sidebar: SidebarParts,
    readonly section: string,
    readonly group: TreeNode,
    readonly weight: number,
  ) {}

  /** A node with all that `treeService` would add, as it may come after Umbraco has drawn the section. */
  create(parent: TreeNode, { name, icon, entity, path = '', onClick }: NodeLook): TreeNode {
    const { section, sidebar, point } = this;
    const id = Nodes.#prefix + Nodes.#count++;
    const level = parent.isContainer ? 1 : parent.level! + 1;
    const opens = entity && hasWorkspace(point.injector, entity.entityType);
    const node = {
      id,
      parentId: parent.id,
      path: id,
      section,
      level,
      cssClasses: [id],
      routePath: opens ? `${section}/workspace/${entity.entityType}${path}` : section,
      menuUrl: entity && sidebar.hasActions?.(entity) ? id : undefined,
      // To Umbraco, each node under a heading is a tree.
      metaData: level === 1 ? { treeAlias: id } : {},
      children: [],
      name,
      parent: () => parent,
      ulbWeight: this.weight,
      ulbLoadMenu: async () => (entity && sidebar.actionsFor?.(entity, section)) ?? [],
    };
    if (onClick) Nodes.#onClick(id, onClick);
    return this.dress(node, { name, icon });
  }

  /** Gives a node its name and icon. */
  dress(node: TreeNode, { name, icon }: NodeLook): TreeNode {
    const shown = icon || 'icon-document';
    return Object.assign(node, {
      name,
      icon: shown,
      cssClass: `icon umb-tree-icon sprTree ${shown}`,
    });
  }

  /** A label in the user's language. */
  translate(label: unknown): string {
    return translate(this.point.root, String(label));
  }

  /** Has Umbraco draw what some work has changed, or tells the user why it failed. */
  async draw(work: Promise<unknown>): Promise<void> {
    await work.catch((error: unknown) => {
      console.error(error);
      requireContext(this.point.root, notificationsContext).show({
        level: 'error',
        message: messageOf(error),
      });
    });
    this.point.scope.$evalAsync();
  }

  /** Umbraco's tree navigates on every click, so such a node's is taken before it gets there. */
  static #onClick(id: string, act: () => void): void {
    if (!this.#clicks) document.addEventListener('click', (event) => this.#takeClick(event), true);
    (this.#clicks ??= new Map()).set(id, act);
  }

  static #takeClick(event: Event): void {
    const item = (event.target as Element).closest?.('.umb-tree-item__inner')?.parentElement;
    const act = [...(item?.classList ?? [])].map((name) => this.#clicks!.get(name)).find(Boolean);
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  }
}
