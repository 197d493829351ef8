// Until 17.6, the server reads a list out of stored text, and on the next save stores
// "System.Collections.Generic.List…" in its place (DataValueEditor.cs). A save posts every value, also of editors
// that were never on screen.
import { type Http, HttpError } from '../../../services/http.js';
import { isTextType, VALUE_TYPES } from '../../../services/values/value-types.js';
import type { Extension } from '../../shared/plugin.js';
import { isFlatBlock } from '../saving/stored-values.js';

type Editor = Pick<Extension, 'manifest' | 'valueType'>;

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

/** Writes a plugin's lists as JSON text wherever their data type keeps text. */
export class TextLists {
  readonly #http: Http;
  readonly #editors: readonly Editor[];
  readonly #answers = new Map<string, Promise<unknown>>();

  constructor(http: Http, editors: readonly Editor[]) {
    this.#http = http;
    this.#editors = editors;
  }

  /** A copy of an item that is about to be saved, with those lists as text. */
  async protect<Item extends Holder>(item: Item): Promise<Item> {
    const field = (Object.keys(TYPE_ROUTES) as TypeField[]).find((name) => item[name]);
    const typeId = field && (item[field] as { unique?: string }).unique;
    if (!field || !typeId) return item;
    return (await this.#inHolder(item, field, typeId)) as Item;
  }

  async #inHolder(holder: Holder, field: TypeField, typeId: string): Promise<Holder> {
    const protect = async (alias: string, value: unknown, schema?: string): Promise<unknown> => {
      const mayBeOurs = Array.isArray(value) && (!schema || this.#isTextSchema(schema));
      if (mayBeOurs && (await this.#isOurs(field, typeId, alias))) return JSON.stringify(value);
      return this.#inBlocks(value);
    };
    if (isFlatBlock(holder)) return mapMembers(holder, protect);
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

  #isTextSchema(schema: string): boolean {
    const declaring = this.#editors.find(
      ({ manifest }) => manifest.meta?.['propertyEditorSchemaAlias'] === schema,
    );
    return isTextType(VALUE_TYPES[schema] ?? declaring?.valueType);
  }

  /** Another plugin's value is never ours to change, so only the data type decides. */
  async #isOurs(field: TypeField, typeId: string, alias: string): Promise<boolean> {
    const type = await this.#read<ContentType>(`${TYPE_ROUTES[field]}/${typeId}`).catch((error: unknown) =>
      // Another editor's value may only look like a block.
      error instanceof HttpError && error.status === 404 ? undefined : Promise.reject(error),
    );
    if (!type) return false;
    const property = type.properties.find((candidate) => candidate.alias === alias);
    if (property) {
      const { editorAlias, editorUiAlias } = await this.#read<DataType>(`data-type/${property.dataType.id}`);
      return (
        this.#editors.some(({ manifest }) => manifest.alias === editorUiAlias) &&
        this.#isTextSchema(editorAlias)
      );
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
