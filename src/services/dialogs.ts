import { type Context, createContext } from '@lit/context';

/** All of it is shown as plain text. */
export interface ConfirmOptions {
  headline: string;
  message: string;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Styles the confirm button for an action that destroys something. */
  danger?: boolean;
}

/** What an element gets, as its `dialog` property, before it is shown. */
export interface Dialog<Data = undefined, Result = void> {
  readonly data: Data;
  submit(result: Result): void;
  cancel(): void;
}

/** An element that can be opened as a dialog. It renders its own buttons. */
export interface DialogElement<Data = undefined, Result = void> extends HTMLElement {
  dialog: Dialog<Data, Result>;
}

export interface DialogOptions<Data = undefined> {
  data?: Data;
  /** Plain text above the element, and the dialog's name for screen readers. */
  headline?: string;
  /** A `dialog`, the default, is centred. A `sidebar` slides in from the side. */
  type?: 'dialog' | 'sidebar';
  /** A sidebar's width. The default is `small`. */
  size?: 'small' | 'medium' | 'large';
}

export interface PickedItem {
  type: 'document' | 'media';
  /** The item's GUID. */
  key: string;
  name: string;
}

export interface PickedLink {
  type: 'document' | 'media' | 'external';
  /** The GUID of a document or media item. */
  key?: string;
  name: string;
  url: string;
  /** An anchor or query string, with its `#` or `?`, or empty. */
  queryString: string;
  /** `_blank`, or empty. */
  target: string;
}

/**
 * Each promise settles once. A dialog that ends without an answer (cancel, Escape, replaced by
 * another, the user navigated away) gives `undefined`, or `false` for `confirm`.
 */
export interface Dialogs {
  confirm(options: ConfirmOptions): Promise<boolean>;
  /** Shows a new instance of a registered element class. It gets the contexts that `opener` gets. */
  open<Data, Result>(
    opener: Element,
    element: new () => DialogElement<Data, Result>,
    ...options: undefined extends Data
      ? [options?: DialogOptions<NoInfer<Data>>]
      : [options: DialogOptions<NoInfer<Data>> & { data: NoInfer<Data> }]
  ): Promise<Result | undefined>;
  /** The same, for a `modal` in the plugin's manifest. */
  open<Result = unknown>(
    opener: Element,
    alias: string,
    options?: DialogOptions<unknown>,
  ): Promise<Result | undefined>;
  pickContent(options?: { multiple?: boolean }): Promise<PickedItem[] | undefined>;
  pickMedia(options?: { multiple?: boolean }): Promise<PickedItem[] | undefined>;
  pickLink(options?: { current?: Partial<PickedLink> }): Promise<PickedLink | undefined>;
}

export const dialogsContext: Context<string, Dialogs> = createContext('umbraco-lit-bridge/dialogs');
