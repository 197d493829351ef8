import { ifAllowed, MANAGEMENT_API } from '../../../compat/angular/services/nodes.js';
import type { Http } from '../../../services/http.js';
import { loadOnce } from '../../../services/load-once.js';
import { OLD_MEDIA_PICKER } from '../../../services/values/core-shapes.js';
import type { PropertyKind } from '../../../services/values/property-kind.js';

/** A property of an element type. */
export interface ElementProperty extends PropertyKind {
  readonly label: string;
  readonly variesByCulture: boolean;
  readonly variesBySegment: boolean;
}

/** An element type, with the properties of its compositions. */
export interface ElementType {
  readonly alias: string;
  readonly name: string;
  readonly icon: string;
  readonly properties: ReadonlyMap<string, ElementProperty>;
}

interface ApiType extends Omit<ElementType, 'properties'> {
  readonly properties: readonly ApiProperty[];
  readonly compositions: readonly { documentType: { id: string } }[];
}

interface ApiProperty extends Pick<ElementProperty, 'variesByCulture' | 'variesBySegment'> {
  readonly alias: string;
  readonly name: string;
  readonly dataType: { id: string };
}

interface ApiDataType {
  readonly editorAlias: string;
  readonly values: readonly { alias: string; value: unknown }[];
}

/** Reads element types for the blocks of one property, each once. A value's shape depends on its property's editor. */
export class ElementTypeReader {
  readonly #oldMediaPickers: readonly string[];
  readonly #answers = new Map<string, Promise<unknown>>();
  readonly #types = new Map<string, ElementType | undefined>();

  /** `oldMediaPickers` has the keys of the data types that were of the first media picker before the upgrade. */
  constructor(oldMediaPickers: readonly string[]) {
    this.#oldMediaPickers = oldMediaPickers;
  }

  /** A type that `load` has read, unless it has been deleted. */
  get(key: string): ElementType | undefined {
    return this.#types.get(key);
  }

  /** Reads the types with some keys, and those of the blocks anywhere in some values. */
  async load(http: Http, keys: readonly string[], values: unknown): Promise<void> {
    const nested = JSON.stringify(values).matchAll(/(?<="contentTypeKey":")[\da-f-]{36}/g);
    const wanted = [...new Set([...keys, ...[...nested].flat()])].filter((key) => !this.#types.has(key));
    await Promise.all(wanted.map(async (key) => this.#types.set(key, await this.#readType(http, key))));
  }

  async #readType(http: Http, key: string): Promise<ElementType | undefined> {
    const type = await this.#ask<ApiType>(http, `document-type/${key}`);
    if (!type) return undefined;
    const [own, composed] = await Promise.all([
      Promise.all(type.properties.map((property) => this.#readProperty(http, property))),
      Promise.all(type.compositions.map(({ documentType }) => this.#readType(http, documentType.id))),
    ]);
    const inherited = composed.flatMap((part) => [...(part?.properties ?? [])]);
    return {
      alias: type.alias,
      name: type.name,
      icon: type.icon,
      properties: new Map([...own, ...inherited]),
    };
  }

  async #readProperty(http: Http, property: ApiProperty): Promise<[string, ElementProperty]> {
    const { alias, name, dataType, variesByCulture, variesBySegment } = property;
    const { editorAlias = '', values = [] } =
      (await this.#ask<ApiDataType>(http, `data-type/${dataType.id}`)) ?? {};
    const editor = this.#oldMediaPickers.includes(dataType.id) ? OLD_MEDIA_PICKER : editorAlias;
    const config = Object.fromEntries(values.map((setting) => [setting.alias, setting.value]));
    return [alias, { label: name, editor, config, variesByCulture, variesBySegment }];
  }

  #ask<Answer>(http: Http, path: string): Promise<Answer | undefined> {
    const answer = loadOnce(this.#answers, path, () => ifAllowed(http.get(MANAGEMENT_API + path)));
    return answer as Promise<Answer | undefined>;
  }
}
