import type { Extension } from '../../hosts/shared/plugin.js';
import { kindFor } from '../../kinds/index.js';
import { ifPresent } from '../model/absent.js';
import type { SourceExtension } from '../model/source-extension.js';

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

/** The source of the `Plugin` object that the hosts are given. */
export function writePluginTable(
  name: string,
  rows: readonly TableRow[],
  features: readonly string[] = [],
): string {
  const extensions = rows.map(({ extension, load, loadApi, show, livesIn, details }) => {
    const { type, alias, name, elementName, meta } = extension.manifest;
    const facts: Record<keyof Omit<Extension, 'load' | 'loadApi'>, unknown> = {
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
    return `{ ...${JSON.stringify(facts)}, load: () => ${load}${loadApi ? `, loadApi: () => ${loadApi}` : ''} }`;
  });
  return `{ name: ${JSON.stringify(name)}, extensions: [${extensions.join(',\n')}], features: [${features.join()}] }`;
}
