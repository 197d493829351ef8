// What the server says about documents and media.

/** What any item has, as in Umbraco's class of this name. */
export interface EntityBasic {
  readonly id: number;
  readonly key: string;
  readonly udi: string;
  readonly name: string;
  readonly icon: string;
  readonly metaData: Readonly<Record<string, unknown>>;
}

/** A property of an open item. Its editor gets this object as `$scope.model`. */
export interface Property {
  readonly id: number;
  readonly alias: string;
  readonly view: string;
  readonly readonly?: boolean;
  value: unknown;
  onValueChanged?(value: unknown, previous: unknown): void;
}

/** An item's name and properties in one language. */
export interface Variant {
  readonly name: string;
  readonly tabs: readonly { readonly properties: readonly Property[] }[];
  active?: boolean;
}

/** One of the views that an item's editor switches between. */
export interface ContentApp {
  readonly alias: string;
  active: boolean;
}

/** A document has variants. A media item is its own only variant. */
export interface Content extends EntityBasic, Variant {
  readonly contentTypeAlias: string;
  readonly variants?: readonly Variant[];
  readonly apps: readonly ContentApp[];
  readonly allowedActions?: readonly string[];
}

/** An empty item of an element type, from which blocks are made. */
export interface Scaffold extends Content {
  readonly contentTypeKey: string;
  readonly contentTypeName: string;
}

/** The variant on screen. The stand-in shows only the first. */
export const variantOf = (content: Content): Variant => content.variants?.[0] ?? content;

/** The properties in all groups of the variant on screen. */
export const propertiesOf = (content: Content): Property[] =>
  variantOf(content).tabs.flatMap((tab) => tab.properties);

/** As in Umbraco, a value with blocks on show never equals the one that was saved. */
const toComparable = (value: unknown): string =>
  JSON.stringify(value, (key, part: unknown) =>
    key.startsWith('$$') ? undefined : key === '$block' || part,
  );

/** Keeps each property's object, which its editor holds, and gives it the value that the server has stored. */
export function takeSavedValues(content: Content, saved: Content): void {
  const values = new Map(propertiesOf(saved).map(({ alias, value }) => [alias, value]));
  for (const property of propertiesOf(content)) {
    const value = values.get(property.alias);
    const previous = property.value;
    if (toComparable(value) === toComparable(previous)) continue;
    property.value = value;
    property.onValueChanged?.(value, previous);
  }
}
