import { type AnyNode, parse } from 'acorn';
import { nameOf, targetsOf } from './syntax.js';

/** Another module's export. The name `*` means the whole module. */
export interface Link {
  readonly specifier: string;
  readonly name: string;
}

/** One declaration or statement at the top of a module. */
export interface Step {
  /** The names that it declares. */
  readonly names: readonly string[];
  /** What it assigns `node` to, if it declares anything. */
  readonly target?: AnyNode | string;
  /** A variable without a value has none. */
  readonly node?: AnyNode;
  /** Whether its names may be read before it has run, as those of a `var` may. */
  readonly isVar?: boolean;
}

/** What a module imports, exports and does. */
export interface Outline {
  /** The specifiers of its static imports, in order. */
  readonly requests: string[];
  /** Those that it imports only for their effects. */
  readonly bareRequests: string[];
  /** Those of its `export *`. */
  readonly stars: string[];
  readonly imports: Map<string, Link>;
  /** Each is a name of the module's own, or another's export. */
  readonly exports: Map<string, string | Link>;
  readonly steps: Step[];
}

const DEFAULT_EXPORT = '$default';

/** Parses a module. */
export function outlineOf(code: string): Outline {
  const outline: Outline = {
    requests: [],
    bareRequests: [],
    stars: [],
    imports: new Map(),
    exports: new Map(),
    steps: [],
  };
  for (const statement of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body)
    addStatement(statement, outline);
  return outline;
}

function addStatement(node: AnyNode, outline: Outline): void {
  const { imports, exports } = outline;
  const specifier = 'source' in node && node.source ? nameOf(node.source) : '';
  if (specifier) outline.requests.push(specifier);

  if (node.type === 'ImportDeclaration') {
    if (node.specifiers.length === 0) outline.bareRequests.push(specifier);
    for (const entry of node.specifiers) {
      const whole = entry.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = entry.type === 'ImportSpecifier' ? nameOf(entry.imported) : whole;
      imports.set(entry.local.name, { specifier, name });
    }
  } else if (node.type === 'ExportAllDeclaration') {
    if (node.exported) exports.set(nameOf(node.exported), { specifier, name: '*' });
    else outline.stars.push(specifier);
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const { local, exported } of node.specifiers)
      exports.set(nameOf(exported), specifier ? { specifier, name: nameOf(local) } : nameOf(local));
    for (const name of node.declaration ? addSteps(node.declaration, outline) : []) exports.set(name, name);
  } else if (node.type === 'ExportDefaultDeclaration') {
    const { declaration } = node;
    const isNamed = declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id;
    if (!isNamed) outline.steps.push({ names: [DEFAULT_EXPORT], target: DEFAULT_EXPORT, node: declaration });
    exports.set('default', isNamed ? addSteps(declaration, outline)[0]! : DEFAULT_EXPORT);
  } else {
    addSteps(node, outline);
  }
}

/** Gives the names that a statement declares. */
function addSteps(node: AnyNode, { steps }: Outline): readonly string[] {
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id, init }) => {
      const names = targetsOf(id).map(nameOf);
      steps.push({ names, target: id, node: init ?? undefined, isVar: node.kind === 'var' });
      return names;
    });
  }
  const isDeclaration = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
  const target = isDeclaration ? node.id?.name : undefined;
  const step = { names: target ? [target] : [], target, node };
  // A function can be called before its line.
  if (node.type === 'FunctionDeclaration') steps.unshift(step);
  else steps.push(step);
  return step.names;
}
