import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { ResolvedConfig, Rolldown } from 'vite';
import { isEntryPoint } from '../../../kinds/entry-point/kind.js';
import type { SourceExtension } from '../../model/source-extension.js';
import { parseJson } from '../../read/json.js';
import { graphOf, listModules, listReached, type ModuleGraph } from '../classic/reached-modules.js';
import type { SourceContext } from '../read-extension.js';
import { hideUnknownParts } from '../sandbox/partial-values.js';
import { type ModuleSource, SandboxGraph } from '../sandbox/sandbox-graph.js';
import { Sandbox, Unknown } from '../sandbox/sandbox.js';
import { type BundleReading, expandBundles } from './expand-bundles.js';
import { markServed } from './mark-served.js';
import { followRegistryCalls } from './registry-calls.js';

/** Reads the bundles through a build, so that the author's aliases, plugins and `define` apply to them. */
export async function expandBundlesIn(
  build: Rolldown.PluginContext,
  config: ResolvedConfig,
  listed: readonly SourceExtension[],
  context: SourceContext,
): Promise<SourceExtension[]> {
  if (!listed.some((extension) => extension.type === 'bundle' || isEntryPoint(extension))) return [...listed];
  const source: ModuleSource = {
    resolve: async (specifier, importer) =>
      specifier.startsWith('\0') ? specifier : (await build.resolve(specifier, importer))?.id,
    compile: async (id) => (await build.load({ id })).code ?? '',
  };
  const reading: BundleReading = {
    context,
    source,
    graph: createGraph(config),
    warn: (message) => config.logger.warn(message),
  };
  const extensions = await followRegistryCalls(await expandBundles(listed, reading), reading);
  const graph = await loadAll(
    build,
    extensions.filter(({ contents, inBundle }) => contents ?? inBundle).flatMap(listModules),
  );
  return markServed(extensions, config.root, graph);
}

/** An id that is neither generated nor a file is left to the browser. A language file is no module. */
const isLoadable = (id: string): boolean =>
  id.startsWith('\0') || (isAbsolute(id) && !/\.xml$/i.test(id) && existsSync(id.replace(/\?.*/, '')));

/** Loads some modules and all that they import, which the build would otherwise do later, or never. */
async function loadAll(build: Rolldown.PluginContext, modules: readonly string[]): Promise<ModuleGraph> {
  const graph = graphOf(build);
  const loaded = new Set<string>();
  for (;;) {
    const next = listReached(modules, graph).filter((id) => !loaded.has(id) && isLoadable(id));
    if (next.length === 0) return graph;
    for (const id of next) loaded.add(id);
    // The build reports a module that fails by itself.
    await Promise.allSettled(next.map((id) => build.load({ id, resolveDependencies: true })));
  }
}

function createGraph({ root, env, define = {} }: ResolvedConfig): SandboxGraph {
  const sandbox = new Sandbox();
  const definedEnv: Record<string, unknown> = { ...env, SSR: false };
  for (const [name, given] of Object.entries(define)) {
    const value = typeof given === 'string' ? parseDefinition(name, given) : given;
    const [, key] = /^import\.meta\.env\.(\w+)$/.exec(name) ?? [];
    if (key) definedEnv[key] = value;
    else sandbox.constants.set(name, value);
  }
  return new SandboxGraph(root, sandbox, hideUnknownParts(sandbox, definedEnv));
}

/** A text in `define` is an expression, which the build knows only if it is plain data. */
function parseDefinition(name: string, expression: string): unknown {
  try {
    return parseJson(expression, name);
  } catch {
    return new Unknown(`${name} is defined as ${expression}`);
  }
}
