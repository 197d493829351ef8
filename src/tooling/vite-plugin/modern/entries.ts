import { fileModule, runtimeModule, SHOWN_BY, type TableRow, writePluginTable } from '../plugin-table.js';
import { elementSource, MODULE_FIELDS, type ModuleField, type SourceExtension } from '../source-extension.js';
import type { SourcePackage } from '../source-package.js';
import { listValueContexts, toExtension } from './value-contexts.js';

export const PLUGIN_MODULE = 'umbraco-lit-bridge:plugin';
const ROOT_MODULE = 'umbraco-lit-bridge:root/';
const CONTEXT_MODULE = 'umbraco-lit-bridge:context/';

/** A module that the manifest for 14+ points to. */
export interface Entry {
  readonly extension: SourceExtension;
  readonly field: ModuleField;
  readonly id: string;
}

export const hasRoot = (extension: SourceExtension): boolean =>
  !!(extension.view ?? elementSource(extension));

/** The author's modules, and then those of the contexts that the build adds. */
export function listEntries({ extensions, folder }: SourcePackage): Entry[] {
  const added = listValueContexts(extensions.filter(hasRoot)).map((context): Entry => ({
    extension: toExtension(context, folder),
    field: 'api',
    id: CONTEXT_MODULE + context.module,
  }));
  const declared = extensions.flatMap((extension, index) => {
    const entries: Entry[] = hasRoot(extension)
      ? [{ extension, field: 'element', id: ROOT_MODULE + index }]
      : [];
    for (const field of MODULE_FIELDS) {
      const id = extension.sources[field];
      const isElement = field !== 'api' && id === elementSource(extension);
      if (id && !isElement && !/\.xml$/i.test(id)) entries.push({ extension, field, id });
    }
    return entries;
  });
  return [...declared, ...added];
}

/** The source of one of the modules that the build makes up. */
export function writeModule(id: string, source: SourcePackage): string {
  if (id === PLUGIN_MODULE) return writePluginModule(source);
  if (id.startsWith(CONTEXT_MODULE)) {
    return `import { defineContext } from ${runtimeModule(`hosts/modern/values/${id.slice(CONTEXT_MODULE.length)}`)};
import { plugin } from '${PLUGIN_MODULE}';
export const api = defineContext(plugin);`;
  }
  const { type, alias } = source.extensions[Number(id.slice(ROOT_MODULE.length))]!;
  return `import { defineRoot } from ${runtimeModule(`hosts/modern/extensions/${SHOWN_BY[type]}`)};
import { plugin } from '${PLUGIN_MODULE}';
export const element = defineRoot(plugin, ${JSON.stringify(alias)});`;
}

function writePluginModule({ folder, extensions, legacy }: SourcePackage): string {
  const rows = extensions
    .filter(hasRoot)
    .map((extension): TableRow => ({ extension, load: writeLoad(folder, extension) }));
  if (!legacy) return `export const plugin = ${writePluginTable(folder, rows)};`;

  const { libraries, ...facts } = legacy;
  const loaders = libraries.map(
    (name) => `() => import(${runtimeModule(`compat/angular/optional/${name}`)})`,
  );
  const described = `{ ...${JSON.stringify({ folder, ...facts })}, libraries: [${loaders.join()}] }`;
  return `import { provideAngular } from ${runtimeModule('compat/angular/provide-angular')};
export const plugin = ${writePluginTable(folder, rows, [`provideAngular(${described})`])};`;
}

function writeLoad(folder: string, extension: SourceExtension): string {
  if (!extension.view) return `import(${fileModule(elementSource(extension)!)})`;
  const module = runtimeModule(`compat/angular/extensions/${SHOWN_BY[extension.type]}`);
  return `import(${module}).then(({ defineElement }) => ({ element: defineElement(${JSON.stringify(folder)}, ${JSON.stringify(extension.view)}) }))`;
}
