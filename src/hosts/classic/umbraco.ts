// The parts of Umbraco 8-13's client that this host uses.
import type { auto, IPromise } from 'angular';
import type { LinkTarget } from '../../services/identifiers/links.js';

export type Injector = auto.IInjectorService;

export interface ServerVariables {
  readonly application?: { readonly applicationPath?: string };
  readonly umbracoSettings?: { readonly umbracoPath?: string };
  readonly umbracoUrls?: Readonly<Record<string, string>>;
}

export interface ClassicEntity {
  readonly id: number | string;
  readonly key?: string;
  readonly udi?: string;
  readonly name: string;
}

export interface ClassicUser {
  readonly name: string;
  readonly email: string;
  readonly locale: string;
  readonly userGroups?: readonly string[];
  readonly allowedSections: readonly string[];
}

export interface EditorModel {
  [option: string]: unknown;
  selection?: ClassicEntity[];
  target?: LinkTarget;
}

export interface Toast {
  type: string;
  headline: string;
  message?: string;
  sticky: boolean;
}

export type TextsByArea = Record<string, Record<string, string> | undefined>;

interface UmbracoServices {
  editorService: Record<
    'open' | 'contentPicker' | 'mediaPicker' | 'linkPicker',
    (model: EditorModel) => void
  > & {
    close(): void;
    getEditors(): readonly EditorModel[];
  };
  entityResource: { getById(id: string | number, type: 'Document' | 'Media'): IPromise<ClassicEntity> };
  eventsService: { on<T>(name: string, listener: (event: unknown, args: T) => void): () => void };
  iconHelper: { getIcon?(name: string): IPromise<{ svgString: unknown } | undefined> };
  localizationService: { initLocalizedResources(): IPromise<TextsByArea> };
  notificationsService: {
    add(toast: Toast): void;
    remove(index: number): void;
    getCurrent(): readonly Toast[];
  };
  overlayService: { open(model: object): void; close(): void };
  userService: { getCurrentUser(): IPromise<ClassicUser> };
}

export function umbracoService<Name extends keyof UmbracoServices>(
  injector: Injector,
  name: Name,
): UmbracoServices[Name] {
  return injector.get<UmbracoServices[Name]>(name);
}

/** Read it anew each time: the object is replaced after login. */
export function serverVariables(): ServerVariables {
  return (
    (globalThis as { Umbraco?: { Sys?: { ServerVariables?: ServerVariables } } }).Umbraco?.Sys
      ?.ServerVariables ?? {}
  );
}
