import type { IPromise } from 'angular';
import { callApi } from '../api.js';
import type { EntityBasic } from '../content/content.js';
import { Service } from './service.js';

/** An item as a tree's controller describes it, and what the client adds. A root and a group are nodes too. */
export interface TreeNode extends Omit<EntityBasic, 'id'> {
  /** Text here, and a number in an entity. */
  readonly id: string;
  readonly childNodesUrl?: string;
  readonly menuUrl?: string;
  readonly containsGroups?: boolean;
  readonly containsTrees?: boolean;
  routePath: string;
  children?: TreeNode[];
  hasChildren?: boolean;
  expanded?: boolean;
  level?: number;
  parent?(): TreeNode;
}

/** An item of a node's context menu. */
export interface MenuItem {
  readonly name: string;
  readonly alias: string;
  readonly metaData?: { readonly actionRoute?: string; readonly jsAction?: string };
}

/** Which section's trees to load. The sidebar gives a `cacheKey`, and a picker `isDialog`. */
interface SectionRequest {
  readonly section: string;
  readonly cacheKey?: string;
  readonly isDialog?: boolean;
}

/** `treeResource`: the three requests by which the client knows of trees. */
export class TreeResource extends Service {
  loadApplication({ section, isDialog }: SectionRequest): IPromise<TreeNode> {
    const query = { application: section, tree: '', use: isDialog ? 'dialog' : 'main' };
    return callApi(this.injector, 'treeApplication/GetApplicationTrees', query);
  }

  loadNodes({ node }: { node: TreeNode }): IPromise<TreeNode[]> {
    return this.#get(node.childNodesUrl, `The children of ${node.id} could not be loaded.`);
  }

  loadMenu(node: TreeNode): IPromise<{ menuItems: MenuItem[] }> {
    return this.#get(node.menuUrl, `The menu of ${node.id} could not be loaded.`);
  }

  #get<Answer>(url: string | undefined, errorMsg: string): IPromise<Answer> {
    if (!url) return this.injector.get('$q').reject({ errorMsg });
    return this.injector
      .get('umbRequestHelper')
      .resourcePromise(this.injector.get('$http').get<Answer>(url), errorMsg);
  }
}

/** `treeService`: loads nodes, and links them to their parents. */
export class TreeService extends Service {
  #cache = new Map<string, TreeNode>();

  clearCache(): void {
    this.#cache.clear();
  }

  getTree(request: SectionRequest): IPromise<{ root: TreeNode }> {
    const key = `${request.cacheKey}_${request.section}`;
    const cached = this.#cache.get(key);
    if (cached) return this.injector.get('$q').when({ root: cached });
    return this.injector
      .get('treeResource')
      .loadApplication(request)
      .then((root) => {
        // As in Umbraco, a group is on the same level as its trees.
        for (const parent of [root, ...(root.containsGroups ? root.children! : [])]) adopt(parent, 1);
        if (request.cacheKey) this.#cache.set(key, root);
        return { root };
      });
  }

  loadNodeChildren({ node }: { node: TreeNode }): IPromise<TreeNode[]> {
    Object.assign(node, { children: [], expanded: false, hasChildren: false });
    return this.injector
      .get('treeResource')
      .loadNodes({ node })
      .then(
        (children) => {
          Object.assign(node, { children, expanded: children.length > 0, hasChildren: children.length > 0 });
          adopt(node, (node.level ?? 0) + 1);
          return children;
        },
        (reason: string) => {
          this.injector.get('notificationsService').error(reason);
          return this.injector.get('$q').reject(reason);
        },
      );
  }
}

function adopt(parent: TreeNode, level: number): void {
  for (const child of parent.children ?? []) Object.assign(child, { level, parent: () => parent });
}
