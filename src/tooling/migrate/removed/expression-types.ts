import { argumentsOf } from '../../read/csharp/evaluator.js';
import {
  ancestors,
  childrenOf,
  type CSharpClass,
  descendants,
  field,
  type Node,
  shortName,
  typeArguments,
} from '../../read/csharp/source.js';
import { LIMITS } from '../../read/limits.js';
import { type BuiltFile, pathOf } from './built-file.js';
import { lastName, type RemovalTable } from './table.js';

/** As much of a type as the code shows. */
export interface KnownType {
  /** Its last name, or `int[]` for any list of `int`. */
  readonly name: string;
  /** The full names under which the table has it or, for one of the user's classes, its bases. */
  readonly listed: readonly string[];
  readonly own?: CSharpClass;
  readonly item?: KnownType;
  /** It is inside a `Lazy`, a `Task` or options, so `.Value` and the like give it too. */
  readonly isWrapped?: boolean;
}

const LIST = /^(IEnumerable|I?List|ICollection|IReadOnly(List|Collection)|HashSet)$/;
const WRAPPER = /^(Task|ValueTask|Lazy|IOptions(Monitor|Snapshot)?)$/;
const UNWRAPS = /^(Value|CurrentValue|Result|ConfigureAwait|GetAwaiter|GetResult)$/;
const SAME_LIST =
  /^(Where(NotNull)?|(Order|Then)By(Descending)?|To(List|Array)|Take|Skip|Distinct(By)?|Reverse)$/;
const ONE_ITEM = /^((First|Single|Last|ElementAt)(OrDefault)?|Find)$/;
const BY_TYPE_ARGUMENT =
  /^(Get(Required)?Service|CreateInstance|ConfigurationAs|Value|DeserializeObject|Deserialize)$/;
const SCOPES = ['lambda_expression', 'local_function_statement', 'block', 'arrow_expression_clause'];
const HOLDERS = ['method', 'constructor', 'class', 'record'].map((kind) => `${kind}_declaration`);
const DECLARATIONS = ['variable_declarator', 'parameter', 'declaration_pattern', 'declaration_expression'];
const LITERALS: Readonly<Record<string, string>> = {
  integer_literal: 'int',
  boolean_literal: 'bool',
  character_literal: 'char',
  string_literal: 'string',
  verbatim_string_literal: 'string',
  interpolated_string_expression: 'string',
};

const listOf = (item: KnownType | undefined): KnownType | undefined =>
  item && { name: `${item.name}[]`, listed: [], item };

/** The two sides of `a.B` or `a?.B`. */
export function splitAccess(node: Node | undefined): { owner: Node; name: Node } | undefined {
  const isConditional = node?.type === 'conditional_access_expression';
  if (!isConditional && node?.type !== 'member_access_expression') return undefined;
  const owner = field(node, isConditional ? 'condition' : 'expression');
  const name = field(isConditional ? childrenOf(node).at(-1) : node, 'name');
  return owner && name && { owner, name };
}

/** The type that a type parameter must derive from, if the name is one. */
function findConstraint(name: Node): Node | undefined {
  if (!/^T([A-Z]|$)/.test(name.text)) return undefined;
  return ancestors(name, ...HOLDERS)
    .flatMap(childrenOf)
    .filter(
      (clause) =>
        clause.type === 'type_parameter_constraints_clause' && childrenOf(clause)[0]?.text === name.text,
    )
    .flatMap(childrenOf)
    .flatMap((constraint) => field(constraint, 'type') ?? [])[0];
}

/** Works out the types of expressions from declarations alone, as there is no compiler to ask. */
export class ExpressionTypes {
  readonly #files: ReadonlyMap<object, BuiltFile>;
  readonly #declared = new Map<number, Map<string, Node>>();
  readonly #known = new Map<number, KnownType | undefined>();
  #depth = 0;

  constructor(
    readonly table: RemovalTable,
    files: readonly BuiltFile[],
  ) {
    this.#files = new Map(files.map((file) => [file.root.tree, file]));
  }

