import { kindFor, KINDS } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import { type BrowserExport, browserModules } from '../../model/browser-export.js';
import type { ModernForm } from '../../model/modern-form.js';
import { type SourceExtension, staysInBundle } from '../../model/source-extension.js';
import { fileModule, writeImport } from '../generated-code.js';
import { hasOwnElement } from './helpers.js';

const browser = browserModules<{
  '../../../kinds/bundle/browser/modern.js': typeof import('../../../kinds/bundle/browser/modern.js');
}>(import.meta.url);

type BundleFacts = import('../../../kinds/bundle/browser/modern.js').BundleFacts;

/** The source of the module that Umbraco 14+ load for a bundle. It runs the author's, and adds the roots. */
export function writeBundleModule(
  { alias, sources, contents }: SourceExtension,
  extensions: readonly SourceExtension[],
  pluginModule: string,
): string {
  const own = extensions.filter(({ inBundle }) => inBundle?.alias === alias);
  const served = own.filter((extension) => extension.inBundle?.isServed && staysInBundle(extension));
  const { usesServices = false, isComplete } = contents ?? {};
  const mayHave = (type: string): boolean =>
    (usesServices && !isComplete) || served.some((extension) => extension.type === type);
  const kinds = KINDS.filter(({ type }) => mayHave(type));
  const loaders = (pick: (form: ModernForm) => BrowserExport | undefined): string[] =>
    kinds.flatMap(({ type, modern }) => {
      const { file, name } = pick(modern) ?? {};
      return file
        ? `${JSON.stringify(type)}: () => import(${fileModule(file)}).then(({ ${name}: found }) => found)`
        : [];
    });
  const roots = loaders(({ root }) => ifPresent(root));
  const wrappers = loaders(({ wrapClass }) => (usesServices ? wrapClass : undefined));

  const facts: BundleFacts = {
    usesServices,
    moved: own.filter((extension) => !staysInBundle(extension)).map((extension) => extension.alias),
    served: served.filter(hasOwnElement).map((extension) => ({
      alias: extension.alias,
      valueType: ifPresent(kindFor(extension.type).modern.values)?.typeOf(extension),
    })),
  };
  return [
    `import * as exported from ${fileModule(sources.js!)};`,
    `import { plugin } from '${pluginModule}';`,
    writeImport(browser('../../../kinds/bundle/browser/modern.js', 'serveBundle'), 'serveBundle'),
    `export const manifests = serveBundle(exported, { ...${JSON.stringify(facts)}, plugin, roots: { ${roots.join()} }, wrappers: { ${wrappers.join()} } });`,
  ].join('\n');
}
