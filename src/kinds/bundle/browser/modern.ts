import type { Extension, Manifest, Plugin } from '../../../hosts/shared/plugin.js';
import { loadOnce } from '../../../services/load-once.js';

type Module = Readonly<Record<string, unknown>>;

/** An extension as a bundle exports it. */
interface Exported extends Manifest {
  readonly element?: unknown;
  readonly js?: unknown;
  readonly api?: unknown;
}

/** What the build has found out about a bundle's extensions. */
export interface BundleFacts {
  /** The aliases of those that it has moved to umbraco-package.json. */
  readonly moved: readonly string[];
  /** Those whose element gets a root. */
  readonly served: readonly { readonly alias: string; readonly valueType: Extension['valueType'] }[];
  /** Whether its code may ask for the services, so that one that the build could not know gets a root too. */
  readonly usesServices: boolean;
}

/** Loads a function, for each type of extension that has one. */
type ByType<Loaded> = Readonly<Record<string, (() => Promise<Loaded>) | undefined>>;

/** A bundle of a plugin, with each kind's `root` and `wrapClass`. */
export interface ServedBundle extends BundleFacts {
  readonly plugin: Plugin;
  readonly roots: ByType<(plugin: Plugin, alias: string) => CustomElementConstructor>;
  readonly wrappers: ByType<(plugin: Plugin, field: 'element' | 'api', module: Module) => unknown>;
}

/**
 * The manifests that a bundle's module exports, with a root around each element. It goes by the real values, so it also
 * serves an extension that the build could not know.
 */
export function serveBundle(exported: Module, bundle: ServedBundle): unknown[] {
  return Object.values(exported)
    .filter((value) => typeof value === 'object')
    .flat()
    .filter((manifest) => !bundle.moved.includes((manifest as Exported | null)?.alias ?? ''))
    .map((manifest) => manifest && serve(manifest as Exported, bundle));
}

function serve(manifest: Exported, bundle: ServedBundle): Exported {
  const { type, js } = manifest;
  if (type !== 'bundle') return withRoot(manifest, bundle) ?? withWrappedClass(manifest, bundle) ?? manifest;
  return isCode(js)
    ? { ...manifest, js: async () => ({ manifests: serveBundle(await load(js), bundle) }) }
    : manifest;
}

function withRoot(
  manifest: Exported,
  { plugin, roots, served, usesServices }: ServedBundle,
): Exported | undefined {
  const { type, alias, js, element = js, elementName } = manifest;
  const loadRoot = roots[type];
  const known = served.find((facts) => facts.alias === alias);
  const isOwn = known ? (element ?? elementName) : usesServices && isCode(element);
  if (!loadRoot || !isOwn) return undefined;
  // Roots and dialogs look their extension up in the plugin's table, which only here gains rows in the browser.
  (plugin.extensions as Extension[]).push({
    manifest,
    valueType: known?.valueType,
    isInBundle: true,
    load: () => load(element),
  });
  return { ...manifest, element: once(async () => ({ element: (await loadRoot())(plugin, alias) })) };
}

function withWrappedClass(manifest: Exported, { plugin, wrappers }: ServedBundle): Exported | undefined {
  const field = manifest.element ? 'element' : 'api';
  const loadWrapper = wrappers[manifest.type];
  if (!loadWrapper || !isCode(manifest[field])) return undefined;
  const wrap = async (): Promise<Module> => {
    const [wrapClass, module] = await Promise.all([loadWrapper(), load(manifest[field])]);
    return { ...module, [field]: wrapClass(plugin, field, module) };
  };
  return { ...manifest, [field]: once(wrap) };
}

/** An address is no code: it names a file that is built already, which does not run through the bridge. */
const isCode = (value: unknown): boolean => Object(value) === value;

/** Umbraco takes a class, a function that loads a module, or from 18 the module itself. */
async function load(given: unknown): Promise<Module> {
  if (typeof given !== 'function') return Object(given);
  return given.prototype ? { default: given } : Object(await given());
}

/** Umbraco loads a module for each use, and each use must get the same class. */
function once(make: () => Promise<Module>): () => Promise<Module> {
  const made = new Map<unknown, Promise<Module>>();
  return () => loadOnce(made, make, make);
}