  /** The type of an expression, or the type that it names. */
  of(node: Node | undefined): KnownType | undefined {
    if (!node || this.#depth > LIMITS.nesting) return undefined;
    if (!this.#known.has(node.id)) {
      // It counts as unknown while it is worked out, so that an expression that refers to itself ends.
      this.#known.set(node.id, undefined);
      this.#depth++;
      this.#known.set(node.id, this.#compute(node));
      this.#depth--;
    }
    return this.#known.get(node.id);
  }

  /** The type that is written at a node. `ending` is what C# adds to an attribute's name. */
  written(node: Node | undefined, ending = ''): KnownType | undefined {
    const file = node && this.#files.get(node.tree);
    if (!file || node.type === 'implicit_type') return undefined;
    if (node.type === 'nullable_type') return this.written(field(node, 'type'));
    if (node.type === 'array_type') return listOf(this.written(field(node, 'type')));
    const path = pathOf(node);
    const constraint = node.type === 'identifier' && findConstraint(node);
    if (constraint) return this.of(constraint.parent ?? undefined);
    const [argument] = typeArguments(node);
    if (argument && LIST.test(lastName(path))) return listOf(this.written(argument));
    if (argument && WRAPPER.test(lastName(path))) {
      const inner = this.written(argument);
      return inner && { ...inner, isWrapped: true };
    }
    const fullName = this.fullName(path.endsWith(ending) ? path : path + ending, node);
    const own = fullName && file.source.find(fullName, node).find((type) => type.fullName === fullName);
    if (own) return this.ofClass(own);
    const isListed = fullName && (this.table.kept.has(fullName) || this.table.types.has(fullName));
    return {
      name: lastName(fullName ?? path),
      listed: isListed && !file.project.ownTypes.has(fullName) ? [fullName] : [],
    };
  }

  /** The full name of a type that is the user's or in the table. */
  fullName(path: string, at: Node): string | undefined {
    const { kept, types } = this.table;
    return this.#files.get(at.tree)?.resolve(path, at, (name) => kept.has(name) || types.has(name));
  }

  /** One of the user's classes, with the types from the table that it derives from. */
  ofClass(own: CSharpClass): KnownType {
    const file = this.#files.get(own.node.tree);
    const listed = (file?.source.lineage(own) ?? [])
      .flatMap(({ bases }) => bases)
      .flatMap((base) => this.fullName(pathOf(base), base) ?? [])
      .filter((name) => !file?.project.ownTypes.has(name));
    return { name: own.name, listed, own };
  }

  /** The class that a node is in. */
  around(node: Node): KnownType | undefined {
    const [own] = this.#files.get(node.tree)?.classesAround(node) ?? [];
    return own && this.ofClass(own);
  }

  /** The user's own declaration of a member. */
  ownMember(type: KnownType | undefined, name: string): Node | undefined {
    return type?.own && this.#files.get(type.own.node.tree)?.source.members(type.own, name)[0];
  }

  /** The variable, parameter or member of the user's that a lone name stands for. */
  declarationOf(name: Node): Node | undefined {
    const local = ancestors(name, ...SCOPES, 'foreach_statement', ...HOLDERS)
      .map((scope) => this.#declaredIn(scope).get(name.text))
      .find(Boolean);
    const file = this.#files.get(name.tree);
    return local ?? file?.classesAround(name).flatMap((type) => file.source.members(type, name.text))[0];
  }

  #declaredIn(scope: Node): Map<string, Node> {
    if (!this.#declared.has(scope.id)) {
      const parameters = childrenOf(scope).filter(({ type }) =>
        /^(parameter_list|implicit_parameter)$/.test(type),
      );
      const isBody = scope.type === 'block' || scope.type === 'arrow_expression_clause';
      const declarations = isBody
        ? descendants(scope, ...DECLARATIONS).filter(({ type }) => type !== 'parameter')
        : parameters.flatMap((list) => (list.type === 'parameter_list' ? childrenOf(list) : list));
      // Of two with one name, the first is kept: a block's own comes before those of the blocks in it.
      const entries = declarations
        .reverse()
        .map((node) => [(field(node, 'name') ?? node).text, node] as const);
      const item = scope.type === 'foreach_statement' ? field(scope, 'left') : undefined;
      this.#declared.set(scope.id, new Map(item ? [[item.text, scope]] : entries));
    }
    return this.#declared.get(scope.id)!;
  }

  #compute(node: Node): KnownType | undefined {
    const access = splitAccess(node);
    if (access) return this.#ofMember(this.of(access.owner), access.name) ?? this.#named(node);
    if (Object.hasOwn(LITERALS, node.type)) return { name: LITERALS[node.type]!, listed: [] };
    switch (node.type) {
      case 'identifier':
      case 'generic_name': {
        const declaration = this.declarationOf(node);
        if (declaration) return this.#ofDeclaration(declaration);
        // Every controller has it, from a base class that is not in the table.
        if (node.text === 'Url') return { name: 'IUrlHelper', listed: [] };
        return this.#ofMember(this.around(node), node) ?? this.#named(node);
      }
      case 'this':
        return this.around(node);
      case 'base':
        return { name: 'base', listed: this.around(node)?.listed ?? [] };
      case 'invocation_expression':
        return this.of(field(node, 'function'));
      case 'object_creation_expression':
      case 'array_creation_expression':
      case 'cast_expression':
        return this.written(field(node, 'type'));
      case 'implicit_object_creation_expression':
        return /^(variable_declarator|property_declaration)$/.test(node.parent!.type)
          ? this.#ofDeclaration(node.parent!)
          : undefined;
      case 'type_parameter_constraint':
        return this.written(field(node, 'type'));
      case 'lambda_expression': {
        const parameters = field(node, 'parameters');
        const count = parameters?.type === 'parameter_list' ? childrenOf(parameters).length : 1;
        return { name: `lambda${count}`, listed: [] };
      }
      case 'as_expression':
        return this.written(field(node, 'right'));
      case 'element_access_expression':
        return this.#itemOf(this.of(field(node, 'expression')));
      case 'binary_expression':
        return field(node, 'operator')?.text === '??' ? this.of(field(node, 'left')) : undefined;
      case 'await_expression':
      case 'parenthesized_expression':
      case 'postfix_unary_expression':
        return this.of(childrenOf(node)[0]);
      default:
        return undefined;
    }
  }

