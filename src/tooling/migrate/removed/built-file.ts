import type { FilePlace } from '../../read/file-place.js';
import {
  ancestors,
  childrenOf,
  type CSharpClass,
  type CSharpSource,
  descendants,
  field,
  type Node,
  shortName,
} from '../../read/csharp/source.js';
import { findUnbuiltRows, isTestFile } from './built-code.js';

/** One `using` line. */
export interface Import {
  readonly node: Node;
  readonly path: string;
  readonly alias?: string;
  readonly isStatic: boolean;
  readonly isGlobal: boolean;
}

/** What Umbraco's packages and the web SDK import into every file, as far as the table has types there. */
const IMPLICIT = [
  'Umbraco.Extensions',
  'Umbraco.Cms.Core.DependencyInjection',
  'Microsoft.AspNetCore.Routing',
  'Microsoft.Extensions.DependencyInjection',
];

const TYPE_DECLARATIONS = ['class', 'record', 'struct', 'interface', 'enum', 'delegate'].map(
  (kind) => `${kind}_declaration`,
);

/** `global::Shop.List<T>?` gives `Shop.List`. */
export const pathOf = (name: Node): string => name.text.replace(/\s|global::|[<(?[].*/gs, '');

/** What all the files of a user's C# share. */
export class BuiltProject {
  readonly files: BuiltFile[];
  readonly globalImports: Import[];
  /** The full names of the user's own types. */
  readonly ownTypes = new Set<string>();
  /** The user's own namespaces, with those around them. */
  readonly ownNamespaces = new Set<string>();
  /** The names of the user's own members, less overrides. */
  readonly ownMembers = new Set<string>();
  /** The last names of the types that the user's own extension methods extend, by method. */
  readonly ownExtensions = new Map<string, string[]>();

  constructor(sources: readonly CSharpSource[]) {
    this.files = sources.flatMap((source) =>
      source.roots
        .filter((root) => !isTestFile(source, root))
        .map((root) => new BuiltFile(this, source, root)),
    );
    this.globalImports = this.files.flatMap(({ imports }) => imports.filter(({ isGlobal }) => isGlobal));
    for (const file of this.files) {
      for (const type of file.find(...TYPE_DECLARATIONS)) {
        const scopes = file.scopesAround(type);
        this.ownTypes.add([scopes[0], field(type, 'name')?.text].filter(Boolean).join('.'));
        for (const scope of scopes) this.ownNamespaces.add(scope);
      }
      for (const member of file.find('method_declaration', 'property_declaration', 'enum_member_declaration'))
        if (!childrenOf(member).some(({ type, text }) => type === 'modifier' && text === 'override'))
          this.ownMembers.add(field(member, 'name')?.text ?? '');
      for (const method of file.find('method_declaration')) {
        const [first] = childrenOf(field(method, 'parameters'));
        const name = field(method, 'name')?.text ?? '';
        if (first && /^this\b/.test(first.text))
          this.ownExtensions.set(name, [
            ...(this.ownExtensions.get(name) ?? []),
            shortName(field(first, 'type')),
          ]);
      }
      for (const { members } of file.classes)
        for (const [name, [first]] of members)
          if (first?.type === 'variable_declarator') this.ownMembers.add(name);
    }
  }
}

/** The part of a C# file that a build for Umbraco 18 compiles, and what names mean in it. */
export class BuiltFile {
  readonly imports: Import[];
  readonly classes: CSharpClass[];
  readonly #namesUmbraco: boolean;
  readonly #unbuiltRows: ReadonlySet<number>;
  readonly #fileNamespace: Node[];

  constructor(
    readonly project: BuiltProject,
    readonly source: CSharpSource,
    readonly root: Node,
  ) {
    this.#namesUmbraco = root.text.includes('Umbraco');
    this.#unbuiltRows = findUnbuiltRows(root);
    this.#fileNamespace = this.find('file_scoped_namespace_declaration').slice(0, 1);
    this.imports = this.find('using_directive').flatMap(readImport);
    this.classes = source.classes.filter(({ node }) => node.tree === root.tree && this.isBuilt(node));
  }

  /** Umbraco is named in it, or in a global `using`. */
  get isNearUmbraco(): boolean {
    return this.#namesUmbraco || this.project.globalImports.some(({ path }) => path.startsWith('Umbraco.'));
  }

  isBuilt(node: Node): boolean {
    // A declaration starts at its attributes, which may be under an `#if` of their own.
    const start = node.type.endsWith('_declaration') ? (field(node, 'name') ?? node) : node;
    return !this.#unbuiltRows.has(start.startPosition.row);
  }

  /** The nodes of some types that are built. */
  find(...types: string[]): Node[] {
    return descendants(this.root, ...types).filter((node) => this.isBuilt(node));
  }

  placeOf(node: Node): FilePlace {
    return this.source.placeOf(node);
  }

  /** The classes around a node, from the inside out. */
  classesAround(node: Node): CSharpClass[] {
    const [inner] = ancestors(node, ...TYPE_DECLARATIONS);
    return inner ? this.source.around(inner.firstChild!) : [];
  }

  /** The full names of the types and namespaces around a node, from the inside out. */
  scopesAround(node: Node): string[] {
    const names = [...ancestors(node, ...TYPE_DECLARATIONS, 'namespace_declaration'), ...this.#fileNamespace]
      .reverse()
      .flatMap((scope) => field(scope, 'name')?.text.split('.') ?? []);
    return names.map((_, index) => names.slice(0, names.length - index).join('.'));
  }

  /** The namespaces and static classes whose members need no prefix in this file. */
  get opened(): string[] {
    const written = [...this.imports, ...this.project.globalImports].filter(({ alias }) => !alias);
    return [...written.map(({ path }) => path), ...IMPLICIT];
  }

  /** The full names that a path can stand for at a node, in the order in which C# tries them. */
  expand(path: string, at: Node): string[] {
    const [first, ...rest] = path.split('.');
    const alias = [...this.imports, ...this.project.globalImports].find(({ alias }) => alias === first);
    if (alias) return [[alias.path, ...rest].join('.')];
    const prefixed = (prefixes: readonly string[]): string[] => prefixes.map((prefix) => `${prefix}.${path}`);
    const near = [...prefixed(this.scopesAround(at)), path];
    const imported = prefixed(this.opened);
    // Two imports cannot both have the name, so one that has the user's own type settles it.
    return [...near, ...imported.filter((name) => this.project.ownTypes.has(name)), ...imported];
  }

  /** The full name of a type, if it is the user's own or `isKnown` has it. */
  resolve(path: string, at: Node, isKnown: (fullName: string) => boolean): string | undefined {
    const { ownTypes } = this.project;
    // The user's own `Constants` hides Umbraco's, with all that is inside it.
    const ownStart = this.expand(path.split('.')[0]!, at).find((name) => ownTypes.has(name) || isKnown(name));
    if (ownStart && ownTypes.has(ownStart)) return ownStart + path.replace(/^[^.]*/, '');
    return this.expand(path, at).find((name) => ownTypes.has(name) || isKnown(name));
  }
}

function readImport(node: Node): Import[] {
  const [, global, isStatic, alias, path] =
    /^(global\s+)?using\s+(static\s+)?(?:(\w+)\s*=\s*)?(?:global::)?([\w.]+)/.exec(node.text) ?? [];
  return path ? [{ node, path, alias, isStatic: !!isStatic, isGlobal: !!global }] : [];
}
