// The nodes of Umbraco's own sidebar trees. Umbraco 14+ loads and draws those, so old code gets a description.
import type { CoreTree } from './core-trees.js';
import { type NodeAnswer, readPath, ROOT_ID, toChild, toRoot, type TreeNode } from './tree-node.js';

/** A node of one of Umbraco's trees. The nodes above it have only their ids, from its `path`. */
export function toCoreNode(answer: NodeAnswer, { alias, section }: CoreTree): TreeNode {
  if (String(answer.id) === ROOT_ID) return toRoot(answer, alias, section);
  const above = readPath(answer.path).filter((id) => id !== String(answer.id));
  const root = toRoot({ id: ROOT_ID }, alias, section);
  return toChild(
    answer,
    above.reduce((parent, id) => toChild({ id, parentId: parent.id }, parent), root),
  );
}
