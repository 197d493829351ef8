import { UmbControllerHostElementMixin } from '@umbraco-cms/backoffice/controller-api';
import type { IScope } from 'angular';
import { TOKEN_REQUEST, type TokenRequest } from '../../../context/tokens.js';
import { defineUnique } from '../../../dom/define-unique.js';
import type { Extension } from '../../shared/plugin.js';
import { editedContent } from '../services/entity.js';

/** The class of an extension's `api`. */
export type ApiClass = new (host: object, ...args: unknown[]) => object;

/** Loads the class of an extension's `api`. */
export async function loadApiClass({ load }: Extension): Promise<ApiClass> {
  const module = await load();
  const api = module['api'] ?? module['default'];
  if (typeof api !== 'function')
    throw new Error('Its module has no class. Export one as default, or as "api".');
  return api as ApiClass;
}

/** An element that Umbraco's controllers and contexts can live on. */
export class ApiHost extends UmbControllerHostElementMixin(HTMLElement) {
  /** The host's controllers end with the scope. */
  static create(scope: IScope): ApiHost {
    const host = new this();
    scope.$on('$destroy', () => {
      host.remove();
      host.destroy();
    });
    return host;
  }

  /** Makes an extension's API. One that fails is reported, and takes no other down. */
  async createApi<Api>(extension: Extension, ...args: unknown[]): Promise<Api | undefined> {
    const { manifest } = extension;
    try {
      const api = await loadApiClass(extension);
      // The editor may have closed while the module loaded.
      if (!this.isConnected) return undefined;
      return Object.assign(new api(this, ...args), { manifest }) as Api;
    } catch (error) {
      console.error(`${manifest.name} could not be started.`, error);
      return undefined;
    }
  }

  /** Answers the requests that reach `target`. Those that it cannot answer travel on from there. */
  serve(target: EventTarget): void {
    target.addEventListener(TOKEN_REQUEST, (event) => {
      const request = event as TokenRequest;
      const { contextAlias, apiAlias } = request;
      let isAnswered = false;
      const callback = (instance: unknown): boolean => {
        isAnswered ||= request.callback(instance);
        return isAnswered;
      };
      this.dispatchEvent(Object.assign(new Event(TOKEN_REQUEST), { contextAlias, apiAlias, callback }));
      if (isAnswered) event.stopImmediatePropagation();
    });
  }
}

defineUnique('api-host', ApiHost);

/** The extensions whose `show` rules allow the item that is open around a scope. */
export function extensionsFor(scope: IScope, extensions: readonly Extension[]): Extension[] {
  const content = editedContent(scope)?.content;
  // Only a document has variants. The UDI of any other item starts with its type, as in umb://member/….
  const part = content?.variants ? 'content' : (content?.udi?.split('/')[2] ?? 'media');
  const matches = [`+${part}/*`, `+${part}/${content?.contentTypeAlias}`];
  return extensions.filter(({ show }) => show?.some((rule) => matches.includes(rule)));
}
