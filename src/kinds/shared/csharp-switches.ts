import { calledName, type Evaluator } from '../../tooling/read/csharp/evaluator.js';
import {
  ancestors,
  type CSharpSource,
  descendants,
  field,
  type Node,
} from '../../tooling/read/csharp/source.js';
import { findMentions, isField, nameOf } from '../../tooling/read/csharp/usage.js';
import { describePlace } from '../../tooling/read/file-place.js';

const BRANCHES = [
  ...['if_statement', 'switch_statement', 'switch_expression', 'conditional_expression'],
  ...['for_statement', 'foreach_statement', 'while_statement', 'catch_clause'],
];
const FRAMEWORK = /^[!()\s|&]*((NET|UMB)\w*[!()\s|&]*)+$/i;

/** Why the dashboard or the content app factory that `values` is about may be off, whatever it says itself. */
export function findSwitch(values: Evaluator, kind: 'IDashboard' | 'IContentAppFactory'): string | undefined {
  const { source } = values;
  const { name, node } = values.self!;
  const at = (place: Node): string => describePlace(source.placeOf(place));
  if (isUnderDirective(node)) return `only some builds have its class (${at(node)})`;

  const mentions = findMentions(name, source.roots).filter(
    (mention) => !isField(mention, 'name') || !/declaration/.test(mention.parent!.type),
  );
  const calls = (pattern: RegExp): Node[] =>
    mentions.flatMap((mention) => {
      const [call] = ancestors(mention, 'invocation_expression');
      const isSubject = new RegExp(
        `(<|typeof\\()([\\w.]+\\s*,\\s*)?([\\w.]+\\.)?${name}\\s*([>,]|\\)(?!\\.))`,
      );
      const written = call?.text.slice(call.text.lastIndexOf(calledName(call))) ?? '';
      const isNested = ancestors(mention, 'type_argument_list').length > 1;
      return call && !isNested && pattern.test(calledName(call)) && isSubject.test(written) ? [call] : [];
    });
  const [removal] = calls(/^(Remove|Exclude|Replace)/);
  if (removal) return `${at(removal)} can remove it`;
  const additions = calls(/^(Add(Dashboard|ContentApp)?|Append|Insert\w*)$/);
  if (additions.some((call) => !isConditional(source, call))) return undefined;
  if (additions[0]) return `${at(additions[0])} does not always add it`;

  if (kind === 'IDashboard')
    return values.attribute(node, 'HideFromTypeFinder') ? 'nothing is seen to add it' : undefined;
  const isWrapping = (mention: Node): boolean =>
    ancestors(mention, 'type_argument_list').length > 1 ||
    (!/^(base_list|member_access_expression)$/.test(mention.parent!.type) &&
      source
        .around(mention)
        .some((type) => type.name !== name && source.members(type, 'GetContentAppFor').length > 0));
  const wrapper = mentions.find(isWrapping);
  return wrapper && `another factory decides when to ask it (${at(wrapper)})`;
}

/** `#if NET6_0` only chooses the code for a version of Umbraco. */
const isUnderDirective = (node: Node): boolean =>
  ancestors(node, 'preproc_if', 'preproc_elif').some(
    (directive) => !FRAMEWORK.test(field(directive, 'condition')?.text ?? ''),
  );

/** Whether a site may start without running a call. `callers` stops methods that call each other. */
function isConditional(source: CSharpSource, call: Node, callers: readonly string[] = []): boolean {
  const [method] = ancestors(call, 'method_declaration');
  const hasEarlierExit = descendants(method ?? call, 'return_statement').some(
    ({ endIndex }) => endIndex < call.startIndex,
  );
  const isDisabled = source.around(call).some(({ node }) => /^\s*\[Disable\]/m.test(node.text));
  if (hasEarlierExit || isDisabled || isUnderDirective(call) || ancestors(call, ...BRANCHES).length > 0)
    return true;
  if (!method || nameOf(method) === 'Compose' || callers.includes(nameOf(method))) return false;
  const uses = findMentions(nameOf(method), source.roots)
    .flatMap((mention) => ancestors(mention, 'invocation_expression').slice(0, 1))
    .filter((use) => calledName(use) === nameOf(method));
  return uses.length > 0 && uses.every((use) => isConditional(source, use, [...callers, nameOf(method)]));
}
