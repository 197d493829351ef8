import type { CSharpSource, Node } from '../../read/csharp/source.js';

/** True, false, or not known from the code. */
type Truth = boolean | undefined;

/** The build that the code is judged for. */
const TARGET = { dotNet: 10, umbraco: 18 };

const TEST_FOLDER = /(^|[/.])(Unit|Integration|Acceptance|E2E|UI)?Tests?(\.[^/]*)?\//;
const TEST_FRAMEWORK =
  /^\s*using\s+(Xunit|NUnit|TUnit|Microsoft\.VisualStudio\.TestTools|Umbraco\.Cms\.Tests)\b/m;

/** Whether a file belongs to a project of tests, which no site runs. */
export const isTestFile = (source: CSharpSource, root: Node): boolean =>
  TEST_FOLDER.test(source.placeOf(root).file) || TEST_FRAMEWORK.test(root.text);

/** The rows of a file, counted from 0, that `#if` leaves out of a build for Umbraco 18. One in doubt stays in. */
export function findUnbuiltRows(root: Node): Set<number> {
  const rows = new Set<number>();
  const open: { isLeftOut: boolean; isSettled: boolean }[] = [];
  for (const [index, line] of root.text.split('\n').entries()) {
    const [, word, condition = ''] = /^\s*#\s*(if|elif|else|endif)\b([^/]*)/.exec(line) ?? [];
    if (word === 'if') open.push({ isLeftOut: false, isSettled: false });
    const branch = open.at(-1);
    if (word === 'endif') open.pop();
    else if (word && branch) {
      const holds = word === 'else' || evaluate(condition.match(/\w+|&&|\|\||[!=]=|[!()]/g) ?? []);
      branch.isLeftOut = branch.isSettled || holds === false;
      branch.isSettled ||= holds === true;
    }
    if (open.some(({ isLeftOut }) => isLeftOut)) rows.add(root.startPosition.row + index);
  }
  return rows;
}

const not = (value: Truth): Truth => (value === undefined ? undefined : !value);
const both = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);

/** Works out a condition, and uses up its tokens. */
function evaluate(tokens: string[]): Truth {
  const takes = (token: string): boolean => tokens[0] === token && !!tokens.shift();
  const operand = (): Truth => {
    let isNegated = false;
    while (takes('!')) isNegated = !isNegated;
    const isGroup = takes('(');
    const value = isGroup ? evaluate(tokens) : isDefined(tokens.shift() ?? '');
    if (isGroup) takes(')');
    return isNegated ? not(value) : value;
  };
  const comparison = (): Truth => {
    const left = operand();
    if (!/^[!=]=$/.test(tokens[0] ?? '')) return left;
    const wantsSame = tokens.shift() === '==';
    const right = operand();
    return left === undefined || right === undefined ? undefined : (left === right) === wantsSame;
  };
  const conjunction = (): Truth => {
    let value = comparison();
    while (takes('&&')) value = both(value, comparison());
    return value;
  };
  let value = conjunction();
  while (takes('||')) value = not(both(not(value), not(conjunction())));
  return value;
}

/** The SDK's own symbols are known. A project's are guessed, where they name a version of Umbraco. */
function isDefined(symbol: string): Truth {
  if (/^(true|NET|NETCOREAPP(\d_\d_OR_GREATER)?)$/.test(symbol)) return true;
  if (/^(false|NETFRAMEWORK|NETSTANDARD.*|NETCOREAPP.*|NET[234]\d+(_OR_GREATER)?)$/.test(symbol))
    return false;
  const [, family, digits, range = ''] =
    /^(NET|UMBRACO|UMB|CMS|U|V)_?V?(\d+)(?:_\d)?_?(OR_?(?:GREATER|LATER|NEWER|HIGHER)|PLUS)?$/i.exec(
      symbol,
    ) ?? [];
  if (!family) return undefined;
  const target = family === 'NET' ? TARGET.dotNet : TARGET.umbraco;
  return range ? Number(digits) <= target : Number(digits) === target;
}
