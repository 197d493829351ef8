/** What decides the shape of a property's value. */
export interface PropertyKind {
  /** The editor's alias on 8-13, which is its schema's on 14+. */
  readonly editor: string;
  /** Its data type's settings. */
  readonly config?: Readonly<Record<string, unknown>>;
}

/** Gives the properties of the element type with a key, by alias. */
export type ElementTypes = (key: string) => ReadonlyMap<string, PropertyKind> | undefined;

/** Which of a block's values to take, where they vary. */
export interface Variant {
  readonly culture?: string | null;
  readonly segment?: string | null;
}

/** How one of Umbraco's own editors holds its value in each generation of the backoffice. */
export interface Shapes {
  /** What 13 has for a property without a value. The default is `''`. */
  empty?(property: PropertyKind): unknown;
  /** Gets a value that is not empty. One that it does not recognise stays as it is. */
  toClassic(value: unknown, property: PropertyKind): unknown;
  /** Gets a value that is not empty. @throws TypeError, for one that 14+ cannot hold. */
  toModern(value: unknown, property: PropertyKind): unknown;
}
