// The parts of Umbraco 14+ that this host imports. They come from the backoffice's import map, and each
// exists from 14 to 18. The package itself is too large to depend on for its types.

declare module '@umbraco-cms/backoffice/lit-element' {
  export const UmbLitElement: new () => import('./umbraco.js').UmbracoElement;
}

declare module '@umbraco-cms/backoffice/class-api' {
  type ControllerHost = import('./umbraco.js').ControllerHost;
  export const UmbControllerBase: new (host: ControllerHost | HTMLElement) => ControllerHost;
}

declare module '@umbraco-cms/backoffice/property-editor' {
  export const UmbPropertyEditorConfigCollection: new (
    settings: readonly import('../shared/property-settings.js').Setting[],
  ) => import('../../services/property-editor.js').PropertyEditorConfig;
}

declare module '@umbraco-cms/backoffice/external/lit' {
  export { css, html, nothing, render } from 'lit';
}

declare module '@umbraco-cms/backoffice/extension-registry' {
  export const umbExtensionsRegistry: {
    register(manifest: object): void;
    unregister(alias: string): void;
    byType(type: string): import('./umbraco.js').Observable<readonly { meta?: Record<string, unknown> }[]>;
    getAllExtensions(): readonly { type: string; alias: string; meta?: Record<string, unknown> }[];
    getByAlias(
      alias: string,
    ): { type: string; meta?: { pathname?: string; label?: string }; [field: string]: unknown } | undefined;
  };
}

declare module '@umbraco-cms/backoffice/extension-api' {
  export function createExtensionElement(manifest: object): Promise<HTMLElement | undefined>;
}

declare module '@umbraco-cms/backoffice/localization' {
  export const umbLocalizationRegistry: { currentLanguage: import('./umbraco.js').Observable<string> };
}

declare module '@umbraco-cms/backoffice/validation' {
  export function UmbFormControlMixin<T>(base: new () => T): new () => T & import('./umbraco.js').FormControl;
}

declare module '@umbraco-cms/backoffice/document' {
  export const UMB_DOCUMENT_PICKER_MODAL: object;
}

declare module '@umbraco-cms/backoffice/media' {
  export const UMB_MEDIA_PICKER_MODAL: object;
}

declare module '@umbraco-cms/backoffice/multi-url-picker' {
  export const UMB_LINK_PICKER_MODAL: object;
}

declare module '@umbraco-cms/backoffice/entity-action' {
  export const UmbRequestReloadChildrenOfEntityEvent: new (entity: {
    entityType: string;
    unique: string | null;
  }) => Event;
}

declare module '@umbraco-cms/backoffice/tree' {
  import { LitElement } from 'lit';

  /** One row of a tree. Umbraco 14 and 15 keep no `_label`, and 14 no `_isOpen`. */
  export class UmbTreeItemElementBase<Item> extends LitElement {
    readonly localize: { string(text: string): string };
    hideActions: boolean;
    protected _item?: Item;
    protected _childItems?: Item[];
    protected _label?: string;
    protected _href?: string;
    protected _hasChildren: boolean;
    protected _isActive: boolean;
    protected _isLoading: boolean;
    protected _isOpen: boolean;
    protected _onShowChildren(event: Event): void;
    protected _onHideChildren(event: Event): void;
    protected renderLabel(): unknown;
  }
}
