import { isDeepStrictEqual } from 'node:util';
import { argumentsOf, calledName, type Evaluator, type Value } from './evaluator.js';
import { ancestors, childrenOf, descendants, field, hasModifier, type Node } from './source.js';
import {
  findLocals,
  findMembers,
  findMentions,
  findTargets,
  isField,
  nameOf,
  withModifiers,
} from './usage.js';

/** Members that name each other can make endless work. */
const MAX_STEPS = 200;
const EMPTY = /^((global::)?System\.(Linq\.)?)?(Array|Enumerable)\.Empty<[\w.]+>$/;
const LIST_TYPE = /^([\w.]+\.)?(List|Collection|HashSet)<[\w.]+>$/;

type List = Value[] | undefined;

const isAssigned = (node: Node): boolean =>
  node.parent?.type === 'assignment_expression' && isField(node, 'left');

/**
 * The items of a list that decides who sees a view, if it can only ever have those. Where the `Evaluator` takes the
 * likeliest value, this wants every declaration and every assignment in the source to agree.
 */
export function readFixedList(values: Evaluator, member: string): List {
  const { source } = values;
  const self = values.self!;
  const lineage = source.lineage(self);
  let steps = 0;

  const agreed = ([first, ...others]: readonly List[]): List =>
    others.every((other) => isDeepStrictEqual(other, first)) ? first : undefined;

  function read(node: Node | undefined): List {
    if (!node || ++steps > MAX_STEPS) return undefined;
    const children = childrenOf(node);
    switch (node.type) {
      case 'null_literal':
        return [];
      case 'arrow_expression_clause':
      case 'parenthesized_expression':
      case 'cast_expression':
      case 'return_statement':
        return read(children.at(-1));
      case 'postfix_unary_expression':
        return node.text.endsWith('!') ? read(children[0]) : undefined;
      case 'block':
        return descendants(node, 'throw_statement', 'throw_expression').length > 0
          ? undefined
          : agreed(descendants(node, 'return_statement').map(read));
      case 'collection_expression':
      case 'element_binding_expression':
      case 'initializer_expression':
        // The parser finds a nameless item in `[]`.
        return children.filter(({ text }) => text).map((item) => values.evaluate(item));
      case 'array_creation_expression':
      case 'implicit_array_creation_expression':
      case 'object_creation_expression':
      case 'implicit_object_creation_expression':
        return readCreation(node);
      case 'invocation_expression': {
        const callee = field(node, 'function')!;
        if (EMPTY.test(callee.text)) return [];
        return /^To(Array|List)$/.test(calledName(node)) ? read(field(callee, 'expression')) : follow(callee);
      }
      case 'identifier':
      case 'member_access_expression':
        return follow(node);
      default:
        return undefined;
    }
  }

  function readCreation(node: Node): List {
    const type = field(node, 'type')?.text;
    const items = childrenOf(node).find((child) => child.type === 'initializer_expression');
    if (node.type.includes('array')) return items ? read(items) : type?.endsWith('[0]') ? [] : undefined;
    if (argumentsOf(node).length > 0 || (type && !LIST_TYPE.test(type))) return undefined;
    return items ? read(items) : [];
  }

  function follow(name: Node): List {
    const locals = findLocals(name);
    if (locals.length === 0) return agreed(findTargets(values, name).map((found) => readMember(found, name)));
    const mentions = findMentions(name.text, ancestors(locals[0]!, 'block').slice(-1));
    return agreed(
      locals.map((local) =>
        local.type === 'variable_declarator' ? readStored(local, mentions, name) : undefined,
      ),
    );
  }

  function readMember(declaration: Node, via?: Node): List {
    if (descendants(declaration, 'ERROR').length > 0) return undefined;
    const accessors = childrenOf(field(declaration, 'accessors'));
    const value = field(declaration, 'value');
    const getter = accessors.find((accessor) => nameOf(accessor) === 'get');
    const body = value?.type === 'arrow_expression_clause' ? value : field(getter ?? declaration, 'body');
    if (body) return read(body);

    const owner = source.around(declaration)[0]!;
    const has = (modifier: string): boolean => hasModifier(withModifiers(declaration), modifier);
    const isSettable = getter ? accessors.length > 1 : !has('readonly');
    const isOwn = lineage.includes(owner) && !has('static');
    // Such an object may be filled from the site's settings.
    const isBound = isOwn ? lineage.some(({ node }) => /[(,]\s*this\s*[,)]/.test(node.text)) : !has('static');
    if (isSettable && isBound) return undefined;

    const mayMeanIt = (mention: Node): boolean => {
      const block = isField(mention, 'left') ? mention.parent!.parent : undefined;
      const creation = block?.type === 'initializer_expression' ? block.parent : undefined;
      const created = field(creation, 'type');
      if (created)
        return source.find(created.text, created).some((type) => source.lineage(type).includes(owner));
      const holder = isField(mention, 'name') ? field(mention.parent, 'expression')?.text : 'this';
      if (creation || !/^(this|base)$/.test(holder ?? '')) return true;
      const around = source.around(mention);
      const [nearest] = around.flatMap((type) => source.members(type, mention.text));
      return isOwn
        ? around.some((type) => lineage.includes(type))
        : !nearest || nearest.id === declaration.id;
    };
    return readStored(declaration, findMentions(nameOf(declaration), source.roots).filter(mayMeanIt), via);
  }

  /** A variable holds what it starts with or is given. `via` is the mention through which it is being read. */
  function readStored(declaration: Node, mentions: readonly Node[], via: Node | undefined): List {
    const isVariable = declaration.type === 'variable_declarator';
    const start = isVariable ? childrenOf(declaration).slice(1).at(-1) : field(declaration, 'value');
    const type = field(isVariable ? declaration.parent : declaration, 'type')?.text ?? '';
    const isArray = /\[\]\??$/.test(type) || !!start?.type.includes('array_creation');
    const lists = start ? [read(start)] : [];
    for (const mention of mentions) {
      if (isField(mention, 'name') && /declarat/.test(mention.parent!.type)) continue;
      const use = isField(mention, 'name') ? mention.parent! : mention;
      const parent = use.parent!;
      // As in `Rules[0] = rule`, `(Rules, Name) = Load()` and `Load(out Rules)`.
      const isChanged =
        [use, parent, parent.parent!].some(isAssigned) ||
        /^(ref|out)\s/.test(parent.text) ||
        parent.type === 'ERROR';
      if (isAssigned(use) && field(parent, 'operator')?.text === '=')
        lists.push(read(field(parent, 'right')));
      else if (isChanged) return undefined;
      // Whoever gets hold of a list can add to it. An array keeps its length.
      else if (!isArray && use.id !== via?.id && field(parent, 'name')?.text !== 'ToArray') return undefined;
    }
    return agreed(lists);
  }

  return agreed(findMembers(source, self, member).map((declaration) => readMember(declaration)));
}