  /** The type that an expression such as `Constants.Security` names. */
  #named(node: Node): KnownType | undefined {
    if (!/^(global::)?[\w.\s]+$/.test(node.text)) return undefined;
    const type = this.written(node);
    return type?.own || type?.listed.length ? type : undefined;
  }

  #ofMember(owner: KnownType | undefined, nameNode: Node): KnownType | undefined {
    const name = shortName(nameNode);
    const [argument] = typeArguments(nameNode);
    if (argument && BY_TYPE_ARGUMENT.test(name)) return this.written(argument);
    if (argument && /^(OfType|Cast)$/.test(name)) return listOf(this.written(argument));
    if (!owner) return undefined;
    const item = this.#itemOf(owner);
    if (item && SAME_LIST.test(name)) return listOf(item);
    if (item && ONE_ITEM.test(name)) return item;
    const own = this.ownMember(owner, name);
    if (own) return this.#ofDeclaration(own);
    return this.#resultOf(owner, name) ?? (owner.isWrapped && UNWRAPS.test(name) ? owner : undefined);
  }

  #itemOf(list: KnownType | undefined): KnownType | undefined {
    return list && (list.item ?? this.#resultOf(list, '[]'));
  }

  #resultOf(owner: KnownType, name: string): KnownType | undefined {
    const result = owner.listed
      .flatMap((type) => this.table.lineage(type))
      .map(({ results }) => results.get(name))
      .find(Boolean);
    if (!result) return undefined;
    const last = result.replace('[]', '');
    const type = { name: last, listed: [this.table.fullNames.get(last) ?? []].flat() };
    return last === result ? type : listOf(type);
  }

  #ofDeclaration(node: Node): KnownType | undefined {
    const isVariable = node.type === 'variable_declarator';
    const type = this.written(field(isVariable ? node.parent : node, 'type') ?? field(node, 'returns'));
    if (type) return type;
    if (isVariable) return childrenOf(node).length > 1 ? this.of(childrenOf(node).at(-1)) : undefined;
    if (node.type === 'foreach_statement') return this.#itemOf(this.of(field(node, 'right')));
    const [call] = ancestors(node, 'invocation_expression');
    const access = splitAccess(field(call, 'function'));
    if (!call || !access) return undefined;
    if (node.type === 'implicit_parameter')
      return argumentsOf(call).some(({ id }) => id === node.parent!.id)
        ? this.#itemOf(this.of(access.owner))
        : undefined;
    // `TryGetUmbracoContext(out var context)` gives what `GetRequiredUmbracoContext()` does.
    const wanted = `I${/^TryGet(\w+)$/.exec(access.name.text)?.[1]}`;
    const fullName = this.table.fullNames.get(wanted);
    if (fullName) return { name: wanted, listed: [fullName] };
    return access.name.text === 'TryGet' ? this.#itemOf(this.of(access.owner)) : undefined;
  }
}
