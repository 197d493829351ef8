import type { SourceExtension } from '../../model/source-extension.js';
import { findObstacle, listReached, type ModuleGraph } from '../classic/reached-modules.js';
import { isRuntimeFile } from '../generated-code.js';

const asksForServices = (id: string): boolean => isRuntimeFile(id) || id.includes('/@lit/context/');

/**
 * Decides which of the bundles' extensions get a root and helpers on 14+. One that was written for 14+ alone, in a
 * bundle that never asks for the services, has nothing to gain from them. It may well count on being Umbraco's own
 * element, so it runs as it is written.
 */
export function markServed(
  extensions: readonly SourceExtension[],
  root: string,
  graph: ModuleGraph,
): SourceExtension[] {
  const withServices = extensions
    .filter(
      ({ contents, sources }) => contents && listReached(Object.values(sources), graph).some(asksForServices),
    )
    .map(({ alias }) => alias);

  return extensions.map((extension) => {
    const { alias, contents, inBundle, isModernOnly, sources } = extension;
    if (contents)
      return { ...extension, contents: { ...contents, usesServices: withServices.includes(alias) } };
    if (!inBundle || inBundle.isMoved || withServices.includes(inBundle.alias)) return extension;
    const isServed = !isModernOnly && !findObstacle(Object.values(sources), root, graph);
    return { ...extension, inBundle: { ...inBundle, isServed } };
  });
}
