// Until 17.6, the server reads a list out of stored text, and on the next save stores "System.Collections.Generic.List…"
// in its place (DataValueEditor.cs). A save posts every value, also of editors that were never on screen.
import type { Http } from '../../../services/http.js';

interface ContentType {
  readonly properties: readonly { readonly alias: string; readonly dataType: { readonly id: string } }[];
  /** Each has one of `documentType`, `mediaType` and `memberType`. */
  readonly compositions: readonly Partial<Record<TypeField, { readonly id: string }>>[];
}

interface DataType {
  readonly editorAlias: string;
  readonly editorUiAlias: string;
}

/** An item or a block. From 15 on, a block lists its values as an item does. On 14 they are its own members. */
type Holder = Record<string, unknown>;

const TYPE_ROUTES = { documentType: 'document-type', mediaType: 'media-type', memberType: 'member-type' };
type TypeField = keyof typeof TYPE_ROUTES;

/** Writes the lists in a plugin's text editors back as the text that they were read from. */
export class TextLists {
  readonly #http: Http;
  readonly #schemas: ReadonlyMap<string, unknown>;
  readonly #answers = new Map<string, Promise<unknown>>();

  /** `schemas` has the alias of each of the plugin's text editors, with the schema that it declares. */
  constructor(http: Http, schemas: ReadonlyMap<string, unknown>) {
    this.#http = http;
    this.#schemas = schemas;
  }

  /** A copy of an item that is about to be saved, with those lists as text. */
  async protect<Item extends Holder>(item: Item): Promise<Item> {
    const field = (Object.keys(TYPE_ROUTES) as TypeField[]).find((name) => item[name]);
    const typeId = field && (item[field] as { unique?: string }).unique;
    return field && typeId ? ((await this.#inHolder(item, field, typeId)) as Item) : item;
  }

  async #inHolder(holder: Holder, field: TypeField, typeId: string): Promise<Holder> {
    const protect = async (alias: string, value: unknown, schema?: unknown): Promise<unknown> => {
      const mayBeOurs = Array.isArray(value) && (!schema || this.#isTextSchema(schema));
      if (mayBeOurs && (await this.#isOurs(field, typeId, alias))) return JSON.stringify(value);
      return this.#inBlocks(value);
    };
    if (holder['udi'] && !holder['key']) return mapMembers(holder, protect);
    if (!Array.isArray(holder['values'])) return holder;
    const entries = holder['values'] as { alias: string; value: unknown; editorAlias?: string }[];
    const values = entries.map(async (entry) => ({
      ...entry,
      value: await protect(entry.alias, entry.value, entry.editorAlias),
    }));
    return { ...holder, values: await Promise.all(values) };
  }

  /** A Block List or Grid has its blocks at the top of its value, and rich text under `blocks`. */
  async #inBlocks(value: unknown): Promise<unknown> {
    const { contentData, blocks } = (value ?? {}) as Holder;
    if (blocks) return { ...(value as Holder), blocks: await this.#inBlocks(blocks) };
    if (!Array.isArray(contentData)) return value;
    return mapMembers(value as Holder, async (key, list) =>
      /^(content|settings)Data$/.test(key) && Array.isArray(list)
        ? Promise.all(list.map((block: Holder | null) => this.#inBlock(block)))
        : list,
    );
  }

  async #inBlock(block: Holder | null): Promise<Holder | null> {
    const typeId = block?.['contentTypeKey'];
    return block && typeof typeId === 'string' ? this.#inHolder(block, 'documentType', typeId) : block;
  }

  #isTextSchema(schema: unknown): boolean {
    return schema === 'Umbraco.Plain.String' || [...this.#schemas.values()].includes(schema);
  }

  /** Another plugin's value is never ours to change, so only the data type decides. */
  async #isOurs(field: TypeField, typeId: string, alias: string): Promise<boolean> {
    const type = await this.#read<ContentType>(`${TYPE_ROUTES[field]}/${typeId}`);
    const property = type.properties.find((candidate) => candidate.alias === alias);
    if (property) {
      const { editorAlias, editorUiAlias } = await this.#read<DataType>(`data-type/${property.dataType.id}`);
      return this.#schemas.has(editorUiAlias) && this.#isTextSchema(editorAlias);
    }
    const inherited = type.compositions.map((composition) =>
      this.#isOurs(field, composition[field]!.id, alias),
    );
    return (await Promise.all(inherited)).includes(true);
  }

  #read<Model>(path: string): Promise<Model> {
    if (!this.#answers.has(path)) this.#answers.set(path, this.#http.get(`management/api/v1/${path}`));
    return this.#answers.get(path) as Promise<Model>;
  }
}

async function mapMembers(
  object: Holder,
  convert: (key: string, value: unknown) => Promise<unknown>,
): Promise<Holder> {
  const members = Object.entries(object).map(async ([key, value]) => [key, await convert(key, value)]);
  return Object.fromEntries(await Promise.all(members)) as Holder;
}
