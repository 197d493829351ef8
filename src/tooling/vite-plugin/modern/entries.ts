import { kindFor } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import type { BrowserExport } from '../../model/browser-export.js';
import type { DefineRoot } from '../../model/modern-form.js';
import {
  MODULE_FIELDS,
  type ModuleField,
  type SourceExtension,
  staysInBundle,
} from '../../model/source-extension.js';
import { fileModule, writeImport } from '../generated-code.js';
import type { SourcePackage } from '../source-package.js';
import { writeBundleModule } from './bundle-module.js';
import { hasOwnElement, listHelpers, toExtension } from './helpers.js';

/** The id of the generated module that has the plugin's table. */
export const PLUGIN_MODULE = 'umbraco-lit-bridge:plugin';

/** A module that the manifest for 14+ points to. */
export interface ModernEntry {
  readonly extension: SourceExtension;
  readonly field: ModuleField;
  /** The author's file, or the id of a generated module. */
  readonly id: string;
  /** The source of a generated module. */
  readonly code?: string;
}

/** What makes the root around an extension's element. Without one, Umbraco loads the author's module itself. */
export function rootOf(extension: SourceExtension): BrowserExport<DefineRoot> | undefined {
  return hasOwnElement(extension) ? ifPresent(kindFor(extension.type).modern.root) : undefined;
}

/** The modules of the author's extensions, and then those of the helpers that the build adds. */
export function listEntries({ extensions, folder }: SourcePackage): ModernEntry[] {
  const helpers = listHelpers(extensions).map((helper): ModernEntry => ({
    extension: toExtension(helper, folder),
    field: 'api',
    id: `umbraco-lit-bridge:helper/${helper.name}`,
    code: writeDefinition(helper.api, 'export const api = define(plugin);'),
  }));
  const own = extensions.flatMap((extension, index): ModernEntry[] => {
    if (staysInBundle(extension)) return [];
    if (!extension.contents) return listOwnEntries(extension, index);
    const code = writeBundleModule(extension, extensions, PLUGIN_MODULE);
    return [{ extension, field: 'js', id: `umbraco-lit-bridge:bundle/${index}`, code }];
  });
  return [...own, ...helpers];
}

function listOwnEntries(extension: SourceExtension, index: number): ModernEntry[] {
  const entries: ModernEntry[] = [];
  const root = rootOf(extension);
  if (root) {
    const code = writeDefinition(
      root,
      `export const element = define(plugin, ${JSON.stringify(extension.alias)});`,
    );
    entries.push({ extension, field: 'element', id: `umbraco-lit-bridge:root/${index}`, code });
  }
  for (const field of MODULE_FIELDS) {
    const id = extension.sources[field];
    const isInRoot = !!root && field !== 'api' && id === extension.elementFile;
    if (id && !isInRoot && !/\.xml$/i.test(id))
      entries.push(withWrappedClass({ extension, field, id }, index));
  }
  return entries;
}

/** The entry itself, unless its kind stands between Umbraco and its class. */
function withWrappedClass(entry: ModernEntry, index: number): ModernEntry {
  const { extension, field, id } = entry;
  const { wrapClass } = kindFor(extension.type).modern;
  if (!wrapClass || field !== (extension.sources.element ? 'element' : 'api')) return entry;
  const statements = [
    `import * as module from ${fileModule(id)};`,
    `export * from ${fileModule(id)};`,
    `export const ${field} = define(plugin, '${field}', module);`,
  ];
  const code = writeDefinition(wrapClass, statements.join('\n'));
  return { ...entry, id: `umbraco-lit-bridge:root/${index}`, code };
}

const writeDefinition = (define: BrowserExport, statement: string): string =>
  [writeImport(define, 'define'), `import { plugin } from '${PLUGIN_MODULE}';`, statement].join('\n');
