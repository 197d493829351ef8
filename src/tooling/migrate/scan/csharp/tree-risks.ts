import { calledName } from '../../../read/csharp/evaluator.js';
import { handlesNotification } from '../../../read/csharp/handlers.js';
import { type CSharpClass, descendants, field, type Node, shortName } from '../../../read/csharp/source.js';
import type { BuiltFile } from '../../removed/built-file.js';
import type { RiskFinding } from './risks.js';

const NODE_NOTIFICATIONS = ['TreeNodesRenderingNotification', 'RootNodeRenderingNotification'];

/** Finds the code for trees that compiles with the companion, and no longer does all that it did. */
export function findTreeRisks(file: BuiltFile): RiskFinding[] {
  return file.classes.flatMap((type) => {
    const at = (kind: RiskFinding['kind'], node: Node, message: string): RiskFinding => ({
      kind,
      message,
      ...file.placeOf(node),
    });
    const name = field(type.node, 'name')!;
    const isSearchable = type.bases.some((base) => shortName(base) === 'ISearchableTree');
    return [
      ...findRemovals(type, file).map((call) => at('core-tree', call, `${type.name} removes menu items`)),
      ...NODE_NOTIFICATIONS.filter((notification) => handlesNotification([type], notification)).map(
        (notification) => at('core-tree', name, `${type.name} handles ${notification}`),
      ),
      ...(isSearchable ? [at('tree-search', name, type.name)] : []),
    ];
  });
}

function findRemovals(type: CSharpClass, file: BuiltFile): Node[] {
  if (!handlesNotification(file.source.lineage(type), 'MenuRenderingNotification')) return [];
  return descendants(type.node, 'invocation_expression').filter(
    (call) =>
      /^(Remove(All|At|Range)?|Clear)$/.test(calledName(call)) &&
      /items|menu/i.test(field(call, 'function')!.text) &&
      !field(call, 'function')!.text.includes('AdditionalData') &&
      file.isBuilt(call),
  );
}
