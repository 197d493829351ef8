import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import type { SourceExtension } from './source-extension.js';

/** One of this package's browser modules, as a string literal for an import in generated code. */
export const runtimeModule = (path: string): string =>
  fileModule(fileURLToPath(new URL(`../../${path}.js`, import.meta.url)));

export const isRuntimeFile = (file: string): boolean =>
  file.startsWith(normalizePath(fileURLToPath(new URL('../..', import.meta.url))));

export const fileModule = (file: string): string => JSON.stringify(normalizePath(file));

/** The module in each host's `extensions` folder that shows a kind of extension. */
export const SHOWN_BY: Readonly<Record<string, string>> = {
  dashboard: 'view',
  section: 'view',
  workspaceView: 'view',
  propertyEditorUi: 'property-editor',
  modal: 'modal',
};

export interface TableRow {
  readonly extension: SourceExtension;
  /** An expression for the promise of the extension's module. */
  readonly load: string;
  readonly show?: readonly string[];
}

/** The source of the `Plugin` object that the hosts are given. */
export function writePluginTable(
  name: string,
  rows: readonly TableRow[],
  features: readonly string[] = [],
): string {
  const extensions = rows.map(({ extension: { manifest }, load, show }) => {
    const { type, alias, name, elementName, meta } = manifest;
    return `{ manifest: ${JSON.stringify({ type, alias, name, elementName, meta })}, ${show ? `show: ${JSON.stringify(show)}, ` : ''}load: () => ${load} }`;
  });
  return `{ name: ${JSON.stringify(name)}, extensions: [${extensions.join(',\n')}], features: [${features.join()}] }`;
}
