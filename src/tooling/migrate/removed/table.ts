import { MEMBERS } from './data/members.js';
import { TYPES } from './data/types.js';

/**
 * How an API changed. In `data/`, a line without indent names a namespace or a type, and each row under it has the
 * version that made the change (`16-17` if 18 took it back), one of these words, and what it applies to.
 *
 * - `namespace`, `type`: it is gone.
 * - `member`: `Name` is a property, `Name=` its setter, `Name(*)` every overload of a method, `Name(_,int)` the calls
 *   with such arguments, and `new(…)` a constructor. Extension methods are under the type that they extend.
 * - `name`: a member whose name no other type of Umbraco 18, .NET or their packages has.
 * - `override`: it can no longer be overridden with these parameters.
 * - `needs`: a class that implements the type must now have this member.
 * - `sealed`, `abstract`, `generic`: the class has become so.
 *
 * After `>` come the successors, with `|` between them, and `@` marks a namespace that has a type of the same name.
 * Three rows have no version: `is` lists the types whose rows also apply, `now` the overloads that 18 has, and
 * `gives` the types that members return, by which `a.B().C` is followed. `[]` is an item of a collection.
 */
export type ChangeKind =
  'namespace' | 'type' | 'member' | 'name' | 'override' | 'needs' | 'sealed' | 'abstract' | 'generic';

/** One thing that Umbraco removed or changed. */
export interface Change {
  readonly kind: ChangeKind;
  /** The namespace of a type, or the full name of a member's type. */
  readonly owner: string;
  readonly name: string;
  /** Absent for a property. `*` alone stands for any list, `_` for any one argument, and `lambda2` for a function of two. */
  readonly parameters?: readonly string[];
  readonly removedIn: number;
  readonly backIn?: number;
  readonly successors: readonly string[];
}

/** What the table says of a type that Umbraco 18 still has. A few that are gone have one for their results. */
export interface KeptType {
  readonly changes: Change[];
  readonly bases: string[];
  /** As in `Save(IContent,int)`. */
  readonly overloads: string[];
  /** A member's result by its last name, with `[]` for a list. */
  readonly results: Map<string, string>;
}

/** `Shop.Orders.List` gives `List`. */
export const lastName = (path: string): string => path.slice(path.lastIndexOf('.') + 1);

/** What Umbraco has removed from its C# API since 9. */
export class RemovalTable {
  /** By full name. */
  readonly namespaces = new Map<string, Change>();
  /** By full name. */
  readonly types = new Map<string, Change>();
  /** By full name. */
  readonly kept = new Map<string, KeptType>();
  /** The last name of each type that is gone, or has become generic. */
  readonly typeNames = new Set<string>();
  /** The name of each member that is gone from some type. */
  readonly memberNames = new Set<string>();
  /** The members that their name alone gives away. */
  readonly byName = new Map<string, Change[]>();
  /** The full names of the kept types, by their last. */
  readonly fullNames = new Map<string, string>();

  constructor() {
    for (const [owner, words] of listRows(TYPES)) {
      for (const change of toChanges(owner, words)) {
        if (change.kind === 'namespace') this.namespaces.set(owner, change);
        else this.types.set(`${owner}.${change.name}`, change);
        this.typeNames.add(lastName(change.name));
      }
    }
    for (const [owner, words] of listRows(MEMBERS)) this.#addMemberRow(owner, words);
  }

  /** A kept type's rows, and then those of its bases. */
  lineage(type: string): KeptType[] {
    const names = new Set([type]);
    for (const name of names) this.kept.get(name)?.bases.forEach((base) => names.add(base));
    return [...names].flatMap((name) => this.kept.get(name) ?? []);
  }

  #addMemberRow(owner: string, words: readonly string[]): void {
    const type: KeptType = this.kept.get(owner) ?? {
      changes: [],
      bases: [],
      overloads: [],
      results: new Map(),
    };
    this.kept.set(owner, type);
    this.fullNames.set(lastName(owner), owner);
    const [first, ...items] = words;
    if (first === 'is') type.bases.push(...items);
    else if (first === 'now') type.overloads.push(...items);
    else if (first === 'gives')
      for (const item of items) type.results.set(...(item.split(':') as [string, string]));
    else {
      for (const change of toChanges(owner, words)) {
        type.changes.push(change);
        this.memberNames.add(change.name.replace('=', ''));
        if (change.kind === 'generic') this.typeNames.add(lastName(owner));
        if (change.kind === 'name')
          this.byName.set(change.name, [...(this.byName.get(change.name) ?? []), change]);
      }
    }
  }
}

function* listRows(text: string): Generator<[owner: string, words: string[]]> {
  let owner = '';
  for (const line of text.trim().split('\n')) {
    if (line.startsWith(' ')) yield [owner, line.trim().split(' ')];
    else owner = line;
  }
}

function toChanges(owner: string, [versions = '', kind, ...items]: readonly string[]): Change[] {
  const [removedIn, lastWithout] = versions.split('-').map(Number);
  return (items.length > 0 ? items : ['']).map((item): Change => {
    const [, name = '', parameters, successors] = /^([^(>]*)(?:\((.*)\))?(?:>(.*))?$/.exec(item)!;
    return {
      kind: kind as ChangeKind,
      owner,
      name,
      parameters: parameters?.split(',').filter(Boolean),
      removedIn: removedIn!,
      backIn: lastWithout && lastWithout + 1,
      successors: successors?.split('|') ?? [],
    };
  });
}
