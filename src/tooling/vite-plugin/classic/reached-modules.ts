import { existsSync, realpathSync } from 'node:fs';
import { normalizePath } from 'vite';
import { Inexpressible } from '../../model/classic-form.js';
import type { SourceExtension } from '../../model/source-extension.js';
import { InputError } from '../../read/input-error.js';
import { isRuntimeFile } from '../generated-code.js';
import { findUnsupportedImport } from './supported-imports.js';
import { BACKOFFICE, findUmbracoPackage } from './umbraco-package.js';

/** The plugin's modules, as the build for 14+ found them. */
export interface ModuleGraph {
  importsOf(id: string): readonly string[];
  /** A module's JavaScript. One that the build left to the import map has none. */
  codeOf(id: string): string | undefined;
}

/** Some modules, and all that they import. */
export function listReached(sources: readonly string[], { importsOf }: ModuleGraph): string[] {
  const reached = new Set(
    sources.map((file) => (existsSync(file) ? normalizePath(realpathSync(file)) : file)),
  );
  // A set's loop also visits what is added on the way.
  for (const id of reached) importsOf(id).forEach((imported) => reached.add(imported));
  return [...reached];
}

/** Leaves an extension out of Umbraco 8-13 unless they can be given Umbraco's API, and all that its code imports. */
export function requireUmbracoApi({ sources }: SourceExtension, root: string, graph: ModuleGraph): void {
  try {
    findUmbracoPackage(root);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Inexpressible(`it needs ${BACKOFFICE} 17 to be bundled. ${error.message.replace(/\.$/, '')}`);
  }
  for (const id of listReached(Object.values(sources), graph)) {
    if (id.startsWith(BACKOFFICE) || isRuntimeFile(id)) continue;
    const code = graph.codeOf(id);
    if (code === undefined) throw new Inexpressible(`it imports ${id}, and they have no import map`);
    const unsupported = code.includes(BACKOFFICE) && findUnsupportedImport(code);
    if (unsupported) throw new Inexpressible(`${id} imports ${unsupported}, which they cannot be given`);
  }
}
