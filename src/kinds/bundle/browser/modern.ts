import type { Extension, Manifest, Plugin } from '../../../hosts/shared/plugin.js';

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
  /** The tags that the bundle's own modules define. */
  readonly ownTags: readonly string[];
  /** The value types of its property editors, by their aliases. */
  readonly valueTypes: Readonly<Record<string, Extension['valueType']>>;
}

/** A bundle of a plugin, with what makes the root of each type of extension that has one. */
export interface ServedBundle extends BundleFacts {
  readonly plugin: Plugin;
  readonly roots: Readonly<
    Record<string, () => Promise<(plugin: Plugin, alias: string) => CustomElementConstructor>>
  >;
  /** For each type that has no root, what stands between Umbraco and the author's class. */
  readonly wrappers: Readonly<
    Record<string, () => Promise<(plugin: Plugin, field: 'element' | 'api', module: Module) => unknown>>
  >;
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
  const { type, alias, js, element = js, elementName = '' } = manifest;
  const { plugin, roots, ownTags, valueTypes } = bundle;
  if (type === 'bundle' && isCode(js))
    return { ...manifest, js: async () => ({ manifests: serveBundle(await load(js), bundle) }) };

  if (Object.hasOwn(bundle.wrappers, type)) return wrapClass(manifest, bundle);

  // An address names a file that is built already, which does not run through the bridge.
  const isOwn = element ? isCode(element) : ownTags.includes(elementName);
  if (!isOwn || !Object.hasOwn(roots, type)) return manifest;
  // Roots and dialogs look their extension up in the plugin's table, which only here gains rows in the browser.
  (plugin.extensions as Extension[]).push({
    manifest,
    valueType: valueTypes[alias],
    load: () => load(element),
  });
  let root: Promise<CustomElementConstructor> | undefined;
  const defineRoot = async (): Promise<CustomElementConstructor> => (await roots[type]!())(plugin, alias);
  return { ...manifest, element: async () => ({ element: await (root ??= defineRoot()) }) };
}

function wrapClass(manifest: Exported, { plugin, wrappers }: ServedBundle): Exported {
  const field = manifest.element ? 'element' : 'api';
  if (!isCode(manifest[field])) return manifest;
  async function loadWrapped(): Promise<Module> {
    const [module, wrap] = await Promise.all([load(manifest[field]), wrappers[manifest.type]!()]);
    // `load` calls any class that is given outright the element.
    return { ...module, [field]: wrap(plugin, field, { default: module['element'], ...module }) };
  }
  let wrapped: Promise<Module> | undefined;
  return { ...manifest, [field]: () => (wrapped ??= loadWrapped()) };
}

const isCode = (value: unknown): boolean => Object(value) === value;

/** Umbraco takes a class, a function that loads a module, or from 18 the module itself. */
async function load(given: unknown): Promise<Module> {
  if (typeof given !== 'function') return Object(given);
  return given.prototype ? { element: given } : Object(await given());
}
