import { type Declarations, describePlace } from '../declarations.js';
import { DECIDED_BY_CODE } from '../to-conditions.js';
import { calledName, type Evaluator } from './evaluator.js';
import { ancestors, type CSharpSource, descendants, field, type Node } from './source.js';
import { findMentions, isField, nameOf } from './usage.js';

const BRANCHES = [
  ...['if_statement', 'switch_statement', 'switch_expression', 'conditional_expression'],
  ...['for_statement', 'foreach_statement', 'while_statement', 'catch_clause'],
];
const FRAMEWORK = /^[!()\s|&]*((NET|UMB)\w*[!()\s|&]*)+$/i;

/** The marks of code that takes dashboards or content apps away from some users, whoever declared them. */
const FILTERS = {
  dashboards:
    /\b(SendingDashboardsNotification|SendingDashboardSlimModel)\s*(>|\+=)|\.Dashboards\s*=(?![=>])/,
  contentApps: /\.ContentApps\s*(=(?![=>])|\??\.Remove)/,
  manifestDashboards: /\bIManifestFilter\b[^]*?(\.(AccessRules|Sections)\s*=(?![=>])|\.(Remove\w*|Clear)\()/,
  manifestApps: /\bIManifestFilter\b[^]*?(\.Show\s*=(?![=>])|\.(Remove\w*|Clear)\()/,
};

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

/** Closes the views that other code in the source can hide. Which of them it does hide, only running it would tell. */
export function closeFilteredViews(declared: Declarations, source: CSharpSource): void {
  const findDoubt = (...marks: RegExp[]): string | undefined => {
    const root = source.roots.find((root) => marks.some((mark) => mark.test(withoutComments(root))));
    return root && `code in ${source.placeOf(root).file} may hide it from some users`;
  };
  const close = <Entry extends { from: string }>(
    entries: Entry[],
    marks: [RegExp, RegExp],
    rules: object,
  ): void => {
    const [forAll, forManifests] = [findDoubt(marks[0]), findDoubt(...marks)];
    entries.forEach((entry, index) => {
      const doubt = entry.from === 'manifest' ? forManifests : forAll;
      if (doubt) entries[index] = { ...entry, ...rules, doubt };
    });
  };
  close(declared.dashboards, [FILTERS.dashboards, FILTERS.manifestDashboards], {
    access: [{ deny: DECIDED_BY_CODE }],
  });
  close(declared.contentApps, [FILTERS.contentApps, FILTERS.manifestApps], { show: [DECIDED_BY_CODE] });
}

const withoutComments = ({ text }: Node): string => text.replace(/^\s*\/\/.*/gm, '');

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
