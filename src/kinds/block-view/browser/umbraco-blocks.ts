// The parts of Umbraco 14+'s block editors that a block's view uses.
import type {
  Observable,
  UmbracoContexts,
  UmbracoElement,
  VariantId,
} from '../../../hosts/modern/umbraco.js';
import type { BlockData, BlockLayout } from '../../../services/values/block-shapes.js';

/** One area of a kind of block in a Block Grid. */
export interface AreaType {
  readonly key: string;
  readonly alias: string;
  readonly columnSpan?: number;
}

/** A kind of block, as its data type has it. */
export interface BlockType {
  readonly contentElementTypeKey: string;
  readonly settingsElementTypeKey?: string | null;
  readonly forceHideContentEditorInOverlay?: boolean;
  /** Only in rich text. */
  readonly displayInline?: boolean;
  readonly areas?: readonly AreaType[];
}

/** A block's values by alias, for the variant on show. */
export type Values = Readonly<Record<string, unknown>>;

/** What Umbraco sets on a block's view. Each is missing at first. */
export interface BlockProperties {
  blockType?: BlockType;
  config?: { showContentEdit?: boolean; editContentPath?: string; editSettingsPath?: string };
  content?: Values;
  index?: number;
  label?: string;
  layout?: BlockLayout;
  settings?: Values;
}

/** The names of all that any version sets (`UmbBlockEditorCustomViewProperties`). */
export const BLOCK_PROPERTIES: readonly string[] = [
  'blockType',
  'config',
  'content',
  'contentInvalid',
  'contentKey',
  'contentUdi',
  'icon',
  'index',
  'label',
  'layout',
  'readonly',
  'settings',
  'settingsInvalid',
  'unpublished',
  'unsupported',
];

/** An `UmbBlockEntryContext`: one block. */
export interface BlockEntry {
  readonly contentElementTypeAlias: Observable<string | undefined>;
  readonly contentElementTypeKey: Observable<string | undefined>;
  /** Only in a Block Grid. */
  readonly areaGridColumns?: Observable<number | undefined>;
  /** The list or the area that the block is in. */
  readonly _entries?: { readonly layoutEntries: Observable<readonly BlockLayout[]> };
  /** From 16. */
  readonly readOnlyGuard?: { readonly permitted: Observable<boolean> };
  /** From 15, as is `getSettings`. */
  getContent?(): BlockData | undefined;
  getSettings?(): BlockData | undefined;
  setContentPropertyValue(alias: string, value: unknown): void;
  setSettingsPropertyValue(alias: string, value: unknown): void;
  requestDelete(): Promise<void>;
  delete(): void;
  /** In a Block Grid from 15, and everywhere from 18. */
  copyToClipboard?(): Promise<void>;
}

/** An `UmbBlockManagerContext`: the blocks of one property. */
export interface BlockManager {
  /** Only in a Block Grid. */
  readonly layoutStylesheet?: Observable<string | undefined>;
  /** From 15. */
  getVariantId?(): VariantId | undefined;
  /** The property's editor. */
  getHostElement(): UmbracoElement;
  setOneContent(data: BlockData): void;
  setOneSettings(data: BlockData): void;
}

/** Umbraco's contexts around a block's view. */
export interface BlockContexts {
  readonly entry: BlockEntry;
  readonly manager: BlockManager;
  readonly property: UmbracoContexts['UmbPropertyContext'];
}

declare module '../../../hosts/modern/umbraco.js' {
  interface UmbracoContexts {
    UmbBlockEntryContext: BlockEntry;
    UmbBlockManagerContext: BlockManager;
  }
}

/** The value that one of Umbraco's observables has now. */
export function currentOf<T>(source: Observable<T> | undefined): T | undefined {
  let current: T | undefined;
  source?.subscribe((value) => (current = value)).unsubscribe();
  return current;
}
