import { kindFor, KINDS } from '../../../kinds/index.js';
import { ifPresent } from '../../model/absent.js';
import { browserModules } from '../../model/browser-export.js';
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
  const roots = KINDS.flatMap(({ type, modern }) => {
    const root = ifPresent(modern.root);
    const mayBeNeeded = !contents?.isComplete || own.some((extension) => extension.type === type);
    if (!root || !mayBeNeeded) return [];
    return `${JSON.stringify(type)}: () => import(${fileModule(root.file)}).then(({ ${root.name}: define }) => define)`;
  });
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
    `export const manifests = serveBundle(exported, { ...${JSON.stringify(facts)}, plugin, roots: { ${roots.join()} } });`,
  ].join('\n');
}
