import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import type { TreeManifest } from '../../../compat/angular/trees/declared-trees.js';
import type { Tree } from '../../../compat/angular/trees/tree.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { treeEntityType } from '../../../services/identifiers/tree-routes.js';
import { menuFor } from './groups.js';
import { defineRepository } from './repository.js';
import { IN_SECTION, isPluginSection, treesIn } from './sections.js';
import type { Standing } from './standing.js';
import { defineTreeItem } from './tree-item.js';

/**
 * Gives Umbraco the extensions that show a tree, if its controller has one for this user. The build cannot write
 * them, as their place depends on the site's other plugins.
 *
 * @returns Whether there is anything to show.
 */
export async function showInSidebar(
  manifest: TreeManifest,
  tree: Tree,
  standing: Standing,
): Promise<boolean> {
  const { alias, name, weight, conditions = [], meta } = manifest;
  const root = await tree.loadRoot();
  if (!root) return false;
  // The only tree of a section is its whole sidebar, with the root as the heading.
  const isAlone = isPluginSection(meta.section) && treesIn(meta.section).length === 1;
  if (isAlone && !tree.problems.has(root)) {
    // A failure is in the tree's problems, which the sidebar shows.
    const children = await tree.loadChildren(root).catch(() => undefined);
    if (meta.isSingleNode && children?.length === 0) return false;
  }

  const register = (type: string, fields: object): string => {
    umbExtensionsRegistry.register({ type, alias: `${alias}.${type}`, name, ...fields });
    return `${alias}.${type}`;
  };
  const repositoryAlias = register('repository', { api: defineRepository(tree) });
  const treeAlias = register('tree', { kind: 'default', meta: { repositoryAlias } });
  register('treeItem', {
    kind: 'default',
    element: defineTreeItem(tree, standing, { meta, hasRootAsHeading: isAlone }),
    // Umbraco's own context would make a dozen requests for each row, and the row takes its state from its node.
    api: class extends UmbControllerBase {},
    forEntityTypes: [treeEntityType(meta.tree)],
  });

  if (isAlone) {
    const inSection = { alias: IN_SECTION, match: meta.section };
    register('sectionSidebarApp', {
      element: defineLoneTree(treeAlias),
      conditions: [inSection, ...conditions],
    });
  } else {
    const menus = [menuFor(meta, standing.services.localization)];
    register('menuItem', { kind: 'tree', weight, conditions, meta: { label: name, treeAlias, menus } });
  }
  return true;
}

/** A sidebar with nothing but a tree. Umbraco's own kind always has a heading above it. */
function defineLoneTree(treeAlias: string): CustomElementConstructor {
  class LoneTree extends UmbLitElement {
    protected override render(): unknown {
      const props = { isMenu: true, selectionConfiguration: { selectable: false } };
      return html`<umb-tree alias=${treeAlias} .props=${props}></umb-tree>`;
    }
  }
  defineUnique(treeAlias, LoneTree);
  return LoneTree;
}
