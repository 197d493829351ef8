import { fileModule, runtimeModule, SHOWN_BY, writePluginTable } from '../plugin-table.js';
import { elementSource, type SourceExtension } from '../source-extension.js';

export interface Bundled {
  readonly extension: SourceExtension;
  /** The editors that a workspace's context or action applies to. */
  readonly show?: readonly string[];
}

export interface ClassicEntry {
  readonly folder: string;
  readonly bundled: readonly Bundled[];
  readonly usesUmbracoApi: boolean;
}

/** The kinds whose module is a class for Umbraco's API, and not an element. */
export const API_KINDS = ['globalContext', 'workspaceContext', 'workspaceAction'];

export function classicSource(extension: SourceExtension): string | undefined {
  const { type, sources } = extension;
  return API_KINDS.includes(type) ? (sources.api ?? sources.js) : elementSource(extension);
}

/** The bundle's first module. It imports only what the plugin's kinds of extension need. */
export function writeEntry({ folder, bundled, usesUmbracoApi }: ClassicEntry): string {
  const imports: string[] = [];
  function use(name: string, module: string, as = name): string {
    imports.push(`import { ${name} as ${as} } from ${runtimeModule(module)};`);
    return as;
  }

  const types = new Set(bundled.map(({ extension }) => extension.type));
  // A modal is shown by the dialogs service, and needs no root.
  const kinds = [...types]
    .filter((type) => type in SHOWN_BY && type !== 'modal')
    .map((type) => use('mount', `hosts/classic/extensions/${SHOWN_BY[type]}`, type));
  const features = usesUmbracoApi ? [use('provideUmbracoContexts', 'compat/umbraco/provide-contexts')] : [];
  const preparations = [
    ...(usesUmbracoApi ? [use('shareContexts', 'hosts/classic/umbraco-api/shared-contexts')] : []),
    ...(types.has('workspaceAction')
      ? [use('showWorkspaceActions', 'hosts/classic/umbraco-api/workspace-actions')]
      : []),
  ];
  const rows = bundled.map((row) => ({
    ...row,
    load: `import(${fileModule(classicSource(row.extension)!)})`,
  }));
  const call = `${use('start', 'hosts/classic/start')}(${writePluginTable(folder, rows, features)}, { ${kinds.join()} }, [${preparations.join()}]);`;
  return [...imports, call].join('\n');
}
