/** Where the preview serves the site and its backoffice. */
export interface BackofficePaths {
  readonly sitePath: string;
  readonly backofficePath: string;
}

/** The parts of `umbExtensionsRegistry` that the preview uses. */
interface Registry {
  exclude(alias: string): void;
  byAlias(alias: string): { subscribe(next: (manifest?: { js?: unknown }) => void): unknown };
}

/** Starts the client of Umbraco 14+, given its `umbExtensionsRegistry`. It is sent by itself, as its source. */
export function startBackoffice(registry: Registry, { sitePath, backofficePath }: BackofficePaths): void {
  // The stand-in pushes no server events. Without this context the client neither asks for them nor caches answers.
  registry.exclude('Umb.GlobalContext.ManagementApi.ServerEvent');
  // The Block Grid of 14 empties its property if it loads before the value does. A real `import()` takes long
  // enough, but one within the bundle does not.
  const slowed = new WeakSet<object>();
  registry.byAlias('Umb.PropertyEditorUi.BlockGrid').subscribe((manifest) => {
    if (typeof manifest?.js !== 'function' || slowed.has(manifest)) return;
    const load = manifest.js as () => unknown;
    manifest.js = (): unknown => new Promise((resolve) => setTimeout(resolve)).then(load);
    slowed.add(manifest);
  });
  const app = document.createElement('umb-app');
  Object.assign(app, { serverUrl: location.origin + sitePath, backofficePath });
  document.body.append(app);
}
