import { createRequire } from 'node:module';
import treeSitter, { type Node, type Parser } from '@vscode/tree-sitter-wasm';
import type { FilePlace } from '../file-place.js';
import { InputError } from '../input-error.js';
import { InputFolder } from '../input-folder.js';
import { LIMITS } from '../limits.js';
import { isCompanionCode } from './companion-mark.js';

export type { Node };

/** A class, a record or a struct in the plugin's C#. */
export interface CSharpClass {
  readonly name: string;
  /** With its namespace and the classes around it. */
  readonly fullName: string;
  readonly node: Node;
  /** Its base class and interfaces, as written. */
  readonly bases: readonly Node[];
  /** Its own properties, methods and field declarators. */
  readonly members: ReadonlyMap<string, readonly Node[]>;
}

const TYPES = ['class_declaration', 'record_declaration', 'struct_declaration'];

/** A node's named children, without comments. */
export const childrenOf = (node: Node | null | undefined): Node[] =>
  (node?.namedChildren ?? []).filter((child): child is Node => !!child && child.type !== 'comment');

/** A node's child by the name that tree-sitter's C# grammar gives it, such as `body`. */
export const field = (node: Node | null | undefined, name: string): Node | undefined =>
  node?.childForFieldName(name) ?? undefined;

/** The nodes of some types under a node, in the order of the source. */
export const descendants = (node: Node, ...types: string[]): Node[] =>
  node.descendantsOfType(types).filter((found) => !!found);

/**
 * The nodes of some types around a node, from the inside out. It walks down once, as tree-sitter finds each `parent`
 * from the root, which takes minutes in a long chain of `+`.
 */
export function ancestors(node: Node, ...types: string[]): Node[] {
  const found: Node[] = [];
  for (let at: Node | null = node.tree.rootNode; at && at.id !== node.id; at = at.childWithDescendant(node))
    if (types.includes(at.type)) found.unshift(at);
  return found;
}

/** `Shop.Editor<T>?` gives `Editor`. */
export const shortName = (node: Node | undefined): string =>
  node?.text
    .replace(/[<(?].*/s, '')
    .replace(/^.*[.:]/s, '')
    .trim() ?? '';

/** The types between the angle brackets at the end of a name. */
export const typeArguments = (node: Node | undefined): Node[] =>
  childrenOf(
    node && descendants(node, 'type_argument_list').find(({ endIndex }) => endIndex === node.endIndex),
  );

async function createParser(): Promise<Parser> {
  await treeSitter.Parser.init();
  const grammar = createRequire(import.meta.url).resolve(
    '@vscode/tree-sitter-wasm/wasm/tree-sitter-c-sharp.wasm',
  );
  return new treeSitter.Parser().setLanguage(await treeSitter.Language.load(grammar));
}

function isTooDeep(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()[\]{}]/g)) {
    depth = Math.max(0, depth + ('([{'.includes(bracket) ? 1 : -1));
    if (depth > LIMITS.nesting) return true;
  }
  return false;
}

/** Matches the path of a C# file that somebody wrote. */
export const CSHARP_FILE = /(?<!\.generated)\.cs$/i;

/** The C# files under a folder that `--source` names. */
export async function openSourceFolder(folder: string): Promise<InputFolder> {
  const input = await InputFolder.open(folder, CSHARP_FILE);
  if (input.files.length === 0)
    throw new InputError(`${folder} has no .cs file. Give --source the folder of the plugin's C# project.`);
  return input;
}

/** The classes of every C# file under a folder. */
export class CSharpSource {
  readonly classes: CSharpClass[] = [];
  readonly roots: Node[] = [];
  /** The files of the C# companion that were among them. They are not the user's code, and are not parsed. */
  readonly companionFiles: string[] = [];
  readonly #files = new Map<object, string>();
  readonly #diskPaths = new Map<object, string>();
  readonly #byName = new Map<string, CSharpClass[]>();

