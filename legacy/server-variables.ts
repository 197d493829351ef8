interface ServerVariables {
  readonly umbracoUrls: Readonly<Record<string, string | undefined>>;
  readonly umbracoSettings: { readonly umbracoPath?: string; readonly appPluginsPath?: string };
  readonly umbracoPlugins?: { readonly trees: readonly { alias: string; packageFolder: string }[] };
  readonly application: {
    readonly applicationPath: string;
    readonly cacheBuster: string;
    readonly version?: string;
  };
  readonly isDebuggingEnabled: boolean;
}

declare const Umbraco: { readonly Sys: { readonly ServerVariables: ServerVariables } };

/** A reduced object until the user has signed in, and then another one. */
export const serverVariables = (): ServerVariables => Umbraco.Sys.ServerVariables;

/** The major version to imitate, which the server tells only a user who has signed in. */
export const major = (): number => parseInt(serverVariables().application.version ?? '');
