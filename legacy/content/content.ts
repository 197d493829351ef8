// What the server says about documents and media.
import { angular } from '../libraries.js';

export interface Entity {
  readonly id: number;
  readonly key: string;
  readonly udi: string;
  readonly name: string;
  readonly icon: string;
  readonly metaData: Readonly<Record<string, unknown>>;
}

export interface Property {
  readonly id: number;
  readonly alias: string;
  readonly view: string;
  readonly readonly?: boolean;
  value: unknown;
  onValueChanged?(value: unknown, previous: unknown): void;
}

export interface Variant {
  readonly name: string;
  readonly tabs: readonly { readonly properties: readonly Property[] }[];
  active?: boolean;
}

export interface ContentApp {
  readonly alias: string;
  active: boolean;
}

/** A document has variants. A media item is its own only variant. */
export interface Content extends Entity, Variant {
  readonly contentTypeAlias: string;
  readonly variants?: readonly Variant[];
  readonly apps: readonly ContentApp[];
  readonly allowedActions?: readonly string[];
}

export const variantOf = (content: Content): Variant => content.variants?.[0] ?? content;

const propertiesOf = (content: Content): Property[] =>
  variantOf(content).tabs.flatMap((tab) => tab.properties);

/** Keeps each property's object, which its editor holds, and gives it the value that the server has stored. */
export function takeSavedValues(content: Content, saved: Content): void {
  const values = new Map(propertiesOf(saved).map(({ alias, value }) => [alias, value]));
  for (const property of propertiesOf(content)) {
    const [value, previous] = [values.get(property.alias), property.value];
    if (angular.toJson(value) === angular.toJson(previous)) continue;
    property.value = value;
    property.onValueChanged?.(value, previous);
  }
}
