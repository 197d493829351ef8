import { childrenOf, descendants, field, type Node } from './source.js';

/** What some C# does to a variable after its declaration. */
export interface Changes {
  /** The plain assignments to it. */
  readonly writes: readonly Node[];
  /** It is added to, or one of its items is replaced. */
  readonly isChanged: boolean;
  /** It is handed to a method, which may change it. */
  readonly isPassed: boolean;
}

/** What a method or a class does to one of its variables after declaring it. */
export function findChanges(name: string, scope: Node): Changes {
  const isIt = (node: Node | undefined): boolean => node?.text.replace(/^this\./, '') === name;
  // In `new X { Name = 1 }`, the name is a member of the new object, and not our variable.
  const assignments = descendants(scope, 'assignment_expression').filter(
    (node) =>
      (isIt(field(node, 'left')) || isIt(field(field(node, 'left'), 'expression'))) &&
      !/^(initializer_expression|attribute_argument)$/.test(node.parent!.type),
  );
  const writes = assignments.filter(
    (node) => isIt(field(node, 'left')) && field(node, 'operator')?.text === '=',
  );
  const adds = descendants(scope, 'member_access_expression').some(
    (node) =>
      isIt(field(node, 'expression')) &&
      /^((Try)?Add|Insert|Remove|Clear)/.test(field(node, 'name')?.text ?? ''),
  );
  return {
    writes,
    isChanged: adds || assignments.length > writes.length,
    isPassed: descendants(scope, 'argument').some((node) => isIt(childrenOf(node).at(-1))),
  };
}

/** Whether a variable, a property or a parameter has a value from where it is declared. */
export const hasValue = (declaration: Node): boolean =>
  declaration.type === 'variable_declarator'
    ? childrenOf(declaration).length > 1
    : declaration.type === 'parameter' || !!field(declaration, 'value');
