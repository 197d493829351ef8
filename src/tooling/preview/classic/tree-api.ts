import type { SampleNode } from '../sample-site.js';
import type { ClassicContext, Endpoints } from './context.js';
import { findNode, notFound, ROOT_ID, toEntity } from './entities.js';
import { TREES_PATH } from './server-variables.js';

/** The content and media trees, for the navigation and for pickers. Other sections have no tree. */
export function treeEndpoints({ site, backofficePath }: ClassicContext): Endpoints {
  const trees = [
    { alias: 'content', name: 'Content', nodes: site.documents },
    { alias: 'media', name: 'Media', nodes: site.media },
  ];

  const branch = (tree: string, id: number): object => ({
    id: String(id),
    iconIsClass: true,
    cssClasses: [],
    childNodesUrl: `${backofficePath}/${TREES_PATH}/${tree}tree/GetNodes?id=${id}`,
    menuUrl: `${backofficePath}/${TREES_PATH}/${tree}tree/GetMenu?id=${id}`,
  });

  const leaf = (tree: string, node: SampleNode): object => {
    const { metaData, ...entity } = toEntity(site, node);
    return {
      ...entity,
      ...branch(tree, node.id),
      parentId: String(ROOT_ID),
      nodeType: tree,
      hasChildren: false,
      routePath: `${tree}/${tree}/edit/${node.id}`,
      // Only a root has a `treeAlias`: the client takes any node with one for the root of its tree.
      metaData: { application: tree, contentType: metaData.ContentTypeAlias },
    };
  };

  const endpoints: Endpoints = {
    'applicationtree/GetApplicationTrees': ({ query }) => {
      const tree = trees.find(({ alias }) => alias === (query.tree || query.application));
      const alias = tree?.alias ?? query.application ?? '';
      return {
        ...branch(alias, ROOT_ID),
        name: tree?.name ?? alias,
        icon: 'icon-folder',
        routePath: alias,
        isContainer: false,
        containsGroups: false,
        containsTrees: tree !== undefined,
        hasChildren: tree !== undefined,
        metaData: { treeAlias: alias, application: alias },
        children: tree?.nodes.map((node) => leaf(alias, node)) ?? [],
      };
    },
  };
  for (const { alias, nodes } of trees) {
    endpoints[`${alias}tree/GetMenu`] = () => ({ menuItems: [] });
    endpoints[`${alias}tree/GetNodes`] = ({ query }) =>
      Number(query.id) === ROOT_ID ? nodes.map((node) => leaf(alias, node)) : [];
    endpoints[`${alias}tree/GetTreeNode`] = ({ query }) => {
      const node = findNode(nodes, query.id);
      return node ? leaf(alias, node) : notFound(query.id);
    };
  }
  return endpoints;
}
