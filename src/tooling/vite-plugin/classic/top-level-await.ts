import { parseSync, Visitor } from 'vite';

/** Whether a module awaits outside any function, which a classic script cannot. */
export function awaitsAtTop(code: string): boolean {
  if (!code.includes('await')) return false;
  let depth = 0;
  let isFound = false;
  const enter = (): void => void depth++;
  const exit = (): void => void depth--;
  new Visitor({
    ArrowFunctionExpression: enter,
    'ArrowFunctionExpression:exit': exit,
    FunctionDeclaration: enter,
    'FunctionDeclaration:exit': exit,
    FunctionExpression: enter,
    'FunctionExpression:exit': exit,
    AwaitExpression: () => void (isFound ||= depth === 0),
    ForOfStatement: (loop) => void (isFound ||= loop.await && depth === 0),
  }).visit(parseSync('module.js', code).program);
  return isFound;
}
