import { isRecord } from '../../tooling/read/json.js';

/** Names with a slash after each. A dot cannot start one, so the address never leaves `/umbraco/`. */
const CONTROLLER = /^([\p{L}\d_-][\p{L}\d_.-]*\/)+$/u;

/** What is wrong with the `meta` of a `treeController`, beside a missing text. */
export function findTreeFault({ kind, meta }: Readonly<Record<string, unknown>>): string | undefined {
  if (kind !== undefined) return 'a treeController has no "kind". Remove it';
  const { tree, controller, group = 'none', isSingleNode = false, use = 'main' } = isRecord(meta) ? meta : {};
  if (/[/?#]/.test(String(tree)))
    return '"meta.tree" is one part of a route, so it cannot have / ? or #. Give the alias from the [Tree] attribute';
  if (!CONTROLLER.test(String(controller)))
    return '"meta.controller" must be an address from /umbraco/ that ends in a slash, such as "backoffice/Shop/OrdersTree/"';
  if (typeof group !== 'string' || !group.trim())
    return '"meta.group" must be text, such as "thirdPartyGroup". Leave it out for a tree without a group';
  if (typeof isSingleNode !== 'boolean')
    return '"meta.isSingleNode" must be true or false. Write it without quotes';
  if (use !== 'main' && use !== 'dialog')
    return '"meta.use" must be "main", or "dialog" for a tree that is not in the sidebar';
  return undefined;
}
