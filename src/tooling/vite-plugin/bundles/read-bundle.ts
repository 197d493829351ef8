import { isReference, itemsOf } from '../sandbox/partial-values.js';
import type { ModuleSource, SandboxGraph } from '../sandbox/sandbox-graph.js';
import type { SandboxModule } from '../sandbox/sandbox-module.js';
import { Unknown } from '../sandbox/sandbox.js';
import { type FoundManifest, readManifest, withKind } from './read-manifest.js';
import { ModuleTracer } from './trace-module.js';

/** A manifest, or a part of a bundle that might be any number of them. */
export interface BundleItem {
  readonly found: FoundManifest | Unknown;
  /** Such as `the export "manifests" of src/manifests.ts`. */
  readonly place: string;
  /** Whether a bundle around it has `classic: false`. */
  readonly isModernOnly: boolean;
}

/** All that a bundle exports, also through the bundles in it. */
export interface ReadBundle {
  readonly items: BundleItem[];
  /** The module of each of those bundles. */
  readonly modules: SandboxModule[];
}

/** Runs a bundle's module in the sandbox, and takes its exports as Umbraco does: each list's items, and each object. */
export async function readBundle(id: string, graph: SandboxGraph, source: ModuleSource): Promise<ReadBundle> {
  const { sandbox } = graph;
  const tracer = new ModuleTracer(graph, source);
  const read: ReadBundle = { items: [], modules: [] };
  const seen = new Set<object>();
  const kinds = new Map<string, FoundManifest>();

  async function addModule(id: string, isModernOnly: boolean): Promise<void> {
    const module = await graph.run(id, source);
    if (read.modules.includes(module)) return;
    read.modules.push(module);
    const exports = module
      .listExports()
      .map((name): [string, unknown] => [name, sandbox.attempt(() => module.readExport(name))]);
    for (const specifier of module.outline.stars.filter((from) => !graph.module(from, module)))
      exports.push(['*', new Unknown(`the build cannot run ${specifier}`)]);

    for (const [name, value] of exports) {
      const place = `the export "${name}" of ${graph.nameOf(id)}`;
      for (const item of Array.isArray(value) ? itemsOf(sandbox, value) : [value]) {
        if (item instanceof Unknown) read.items.push({ found: item, place, isModernOnly });
        else if (item && typeof item === 'object' && !seen.has(item))
          await addObject(item, place, isModernOnly);
      }
    }
  }

  async function addObject(object: object, place: string, isModernOnly: boolean): Promise<void> {
    seen.add(object);
    const field = (key: string): unknown => sandbox.attempt(() => Reflect.get(object, key));
    const type = field('type');
    // A bundle may also export tokens and tables of constants.
    if (type === undefined) return;
    if (type === 'kind') {
      const [matchType, matchKind, manifest] = ['matchType', 'matchKind', 'manifest'].map(field);
      const unknown = [matchType, matchKind, manifest].find((part) => part instanceof Unknown);
      if (unknown) read.items.push({ found: unknown, place, isModernOnly });
      else if (isReference(manifest))
        kinds.set(`${String(matchType)} ${String(matchKind)}`, await readManifest(manifest, sandbox, tracer));
      return;
    }
    const found = await readManifest(object, sandbox, tracer);
    if (type === 'localization' && found.modules.js) await addTexts(found, found.modules.js);
    const inner = type === 'bundle' && found.modules.js;
    if (inner) await addModule(inner, isModernOnly || found.fields['classic'] === false);
    else read.items.push({ found, place, isModernOnly });
  }

  /** Moves the texts of a localization's module into its `meta`. */
  async function addTexts(found: FoundManifest, id: string): Promise<void> {
    const module = await graph.run(id, source);
    const localizations = sandbox.attempt(() => module.readExport('default'));
    const loaded = await readManifest({ meta: { localizations } }, sandbox, tracer);
    const areasOf = ({ fields }: FoundManifest): Record<string, object> =>
      Object(Object(fields['meta']).localizations);
    const areas = areasOf(found);
    for (const [area, texts] of Object.entries(areasOf(loaded))) areas[area] = { ...areas[area], ...texts };
    found.fields['meta'] = { ...Object(found.fields['meta']), localizations: areas };
    loaded.unknowns.forEach((unknown, path) => found.unknowns.set(path, unknown));
    delete found.modules.js;
  }

  await addModule(id, false);
  const items = read.items.map((item) => {
    const { found } = item;
    const kind =
      found instanceof Unknown ? undefined : kinds.get(`${found.fields['type']} ${found.fields['kind']}`);
    return kind ? { ...item, found: withKind(found as FoundManifest, kind) } : item;
  });
  return { ...read, items };
}