  static async read(
    input: InputFolder,
    note: (message: string, place?: FilePlace) => void,
  ): Promise<CSharpSource> {
    const parser = await createParser();
    const source = new CSharpSource();
    for (const file of input.files) {
      try {
        const { text } = await input.readText(file);
        if (isCompanionCode(text)) {
          source.companionFiles.push(file);
          continue;
        }
        if (isTooDeep(text))
          throw new InputError(`${file} is nested more than ${LIMITS.nesting} deep, so it was not parsed.`);
        const { rootNode } = parser.parse(text)!;
        source.#add(rootNode, file);
        source.#diskPaths.set(rootNode.tree, input.placeOf(file));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        note(error.message, { file });
      }
    }
    return source;
  }

  placeOf(node: Node): FilePlace {
    return { file: this.#files.get(node.tree)!, line: node.startPosition.row + 1 };
  }

  /** The absolute path of a node's file. */
  diskPathOf(node: Node): string {
    return this.#diskPaths.get(node.tree)!;
  }

  /** The classes that a name can mean, the nearest to where it is written first. */
  find(name: string, from: Node): CSharpClass[] {
    const path = name.replace(/\s|^global::|[<(?].*/gs, '');
    const here = this.placeOf(from).file.split('/');
    const distance = ({ node }: CSharpClass): number => {
      const differsAt = this.placeOf(node)
        .file.split('/')
        .findIndex((part, index) => part !== here[index]);
      return differsAt < 0 ? 0 : here.length - differsAt;
    };
    return (this.#byName.get(path.split('.').at(-1)!) ?? [])
      .filter(({ fullName }) => `.${fullName}`.endsWith(`.${path}`))
      .sort((a, b) => distance(a) - distance(b));
  }

  /** The classes around a node, from the inside out. */
  around(node: Node): CSharpClass[] {
    return ancestors(node, ...TYPES).flatMap((type) =>
      (this.#byName.get(field(type, 'name')?.text ?? '') ?? []).filter(({ node }) => node.id === type.id),
    );
  }

  /** A class, its other parts if it is partial, and its base classes in this source. */
  lineage(type: CSharpClass): CSharpClass[] {
    const found = new Set([type]);
    for (const { fullName, node, bases } of found) {
      if (hasModifier(node, 'partial')) this.find(fullName, node).forEach((part) => found.add(part));
      const base = bases[0] && this.find(bases[0].text, node).find((other) => other.fullName !== fullName);
      if (base) found.add(base);
    }
    return [...found];
  }

  members(type: CSharpClass, name: string): readonly Node[] {
    return (
      this.lineage(type)
        .find(({ members }) => members.has(name))
        ?.members.get(name) ?? []
    );
  }

  #add(root: Node, file: string): void {
    this.#files.set(root.tree, file);
    this.roots.push(root);
    const fileNamespace = descendants(root, 'file_scoped_namespace_declaration').slice(0, 1);
    for (const node of descendants(root, ...TYPES)) {
      const path = [node, ...ancestors(node, ...TYPES, 'namespace_declaration'), ...fileNamespace];
      const names = path.map((part) => field(part, 'name')?.text ?? '');
      const members = new Map<string, Node[]>();
      for (const member of listMembers(field(node, 'body'))) {
        const name = field(member, 'name')?.text ?? '';
        members.set(name, [...(members.get(name) ?? []), member]);
      }
      const bases = childrenOf(childrenOf(node).find(({ type }) => type === 'base_list'));
      const type = { name: names[0]!, fullName: names.toReversed().join('.'), node, bases, members };
      this.classes.push(type);
      this.#byName.set(type.name, [...(this.#byName.get(type.name) ?? []), type]);
    }
  }
}

/** Whether a declaration has a modifier, such as `abstract`. */
export const hasModifier = (node: Node, modifier: string): boolean =>
  childrenOf(node).some(({ type, text }) => type === 'modifier' && text === modifier);

function listMembers(body: Node | undefined): Node[] {
  return childrenOf(body).flatMap((member) => {
    if (/^(preproc_(if|else|elif)|field_declaration|variable_declaration)$/.test(member.type))
      return listMembers(member);
    return /^(variable_declarator|(property|method)_declaration)$/.test(member.type) ? [member] : [];
  });
}
