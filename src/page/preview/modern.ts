/** Where the preview serves the site and its backoffice. */
export interface BackofficePaths {
  readonly sitePath: string;
  readonly backofficePath: string;
}

/** Starts the client of Umbraco 14+, given its `umbExtensionsRegistry`. It is sent by itself, as its source. */
export function startBackoffice(
  registry: { exclude(alias: string): void },
  { sitePath, backofficePath }: BackofficePaths,
): void {
  // The stand-in pushes no server events. Without this context the client neither asks for them nor caches answers.
  registry.exclude('Umb.GlobalContext.ManagementApi.ServerEvent');
  const app = document.createElement('umb-app');
  Object.assign(app, { serverUrl: location.origin + sitePath, backofficePath });
  document.body.append(app);
}
