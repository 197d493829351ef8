import { type Context, createContext } from '@lit/context';
import type { Observed } from '../observed.js';

/** A block has content, and may have settings. */
export type BlockPart = 'content' | 'settings';

type Values = Readonly<Record<string, unknown>>;

/** The properties that Umbraco 17 gives a block's view, but for `manifest`. Each object is frozen. */
export interface BlockState {
  readonly content: Values;
  readonly settings: Values | undefined;
  readonly contentKey: string;
  readonly layout: Values;
  readonly blockType: Values;
  /** On 8-13 it is the finished text, where 14+ give its template. */
  readonly label: string;
  readonly icon: string | undefined;
  readonly index: number;
  readonly readonly: boolean;
  readonly contentInvalid: boolean;
  readonly settingsInvalid: boolean;
  readonly unsupported: false;
  readonly unpublished: false;
  readonly config: {
    readonly showContentEdit: boolean;
    readonly showSettingsEdit: boolean;
    readonly editContentPath: string;
    readonly editSettingsPath: string;
  };
}

/** The block that a view shows. Only 8-13 provide it, for code that would use the entry's context on 14+. */
export interface BlockEntry {
  readonly state: Observed<BlockState>;
  /** The element type of its content. */
  readonly type: { readonly key: string; readonly alias: string; readonly name: string };
  /** Opens the block's editor. */
  edit(part: BlockPart): void;
  /** Deletes the block if the user confirms. */
  requestDelete(): void;
  delete(): void;
  /** Changes a value, which is given in the shape of 14+, as an unsaved edit. */
  setValue(part: BlockPart, alias: string, value: unknown): void;
}

/** Delivers `BlockEntry` to a block's view on 8-13. */
export const blockEntryContext: Context<string, BlockEntry> = createContext('umbraco-lit-bridge/block-entry');
