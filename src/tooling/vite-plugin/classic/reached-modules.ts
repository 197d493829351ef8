import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { normalizePath, type Rolldown } from 'vite';
import { Inexpressible } from '../../model/classic-form.js';
import type { SourceExtension } from '../../model/source-extension.js';
import { InputError } from '../../read/input-error.js';
import { isExportModule } from '../bundles/export-modules.js';
import { isRuntimeFile } from '../generated-code.js';
import { findUnsupportedImport } from './supported-imports.js';
import { awaitsAtTop } from './top-level-await.js';
import { BACKOFFICE, findUmbracoPackage } from './umbraco-package.js';

/** The plugin's modules, as the build for 14+ found them. */
export interface ModuleGraph {
  importsOf(id: string): readonly string[];
  /** A module's JavaScript. One that the build left to the import map has none. */
  codeOf(id: string): string | undefined;
}

/** The modules that a build has loaded so far. */
export function graphOf(build: Rolldown.PluginContext): ModuleGraph {
  return {
    importsOf(id) {
      const { importedIds = [], dynamicallyImportedIds = [] } = build.getModuleInfo(id) ?? {};
      return [...importedIds, ...dynamicallyImportedIds];
    },
    codeOf: (id) => build.getModuleInfo(id)?.code ?? undefined,
  };
}

/** The modules that an extension names, also in its `meta`. */
export const listModules = ({ sources, inBundle }: SourceExtension): string[] => [
  ...Object.values(sources),
  ...(inBundle?.values.map(({ module }) => module) ?? []),
];

/** Some modules, and all that they import. */
export function listReached(sources: readonly string[], { importsOf }: ModuleGraph): string[] {
  const reached = new Set(
    sources.map((file) => (isAbsolute(file) && existsSync(file) ? normalizePath(realpathSync(file)) : file)),
  );
  // A set's loop also visits what is added on the way.
  for (const id of reached) importsOf(id).forEach((imported) => reached.add(imported));
  return [...reached];
}

/** Whether some modules use Umbraco's API. */
export const reachesUmbraco = (sources: readonly string[], graph: ModuleGraph): boolean =>
  listReached(sources, graph).some((id) => id.startsWith(BACKOFFICE) && !id.endsWith('/external/uui'));

/** Why Umbraco 8-13 cannot be given all that some modules import, if they cannot. */
export function findObstacle(
  sources: readonly string[],
  root: string,
  graph: ModuleGraph,
): string | undefined {
  const missing = reachesUmbraco(sources, graph) && findPackageObstacle(root);
  if (missing) return missing;
  for (const id of listReached(sources, graph)) {
    if (id.startsWith(BACKOFFICE) || isRuntimeFile(id)) continue;
    const code = graph.codeOf(id);
    if (code === undefined) return `it imports ${id}, and they have no import map`;
    const unsupported = code.includes(BACKOFFICE) && findUnsupportedImport(code, root);
    if (unsupported)
      return `${isExportModule(id) ? 'its manifest' : id} imports ${unsupported}, which they cannot be given`;
  }
  return undefined;
}

function findPackageObstacle(root: string): string | undefined {
  try {
    return void findUmbracoPackage(root);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `it needs ${BACKOFFICE} 17 to be bundled. ${error.message.replace(/\.$/, '')}`;
  }
}

/** Leaves an extension out of Umbraco 8-13 unless they can be given all that its code imports. */
export function requireImports(extension: SourceExtension, root: string, graph: ModuleGraph): void {
  const obstacle =
    (extension.apiFile && findPackageObstacle(root)) || findObstacle(listModules(extension), root, graph);
  if (obstacle) throw new Inexpressible(obstacle);
}

/** The same, for an extension that needs Umbraco's API whether or not its own code imports it. */
export function requireUmbracoApi(extension: SourceExtension, root: string, graph: ModuleGraph): void {
  const obstacle = findPackageObstacle(root);
  if (obstacle) throw new Inexpressible(obstacle);
  requireImports(extension, root, graph);
  const waiting = listReached(Object.values(extension.sources), graph).find((id) =>
    awaitsAtTop(graph.codeOf(id) ?? ''),
  );
  if (waiting)
    throw new Inexpressible(`${waiting} has an "await" outside any function, which their script cannot have`);
}
