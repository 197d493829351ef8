import { type Context, createContext } from '@lit/context';

/** The question that {@link Dialogs.confirm} asks. All of it is shown as plain text. */
export interface ConfirmOptions {
  /** The dialog's title. */
  headline: string;
  /** The question itself. */
  message: string;
  /** The text of the button that agrees. The default is Umbraco's own, in the user's language. */
  confirmLabel?: string;
  /** The text of the button that declines. The default is Umbraco's own, in the user's language. */
  cancelLabel?: string;
  /** Styles the confirm button for an action that destroys something. */
  danger?: boolean;
}

/**
 * What an element gets, as its `dialog` property, before it is shown.
 *
 * @typeParam Data - What the opener passes in.
 * @typeParam Result - What the opener gets back.
 */
export interface Dialog<Data = undefined, Result = void> {
  /** The `data` that the opener passed. */
  readonly data: Data;
  /** Closes the dialog, and gives the opener `result`. */
  submit(result: Result): void;
  /** Closes the dialog, and gives the opener `undefined`. */
  cancel(): void;
}

/**
 * An element that {@link Dialogs.open} can show. It renders its own buttons.
 *
 * @example
 * ```ts
 * class Discount extends LitElement {
 *   declare dialog: Dialog<{ price: number }, number>;
 *   halve() { this.dialog.submit(this.dialog.data.price / 2); }
 * }
 * ```
 */
export interface DialogElement<Data = undefined, Result = void> extends HTMLElement {
  /** The dialog around the element. It is set after the constructor, and before the element is connected. */
  dialog: Dialog<Data, Result>;
}

/** How {@link Dialogs.open} shows an element. */
export interface DialogOptions<Data = undefined> {
  /** What the element gets as `dialog.data`. */
  data?: Data;
  /** Plain text above the element, and the dialog's name for screen readers. */
  headline?: string;
  /** A `dialog`, the default, is centred. A `sidebar` slides in from the side. */
  type?: 'dialog' | 'sidebar';
  /** A sidebar's width. The default is `small`. */
  size?: 'small' | 'medium' | 'large';
}

/** A document or a media item that the user has picked. */
export interface PickedItem {
  /** Which tree the item is from. */
  type: 'document' | 'media';
  /** The item's GUID. */
  key: string;
  /** The item's name. */
  name: string;
}

/** A link that the user has picked or typed. */
export interface PickedLink {
  /** What the link leads to. An address that was typed is `external`. */
  type: 'document' | 'media' | 'external';
  /** The GUID of a document or media item. */
  key?: string;
  /** The link's title, or empty. */
  name: string;
  /** The address, without `queryString`. It is empty for a link that is only an anchor. */
  url: string;
  /** An anchor or query string, with its `#` or `?`, or empty. */
  queryString: string;
  /** `_blank`, or empty. */
  target: string;
}

/**
 * Questions, your own dialogs and Umbraco's pickers. Get it with {@link dialogsContext}.
 *
 * Each promise settles once. A dialog that ends without an answer (cancel, Escape, replaced by another, the user
 * navigated away) gives `undefined`, or `false` for `confirm`.
 */
export interface Dialogs {
  /**
   * Asks a question that has two answers.
   *
   * @returns Whether the user agreed.
   * @example
   * ```ts
   * if (await dialogs.confirm({ headline: 'Clear', message: 'Delete every order?', danger: true })) clear();
   * ```
   */
  confirm(options: ConfirmOptions): Promise<boolean>;
  /**
   * Shows a new instance of an element class in a dialog or a sidebar.
   *
   * @param opener - The element that opens it, usually `this`. The dialog gets the same contexts.
   * @param element - A class that is registered as a custom element.
   * @param options - How to show it. `data` is required if the element declares some.
   * @returns What the element passed to `dialog.submit`, or `undefined` if it was cancelled.
   * @throws A `TypeError`, as a rejection, if the class is not registered.
   * @example
   * ```ts
   * const price = await dialogs.open(this, Discount, { headline: 'Discount', data: { price: 20 } });
   * ```
   */
  open<Data, Result>(
    opener: Element,
    element: new () => DialogElement<Data, Result>,
    ...options: undefined extends Data
      ? [options?: DialogOptions<NoInfer<Data>>]
      : [options: DialogOptions<NoInfer<Data>> & { data: NoInfer<Data> }]
  ): Promise<Result | undefined>;
  /**
   * Shows a `modal` extension from the plugin's manifest.
   *
   * @param opener - The element that opens it, usually `this`. The dialog gets the same contexts.
   * @param alias - The extension's alias in umbraco-package.json.
   * @param options - How to show it, and the `data` to pass.
   * @returns What the element passed to `dialog.submit`, or `undefined` if it was cancelled.
   * @throws An `Error`, as a rejection, if the plugin has no such extension.
   */
  open<Result = unknown>(
    opener: Element,
    alias: string,
    options?: DialogOptions<unknown>,
  ): Promise<Result | undefined>;
  /**
   * Opens Umbraco's content picker.
   *
   * @returns The documents, as a list even for one, or `undefined` if the user cancelled.
   */
  pickContent(options?: {
    /** Lets the user pick several. The default is one. */
    multiple?: boolean;
  }): Promise<PickedItem[] | undefined>;
  /**
   * Opens Umbraco's media picker.
   *
   * @returns The media items, as a list even for one, or `undefined` if the user cancelled.
   */
  pickMedia(options?: {
    /** Lets the user pick several. The default is one. */
    multiple?: boolean;
  }): Promise<PickedItem[] | undefined>;
  /**
   * Opens Umbraco's link picker.
   *
   * @returns The link, or `undefined` if the user cancelled or left it empty.
   */
  pickLink(options?: {
    /** The link to edit. */
    current?: Partial<PickedLink>;
  }): Promise<PickedLink | undefined>;
}

/**
 * Delivers the {@link Dialogs} service.
 *
 * @example
 * ```ts
 * const pages = await requireContext(this, dialogsContext).pickContent({ multiple: true });
 * ```
 */
export const dialogsContext: Context<string, Dialogs> = createContext('umbraco-lit-bridge/dialogs');
