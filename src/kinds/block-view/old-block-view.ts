import type { OldEntry } from '../../tooling/model/declarations.js';

/** A view that Umbraco 8-13 show for blocks. There is one for each file, however many blocks have it. */
export interface OldBlockView extends OldEntry {
  readonly view: string;
  readonly links: readonly BlockLink[];
}

/** Which blocks have a view. It becomes one extension. */
export interface BlockLink {
  /** The element type's alias or key. */
  readonly type: string;
  /** As `forBlockEditor` names them. None means all. */
  readonly editors: readonly string[];
  /** Their keys. None means all. */
  readonly dataTypes: readonly string[];
  readonly stylesheet?: string;
  /** What tells it from the other links of its type and editor. */
  readonly variant?: string;
  /** What `--block-view` gave, if that made it. */
  readonly flag?: { readonly alias?: string; readonly name?: string };
}
