import type { FilePlace } from '../file-place.js';

/** A site's data types and document types, as its uSync or Deploy files have them. Keys are dashed GUIDs in lower case. */
export interface SiteSchema {
  /** The folder at which each `file` starts. */
  readonly root: string;
  /** The files that were read. `folder` starts at `root`. */
  readonly source?: { readonly format: DataType['format']; readonly folder: string };
  readonly dataTypes: readonly DataType[];
  readonly contentTypes: readonly ContentType[];
}

/** A data type of Umbraco 8-13. */
export interface DataType extends FilePlace {
  readonly format: 'uSync' | 'Deploy';
  readonly key: string;
  readonly name: string;
  /** The property editor's alias, such as `Umbraco.BlockGrid`. */
  readonly editor: string;
  /**
   * Its settings, with the keys spelt as the backoffice of 13 gets them. The values are as stored, so
   * `items` is a list of `{ id, value }`.
   */
  readonly config: Readonly<Record<string, unknown>>;
  /** The kinds of block that a Block List, a Block Grid or a rich text editor allows. */
  readonly blocks: readonly BlockEntry[];
}

/** One kind of block in one data type. A text that is empty in the file is missing here. */
export interface BlockEntry {
  readonly contentTypeKey: string;
  readonly settingsTypeKey?: string;
  /** A URL, such as `~/App_Plugins/Blocks/hero.html`. */
  readonly view?: string;
  readonly stylesheet?: string;
  /** An AngularJS template. */
  readonly label?: string;
}

/** A document type or an element type. */
export interface ContentType extends FilePlace {
  readonly key: string;
  readonly alias: string;
  readonly name: string;
  readonly icon: string;
  /** Its own, and those of its compositions and its parent, in the order of their groups. */
  readonly properties: readonly PropertyType[];
}

/** A property of a content type. */
export interface PropertyType {
  readonly alias: string;
  readonly label: string;
  readonly dataTypeKey: string;
  /** Its editor's alias. It is missing if the files do not say, and the data type is none of Umbraco's own. */
  readonly editor?: string;
}

/** The schema of a plugin by itself, or of a site that keeps its types only in its database. */
export const NO_SCHEMA: SiteSchema = { root: '', dataTypes: [], contentTypes: [] };
