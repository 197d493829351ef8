// The parts of Umbraco 14+'s contexts that this host uses.
import type { LitElement } from 'lit';

/** The RxJS observable of one of Umbraco's states. It calls a new listener at once, with the present value. */
export interface Observable<T> {
  subscribe(listener: (value: T) => void): { unsubscribe(): void };
}

/** An element or a controller of Umbraco's. */
export interface ControllerHost {
  consumeContext<T>(
    token: { toString(): string; getDiscriminator(): ((context: T) => boolean) | undefined },
    callback: (context: T | undefined) => void,
  ): { passContextAliasMatches(): void };
  /** A later call with the same `alias` ends the earlier observation. */
  observe<T>(source: Observable<T> | undefined, callback: (value: T) => void, alias?: symbol): void;
}

/** An `UmbLitElement`. */
export interface UmbracoElement extends LitElement, ControllerHost {
  readonly localize: {
    term(key: string, ...args: unknown[]): string;
    string(text: string): string;
    lang(): string;
  };
}

/** What `UmbFormControlMixin` adds to an element. */
export interface FormControl {
  value: unknown;
  pristine: boolean;
  addValidator(flag: string, getMessage: () => string, isFailing: () => boolean): void;
  checkValidity(): boolean;
}

/** An `UmbModalContext`: one open modal. */
export interface ModalContext {
  onSubmit(): Promise<unknown>;
  setValue(value: unknown): void;
  submit(): void;
  reject(): void;
}

/** What the current user's context gives. */
export interface ModernUser {
  readonly name: string;
  readonly email: string;
  readonly languageIsoCode: string;
  readonly isAdmin: boolean;
  readonly allowedSections: readonly string[];
}

/** What the contexts of all workspaces have. */
export interface Workspace {
  readonly unique?: Observable<string | null | undefined>;
  getUnique?(): string | null | undefined;
  getEntityType(): string;
}

/** An `UmbVariantId`. Both parts are `null` for what does not vary. */
export interface VariantId {
  readonly culture: string | null;
  readonly segment: string | null;
}

/** What holds property values: a workspace, or the content or the settings of a block's. */
export interface ValueOwner {
  getUnique(): string | null | undefined;
  getData(): Record<string, unknown> | undefined;
  setPropertyValue(alias: string, value: unknown, variant: VariantId): Promise<void>;
}

/** A workspace as a save needs it. Which members it has depends on its kind and on the version. */
export interface EditingWorkspace extends Workspace, Partial<Omit<ValueOwner, 'getUnique'>> {
  readonly _data?: { readonly constructData?: unknown; readonly persisted?: Observable<unknown> };
  readonly repository?: object;
  /** `undefined` until the item has loaded. */
  readonly isNew?: Observable<boolean | undefined>;
  /** The badges on its tabs. Umbraco 14 and 15 have none. */
  readonly view?: { readonly hints?: { addOne(hint: object): void; removeOne(unique: string): void } };
  getIsNew?(): boolean | undefined;
  readonly splitView?: { getActiveVariants(): VariantId[] };
  readonly content?: ValueOwner;
  readonly settings?: ValueOwner;
  addUmbController(controller: object): void;
  removeUmbController(controller: object): void;
}

/** Umbraco's contexts, by alias. */
export interface UmbracoContexts {
  UmbAppLanguageContext: { appLanguageCulture: Observable<string | undefined> };
  UmbAuthContext: {
    getOpenApiConfiguration(): { base?: string; token(): Promise<string | undefined> };
    validateToken(): Promise<boolean>;
    timeOut(): void;
  };
  UmbCurrentUserContext: { currentUser: Observable<ModernUser | undefined> };
  UmbIconRegistryContext: { icons: Observable<readonly { name: string }[]>; getHostElement(): Element };
  UmbModalManagerContext: {
    open(host: UmbracoElement, token: object | string, options: object): ModalContext;
  };
  UmbNotificationContext: Record<
    'peek' | 'stay',
    (color: string, options: object) => { element: Element; close(): void }
  >;
  UmbPropertyContext: {
    variantId: Observable<VariantId | undefined>;
    isReadOnly?: Observable<boolean>;
    getAlias(): string | undefined;
    getConfig?(): readonly { alias: string; value: unknown }[] | undefined;
    getVariantId(): VariantId | undefined;
  };
  UmbPropertyDatasetContext: {
    name: Observable<string | undefined>;
    getUnique(): string | null | undefined;
    getVariantId(): { culture: string | null };
  };
  UmbWorkspaceContext: EditingWorkspace;
}

/** Calls back with a context each time that one is provided. With `accepts`, it looks past those that fail it. */
export function watchContext<Alias extends keyof UmbracoContexts>(
  root: ControllerHost,
  alias: Alias,
  callback: (context: UmbracoContexts[Alias]) => void,
  accepts?: (context: UmbracoContexts[Alias]) => boolean,
): void {
  const token = { toString: () => alias, getDiscriminator: () => accepts };
  const consumer = root.consumeContext(token, (context) => {
    // Umbraco also calls back, with nothing, when a context goes (context-consumer.ts).
    if (context) callback(context);
  });
  if (accepts) consumer.passContextAliasMatches();
}
