import { kindFor, KINDS } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import { type BrowserExport, browserModules } from '../../model/browser-export.js';
import type { ModernForm } from '../../model/modern-form.js';
import type { SourceExtension } from '../../model/source-extension.js';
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
  const listLoaders = (pick: (form: ModernForm) => BrowserExport | undefined): string[] =>
    KINDS.flatMap(({ type, modern }) => {
      const part = pick(modern);
      const mayBeNeeded = !contents?.isComplete || own.some((extension) => extension.type === type);
      if (!part || !mayBeNeeded) return [];
      return `${JSON.stringify(type)}: () => import(${fileModule(part.file)}).then(({ ${part.name}: define }) => define)`;
    });
  const roots = listLoaders(({ root }) => ifPresent(root));
  const wrappers = listLoaders(({ wrapClass }) => wrapClass);
  const facts: BundleFacts = {
    moved: own.filter(({ inBundle }) => inBundle?.isMoved).map((extension) => extension.alias),
    ownTags: own
      .filter(hasOwnElement)
      .flatMap(({ manifest }) => (manifest['elementName'] as string | undefined) ?? []),
    valueTypes: Object.fromEntries(
      own.map((extension) => [
        extension.alias,
        ifPresent(kindFor(extension.type).modern.values)?.typeOf(extension),
      ]),
    ),
  };
  return [
    `import * as exported from ${fileModule(sources.js!)};`,
    `import { plugin } from '${pluginModule}';`,
    writeImport(browser('../../../kinds/bundle/browser/modern.js', 'serveBundle'), 'serveBundle'),
    `export const manifests = serveBundle(exported, { ...${JSON.stringify(facts)}, plugin, roots: { ${roots.join()} }, wrappers: { ${wrappers.join()} } });`,
  ].join('\n');
}
