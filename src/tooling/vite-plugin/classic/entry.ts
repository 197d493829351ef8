import { kindFor } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import { type BrowserExport, browserModules } from '../../model/browser-export.js';
import type { ClassicMount } from '../../model/classic-form.js';
import type { SourceExtension } from '../../model/source-extension.js';
import { fileModule, writeImport } from '../generated-code.js';
import { type TableRow, writePluginTable } from '../plugin-table.js';

const browser = browserModules<{
  '../../../compat/umbraco/provide-contexts.js': typeof import('../../../compat/umbraco/provide-contexts.js');
  '../../../hosts/classic/start.js': typeof import('../../../hosts/classic/start.js');
  '../../../hosts/classic/umbraco-api/shared-contexts.js': typeof import('../../../hosts/classic/umbraco-api/shared-contexts.js');
  '../../../hosts/classic/umbraco-api/sidebar.js': typeof import('../../../hosts/classic/umbraco-api/sidebar.js');
}>(import.meta.url);

/** An extension whose code is in the bundle for Umbraco 8-13. */
export interface Bundled {
  readonly extension: SourceExtension;
  /** The editors that a workspace's context or action applies to. */
  readonly show?: readonly string[];
  readonly details?: object;
}

/** What the bundle for Umbraco 8-13 is made from. */
export interface ClassicEntry {
  readonly folder: string;
  readonly bundled: readonly Bundled[];
  /** Modules that run before any extension's. */
  readonly effects: readonly string[];
  readonly usesUmbracoApi: boolean;
  /** Whether the loader waits for trees or actions. */
  readonly hasSidebar: boolean;
}

/** The module of an extension that Umbraco 8-13 load. */
export const classicSource = ({ elementFile, apiFile }: SourceExtension): string | undefined =>
  elementFile ?? apiFile;

/** Every module that Umbraco 8-13 load for an extension. */
export const listClassicModules = ({ elementFile, apiFile, inBundle }: SourceExtension): string[] =>
  [elementFile, apiFile, ...(inBundle?.values ?? []).map(({ module }) => module)].flatMap((id) => id ?? []);

/** Where extensions of a type run on Umbraco 8-13. */
export function mountOf(type: string): ClassicMount | undefined {
  const classic = ifPresent(kindFor(type).classic);
  return classic && ifPresent(classic.mount);
}

/** Whether an extension of a type makes the loader fetch the bundle as the backoffice starts. */
export function startsWithBackoffice(type: string): boolean {
  const mount = mountOf(type);
  return mount?.in === 'backoffice' || (mount?.in === 'other-views' && !!mount.isEager);
}

/** The elements of Umbraco 14+ that the bundle's kinds of extension define, without the `umb-`. */
export function elementsOfKinds({ bundled }: ClassicEntry): string[] {
  return bundled.flatMap(({ extension }) => {
    const mount = mountOf(extension.type);
    return (mount?.in === 'own-view' && mount.elements) || [];
  });
}

/** The bundle's first module. It imports only what the plugin's kinds of extension need. */
export function writeEntry({ folder, bundled, effects, usesUmbracoApi, hasSidebar }: ClassicEntry): string {
  const imports = effects.map((module) => `import ${fileModule(module)};`);
  const locals = new Map<BrowserExport, string>();
  function use(exported: BrowserExport): string {
    if (locals.has(exported)) return locals.get(exported)!;
    const local = `${exported.name}${imports.length}`;
    imports.push(writeImport(exported, local));
    locals.set(exported, local);
    return local;
  }

  const features: string[] = [];
  const preparations: string[] = [];
  if (usesUmbracoApi) {
    features.push(use(browser('../../../compat/umbraco/provide-contexts.js', 'provideUmbracoContexts')));
    preparations.push(use(browser('../../../hosts/classic/umbraco-api/shared-contexts.js', 'shareContexts')));
  }
  const mounts: string[] = [];
  for (const type of new Set(bundled.map(({ extension }) => extension.type))) {
    const mount = mountOf(type);
    if (mount?.in === 'own-view') mounts.push(`${JSON.stringify(type)}: ${use(mount.mount)}`);
    if (mount?.in === 'own-view' && mount.umbracoContexts && usesUmbracoApi)
      features.push(use(mount.umbracoContexts));
    if (mount && 'prepare' in mount && mount.prepare) preparations.push(use(mount.prepare));
  }
  if (hasSidebar)
    preparations.push(use(browser('../../../hosts/classic/umbraco-api/sidebar.js', 'announceSidebar')));

  const table = writePluginTable(folder, bundled.map(toRow), features, ({ module }) =>
    use({ file: module, name: 'value' }),
  );
  const start = use(browser('../../../hosts/classic/start.js', 'start'));
  return [
    ...imports,
    `${start}(${table}, { ${mounts.join()} }, [${[...new Set(preparations)].join()}]);`,
  ].join('\n');
}

function toRow({ extension, show, details }: Bundled): TableRow {
  const where = mountOf(extension.type)?.in;
  const source = classicSource(extension);
  const { elementFile, apiFile } = extension;
  return {
    extension,
    show,
    details,
    livesIn: where === 'backoffice' || where === 'editor' ? where : undefined,
    // Some kinds are only data, which another extension reads from the table.
    load: source ? `import(${fileModule(source)})` : 'Promise.resolve({})',
    loadApi: elementFile && apiFile ? `import(${fileModule(apiFile)})` : undefined,
  };
}
