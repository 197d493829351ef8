// The parts of Umbraco 17's `@umbraco-cms/backoffice` that run unchanged on 8-13, and that this folder builds on.
// They are bundled from the plugin author's copy of that package.

declare module '@umbraco-cms/backoffice/context-api' {
  export class UmbContextToken<T = unknown> {
    constructor(contextAlias: string, apiAlias?: string, discriminator?: (instance: T) => boolean);
    readonly contextAlias: string;
    readonly apiAlias: string;
  }
}

declare module '@umbraco-cms/backoffice/controller-api' {
  export function UmbControllerHostElementMixin(
    base: typeof HTMLElement,
  ): new () => HTMLElement & { destroy(): void };
}

declare module '@umbraco-cms/backoffice/external/rxjs' {
  export class Observable<T> {
    constructor(subscribe: (subscriber: { next(value: T): void }) => () => void);
    subscribe(listener: (value: T) => void): { unsubscribe(): void };
  }
}

declare module '@umbraco-cms/backoffice/observable-api' {
  import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
  export class UmbObjectState<T> {
    constructor(value: T);
    asObservable(): Observable<T>;
    getValue(): T;
    setValue(value: T): void;
    update(changes: Partial<T>): void;
  }
}

declare module '@umbraco-cms/backoffice/localization-api' {
  export const UmbLocalizationController: new (host: object) => object;
  export const umbLocalizationManager: {
    documentLanguage: string;
    readonly localizations: Map<string, object>;
    readonly connectedControllers: Set<{ documentUpdate(): void }>;
  };
}

declare module '@umbraco-cms/backoffice/modal' {
  export class UmbModalToken {
    constructor(alias: string, defaults?: { modal?: object; data?: object });
    getDefaultModal(): object | undefined;
    getDefaultData(): object | undefined;
    getDefaultValue(): unknown;
  }
}

declare module '@umbraco-cms/backoffice/entity-action' {
  export class UmbEntityActionEvent extends Event {
    constructor(entity: { entityType: string; unique: string | null });
    getEntityType(): string;
    getUnique(): string | null;
  }
  export class UmbRequestReloadChildrenOfEntityEvent extends UmbEntityActionEvent {
    static readonly TYPE: string;
  }
  export class UmbRequestReloadStructureForEntityEvent extends UmbEntityActionEvent {
    static readonly TYPE: string;
  }
}

declare module '@umbraco-cms/backoffice/workspace' {
  export const UmbDefaultWorkspaceContext: new (host: object) => object;
}
