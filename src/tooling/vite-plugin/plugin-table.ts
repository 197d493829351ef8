import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';
import { VALUE_TYPES } from '../../services/values/value-types.js';
import { isRecord } from '../read/json.js';
import { type SourceExtension, withCamelKeys } from './source-extension.js';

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

/** A property editor's value type on 8-13. That of an editor with a schema of its own is known only if it says so. */
export function valueTypeOf({ type, meta, classic }: SourceExtension): string | undefined {
  const schema = meta['propertyEditorSchemaAlias'];
  if (type !== 'propertyEditorUi' || typeof schema !== 'string') return undefined;
  const declared = isRecord(classic['editor']) && withCamelKeys(classic['editor'])['valueType'];
  return VALUE_TYPES[schema] ?? (typeof declared === 'string' ? declared.toUpperCase() : undefined);
}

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
  const extensions = rows.map(({ extension, load, show }) => {
    const { type, alias, name, elementName, meta } = extension.manifest;
    const facts = {
      manifest: { type, alias, name, elementName, meta },
      show,
      valueType: valueTypeOf(extension),
      angular: extension.view && {
        defaultConfig: extension.classic['defaultConfig'],
        isInCSharp: extension.isInCSharp,
      },
    };
    return `{ ...${JSON.stringify(facts)}, load: () => ${load} }`;
  });
  return `{ name: ${JSON.stringify(name)}, extensions: [${extensions.join(',\n')}], features: [${features.join()}] }`;
}
