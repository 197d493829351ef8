import type { Declarations } from '../../model/declarations.js';
import { argumentsOf, asText, calledName, type Evaluator } from '../../read/csharp/evaluator.js';
import { ancestors, childrenOf, descendants, field, type Node } from '../../read/csharp/source.js';
import { toPlain } from '../../read/csharp/to-plain.js';

/** Adds what the handlers in one file put into `Umbraco.Sys.ServerVariables`. */
export function addServerVariables(declared: Declarations, root: Node, values: Evaluator): void {
  if (!root.text.includes('ServerVariables')) return;
  /** The local names of dictionaries, each with its path in the variables. */
  const paths = new Map<string, string[]>();

  function pathOf(dictionary: Node | undefined): string[] | undefined {
    if (!dictionary) return undefined;
    if (/(^|\.)ServerVariables$/.test(dictionary.text)) return [];
    // Umbraco 8 raises an event, whose second argument is the dictionary.
    const isArgument =
      root.text.includes('ServerVariablesParser.Parsing') &&
      ancestors(dictionary, 'method_declaration', 'lambda_expression').some((handler) => {
        const second = field(handler, 'parameters')?.namedChild(1);
        return field(second, 'name')?.text === dictionary.text;
      });
    return isArgument ? [] : paths.get(dictionary.text);
  }

  for (const node of descendants(
    root,
    'invocation_expression',
    'assignment_expression',
    'variable_declarator',
  )) {
    if (node.type === 'variable_declarator') {
      // As in `var urls = (Dictionary<string, object>)variables["umbracoUrls"]`.
      const [branch] = descendants(node, 'element_access_expression');
      const parent = pathOf(branch ? field(branch, 'expression') : childrenOf(node)[1]);
      const key = branch && asText(values.evaluate(argumentsOf(branch)[0]));
      if (parent && (key || !branch))
        paths.set(field(node, 'name')?.text ?? '', key ? [...parent, key] : parent);
      continue;
    }
    const isCall = node.type === 'invocation_expression';
    const target = field(node, isCall ? 'function' : 'left');
    const parent = pathOf(field(target, 'expression'));
    const setsKey = isCall
      ? /^(Try)?Add$/.test(calledName(node))
      : target?.type === 'element_access_expression';
    if (!parent || !setsKey) continue;
    const [key, value] = isCall ? argumentsOf(node) : [argumentsOf(target!)[0], field(node, 'right')];
    const unknown = (path: string): void => {
      declared.computedVariables.set(path, values.source.placeOf(node));
    };

    const name = asText(values.evaluate(key));
    if (name === undefined) {
      unknown([...parent, `<${key?.text}>`].join('.'));
      continue;
    }
    const path = [...parent, name];
    const local = value?.type === 'assignment_expression' ? field(value, 'left') : value;
    if (local?.type === 'identifier') paths.set(local.text, path);
    const plain = toPlain(values.evaluate(value), path.join('.'), unknown);
    if (plain !== undefined) declared.setServerVariable(path, plain);
  }
}
