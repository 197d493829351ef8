// The parts of Umbraco 8-13's client that this host uses.
import type { auto, IPromise } from 'angular';
import type { LinkTarget } from '../../services/identifiers/links.js';

/** The backoffice's `$injector`. */
export type Injector = auto.IInjectorService;

/** `Umbraco.Sys.ServerVariables`. Before login, most of it is missing. */
export interface ServerVariables {
  readonly application?: { readonly applicationPath?: string };
  readonly umbracoSettings?: { readonly umbracoPath?: string };
  readonly umbracoUrls?: Readonly<Record<string, string>>;
}

/** A document or a media item, as `entityResource` and the pickers give it. */
export interface ClassicEntity {
  readonly id: number | string;
  readonly key?: string;
  readonly udi?: string;
  readonly name: string;
}

/** What `userService` gives. */
export interface ClassicUser {
  readonly name: string;
  readonly email: string;
  readonly locale: string;
  readonly userGroups?: readonly string[];
  readonly allowedSections: readonly string[];
}

/** The options of an `editorService` sidebar. A picker writes its result into the same object. */
export interface EditorModel {
  [option: string]: unknown;
  selection?: ClassicEntity[];
  target?: LinkTarget;
}

/** What `notificationsService` shows. */
export interface Toast {
  type: string;
  headline: string;
  message?: string;
  sticky: boolean;
}

/** The user's dictionary, by area and then by alias. */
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

/** One of Umbraco's AngularJS services, with its type. */
export function umbracoService<Name extends keyof UmbracoServices>(
  injector: Injector,
  name: Name,
): UmbracoServices[Name] {
  return injector.get<UmbracoServices[Name]>(name);
}

/** The server's variables. Call it anew each time, as Umbraco replaces the object after login. */
export function serverVariables(): ServerVariables {
  return (
    (globalThis as { Umbraco?: { Sys?: { ServerVariables?: ServerVariables } } }).Umbraco?.Sys
      ?.ServerVariables ?? {}
  );
}
