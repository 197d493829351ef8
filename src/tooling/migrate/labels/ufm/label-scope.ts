import type { BlockEntry, ContentType, SiteSchema } from '../../../read/schema/site-schema.js';
import { atom, binary, type Code, constant, member } from './code.js';
import { propertyValue } from './editors.js';
import { refuse } from './no-equivalent.js';
import { EMPTY, MISSING, NUMBER, type Shape, TEXT, type Value } from './value.js';

/** The element types of a block. */
export type BlockTypes = Pick<BlockEntry, 'contentTypeKey' | 'settingsTypeKey'>;

/** The names that 13 gives a label (blockeditormodelobject.service.js), and what there is to tell the user of it. */
export class LabelScope {
  /** Where the new label's text is known to differ. */
  readonly differences = new Set<string>();
  /** Anything else. */
  readonly remarks = new Set<string>();
  readonly #block: BlockTypes;
  readonly #schema: SiteSchema;

  constructor(block: BlockTypes, schema: SiteSchema) {
    this.#block = block;
    this.#schema = schema;
  }

  /** What a name stands for. */
  lookUp(name: string): Value {
    switch (name) {
      case '$index':
        // 13 counts from 1, and UFM from 0.
        return { shape: NUMBER, code: binary(atom(name), '+', constant(1)), path: name };
      case '$contentTypeName':
        return { shape: TEXT, code: constant(this.contentTypeName()), path: name };
      case '$settings':
        return { shape: this.#settings(), code: atom(name), path: name };
      case 'udi':
      case 'contentTypeKey':
      case '$layout':
      case '$parent':
      case '$root':
      case '$id':
      case '$block':
        return refuse(`UFM has nothing like ${name}.`);
      default:
        return this.#property(this.#block.contentTypeKey, name, atom(name), name);
    }
  }

  /** The text of `$contentTypeName`, for which UFM has no name. */
  contentTypeName(): string {
    const { name } =
      this.#type(this.#block.contentTypeKey) ??
      refuse('UFM has no $contentTypeName, and no file gives the name of this element type. Write it out.');
    if (name.startsWith('#')) refuse(`UFM has no $contentTypeName, and "${name}" is from the dictionary.`);
    this.remarks.add("The element type's name is written out, so the label will not follow a new name.");
    return name;
  }

  #type(key: string): ContentType | undefined {
    return this.#schema.contentTypes.find((type) => type.key === key);
  }

  #settings(): Shape {
    const key = this.#block.settingsTypeKey;
    return {
      kind: 'record',
      noun: 'the settings',
      member: (owner, alias, path) => {
        if (alias === 'udi' || alias === 'contentTypeKey') return undefined;
        const code = member(owner, alias);
        if (key) return this.#property(key, alias, code, path);
        return this.#absent(`This block has no settings, so ${path} is empty on every version.`, code, path);
      },
    };
  }

  #property(typeKey: string, alias: string, code: Code, path: string): Value {
    const type = this.#type(typeKey);
    if (!type) return { shape: { kind: 'unknown' }, code, path, gap: EMPTY };
    const property = type.properties.find((candidate) => candidate.alias === alias);
    if (property) return propertyValue(property, code, path, this.#schema);
    const aliases = type.properties.map((candidate) => candidate.alias).join(', ') || 'none';
    const remark = `${type.alias} has no property "${alias}", so that is empty on every version. It has: ${aliases}.`;
    return this.#absent(remark, code, path);
  }

  #absent(remark: string, code: Code, path: string): Value {
    this.remarks.add(remark);
    return { shape: { kind: 'absent' }, code, path, gap: MISSING };
  }
}
