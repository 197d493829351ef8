import type { Evaluator } from '../../tooling/read/csharp/evaluator.js';
import {
  ancestors,
  childrenOf,
  descendants,
  field,
  hasModifier,
  type Node,
  shortName,
} from '../../tooling/read/csharp/source.js';
import {
  findLocals,
  findMembers,
  findMentions,
  findTargets,
  isField,
  withModifiers,
} from '../../tooling/read/csharp/usage.js';

/** Methods of .NET and Umbraco whose answer depends only on what they are given. */
const PURE_METHOD =
  /^((Invariant)?(Equals|Contains|StartsWith|EndsWith)|IsNullOr\w+|To(Lower|Upper|String|Array|List)\w*|Trim|Any|All|Select|Where|First(OrDefault)?|Count|Split|HasProperty|GetValue|GetType|ContentTypeCompositionExists|CompositionAliases|nameof)$/;
const KNOWN_CONSTANT =
  /^(StringComparison|StringComparer|Constants|Content|Media|Member)$|^I(Content|Media|Member|Dictionary|Umbraco|Tree)\w*$/;

/** The places where some code makes a content app. */
export const findAppCreations = (code: Node): Node[] =>
  descendants(code, 'object_creation_expression', 'implicit_object_creation_expression').filter(
    isAppCreation,
  );

const isAppCreation = (node: Node): boolean =>
  node.type.endsWith('object_creation_expression') &&
  (field(node, 'type') ? shortName(field(node, 'type')) === 'ContentApp' : /\bView\s*=/.test(node.text));

/**
 * Why a content app's factory may answer one user differently from another, or nothing if it cannot. It may look at
 * the item and at constants. Any service, setting or static property could lead to the user.
 */
export function findUserDependence(values: Evaluator): string | undefined {
  const methods = findMembers(values.source, values.self!, 'GetContentAppFor');
  const groups = methods.map((method) => childrenOf(field(method, 'parameters'))[1]?.id);
  const seen = new Set<number>();
  const queue: Node[] = [];
  let makesApp = false;

  function visit(...nodes: (Node | undefined)[]): void {
    for (const node of nodes) {
      if (node && !seen.has(node.id)) queue.push(node);
      if (node) seen.add(node.id);
    }
  }

  /** Queues the parts of a node that bear on the answer, and says whether it is itself understood. */
  function isUnderstood(node: Node): boolean {
    if (/^(preproc_if|try_statement|throw_\w+|ERROR|base|attribute)$/.test(node.type)) return false;
    // What the app is made of does not decide whether there is one.
    if (isAppCreation(node)) {
      makesApp = true;
      return true;
    }
    // A variable's value is looked at where the variable is read, not where it is declared.
    if (node.type === 'local_declaration_statement') return true;
    if (
      node.type.endsWith('object_creation_expression') &&
      !/^(List|HashSet)?$/.test(shortName(field(node, 'type')))
    )
      return false;
    if (node.type === 'identifier') return isFixed(node);
    if (node.type === 'member_access_expression' || node.type === 'member_binding_expression') {
      const targets = findTargets(values, node);
      if (node.type === 'member_access_expression' && targets.length > 0) return targets.every(isFixedMember);
      visit(field(node, 'expression'));
      const isCalled = isField(node.type === 'member_binding_expression' ? node.parent! : node, 'function');
      return !isCalled || isPure(shortName(field(node, 'name')));
    }
    const isLabel = (child: Node): boolean =>
      ['type', 'returns', 'name'].some((name) => isField(child, name)) ||
      (child.nextSibling?.type === ':' && /^(subpattern|argument)$/.test(node.type)) ||
      (/^(as|is)_expression$/.test(node.type) && isField(child, 'right'));
    visit(...childrenOf(node).filter((child) => !isLabel(child)));
    return true;
  }

  /** The source may have an extension method of that name. */
  function isPure(method: string): boolean {
    const own = values.source.classes
      .flatMap(({ members }) => members.get(method) ?? [])
      .filter((member) => /^\(\s*this\s/.test(field(member, 'parameters')?.text ?? ''));
    return own.length > 0 ? own.every(isFixedMember) : PURE_METHOD.test(method);
  }

  function isFixed(name: Node): boolean {
    const locals = findLocals(name);
    // The declaration of another variable may set this one too, as in `var ok = Find(out var user)`.
    const setters = findMentions(
      name.text,
      ancestors(name, 'method_declaration', 'property_declaration'),
    ).filter(
      (mention) =>
        isField(mention, 'name') || isField(mention, 'left') || /^(ref|out)\s/.test(mention.parent!.text),
    );
    if (locals.length > 0) visit(...setters.flatMap((mention) => ancestors(mention, 'variable_declarator')));
    if (locals.length > 0) return locals.every(({ id }) => !groups.includes(id));
    const isLambdas = (at: Node | null): boolean =>
      !!at &&
      ((at.type === 'lambda_expression' && field(at, 'parameters')?.text === name.text) ||
        isLambdas(at.parent));
    if (isLambdas(name)) return true;
    const targets = findTargets(values, name);
    if (targets.length > 0) return targets.every(isFixedMember);
    const isOwnClass = values.source.find(name.text, name).length > 0;
    return name.text === 'nameof' || (KNOWN_CONSTANT.test(name.text) && !isOwnClass) || isConstantsPath(name);
  }

  /** Umbraco's constants, written out from its namespace. */
  const isConstantsPath = (name: Node): boolean =>
    /^Umbraco\.(Cms\.)?Core\.Constants\b/.test(
      name.tree.rootNode.text.slice(name.startIndex, name.startIndex + 40),
    );

  function isFixedMember(member: Node): boolean {
    const getter = childrenOf(field(member, 'accessors'))[0];
    const value = field(member, 'value');
    const body = value?.type === 'arrow_expression_clause' ? value : field(getter ?? member, 'body');
    const holder = withModifiers(member);
    const isConstant = hasModifier(holder, 'const') || hasModifier(holder, 'readonly');
    // Only a text or a number passes below. A constant boolean may be a switch that hides the app from everyone.
    const known = body
      ? undefined
      : values.member(values.source.around(member)[0]!, field(member, 'name')!.text);
    visit(body);
    return !!body || (isConstant && [known].flat().every((item) => /^(string|number)$/.test(typeof item)));
  }

  if (methods.length === 0) return 'its GetContentAppFor is not in the source';
  visit(...methods.map((method) => field(method, 'body')));
  for (const node of queue) {
    if (!isUnderstood(node))
      return `whether its factory shows it depends on "${node.text.split('\n')[0]!.trim().slice(0, 60)}"`;
  }
  return makesApp ? undefined : 'its factory is not seen to return it';
}
