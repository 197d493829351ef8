import type { ContentType, DataType, PropertyType } from './site-schema.js';

/** What one file of uSync or Deploy holds. */
export type StoredType =
  | { readonly is: 'data type'; readonly type: DataType }
  | { readonly is: 'content type'; readonly type: StoredContentType }
  /** A data type as Umbraco 14+ exports it, which has lost its views. */
  | { readonly is: 'upgraded' }
  /** uSync's marker for a type that was deleted or renamed. */
  | { readonly is: 'gone' };

/** A content type with only its own properties. */
export interface StoredContentType extends Omit<ContentType, 'properties'> {
  /** The keys of its compositions and its parent. */
  readonly inherits: readonly string[];
  readonly properties: readonly StoredProperty[];
}

/** A property with its place among the others. */
export interface StoredProperty extends PropertyType {
  readonly groupOrder: number;
  readonly order: number;
}
