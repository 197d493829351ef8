import type { Extension } from '../../hosts/shared/plugin.js';
import { kindFor } from '../../kinds/index.js';
import { ifPresent } from '../model/absent.js';
import { ImportedValue, type SourceExtension } from '../model/source-extension.js';
import { isRecord } from '../read/json.js';

/** One extension in the table that the hosts are given. */
export interface TableRow {
  readonly extension: SourceExtension;
  /** An expression for the promise of the extension's module. */
  readonly load: string;
  /** The same for its `api`, if that is another module. */
  readonly loadApi?: string;
  readonly details?: Extension['details'];
  readonly show?: Extension['show'];
  readonly livesIn?: Extension['livesIn'];
}

/** The source of the `Plugin` object that the hosts are given. `nameOf` imports a value in a `meta`. */
export function writePluginTable(
  name: string,
  rows: readonly TableRow[],
  features: readonly string[] = [],
  nameOf: (value: ImportedValue) => string = () => 'undefined',
): string {
  const extensions = rows.map(({ extension, load, loadApi, show, livesIn, details }) => {
    const { type, alias, name, elementName, meta } = extension.manifest;
    const facts: Record<keyof Omit<Extension, 'isInBundle' | 'load' | 'loadApi'>, unknown> = {
      manifest: { type, alias, name, elementName, meta },
      show,
      livesIn,
      details,
      valueType: ifPresent(kindFor(extension.type).modern.values)?.typeOf(extension),
      angular: extension.view && {
        defaultConfig: extension.classic['defaultConfig'],
        isInCSharp: extension.isInCSharp,
      },
    };
    return `{ ...${writeValue(facts, nameOf)}, load: () => ${load}${loadApi ? `, loadApi: () => ${loadApi}` : ''} }`;
  });
  return `{ name: ${JSON.stringify(name)}, extensions: [${extensions.join(',\n')}], features: [${features.join()}] }`;
}

/** Data as source code. */
function writeValue(value: unknown, nameOf: (value: ImportedValue) => string): string {
  if (value instanceof ImportedValue) return nameOf(value);
  if (Array.isArray(value)) return `[${value.map((item) => writeValue(item, nameOf)).join()}]`;
  if (!isRecord(value)) return JSON.stringify(value) ?? 'undefined';
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([key, field]) => `${JSON.stringify(key)}:${writeValue(field, nameOf)}`).join()}}`;
}
