import type { ControllerHost } from './contexts/modal-manager.js';

/** The class of an extension's `api`. */
export type ApiClass = new (host: object, ...args: unknown[]) => object;

let loadClass = (alias: string): Promise<ApiClass> =>
  Promise.reject(
    new Error(`"${alias}" cannot be made on Umbraco 8-13, where this plugin has no repository.`),
  );

/** Sets where the plugin's classes come from. Plugins import the functions below, so they cannot ask a context. */
export function useApiClasses(load: typeof loadClass): void {
  loadClass = load;
}

/** Makes one of the plugin's own repositories, as Umbraco 17's `create-extension-api-by-alias.function.ts` does. */
export async function createExtensionApiByAlias<Api = object>(
  host: ControllerHost | Element,
  alias: string,
  args: readonly unknown[] = [],
): Promise<Api> {
  return new (await loadClass(alias))(host, ...args) as Api;
}

/** Umbraco's base classes pass this to the initializer below, which has no use for it. */
export const umbExtensionsRegistry = {};

/** What Umbraco's workspace contexts need of `extension-api-initializer.controller.ts`: a repository, once. */
export class UmbExtensionApiInitializer {
  api: object | undefined;

  constructor(
    host: ControllerHost,
    _registry: object,
    alias: string,
    args: readonly unknown[],
    onReady: (isPermitted: boolean, initializer: UmbExtensionApiInitializer) => void,
  ) {
    createExtensionApiByAlias(host, alias, args).then(
      (api) => onReady(true, Object.assign(this, { api })),
      console.error,
    );
  }
}
