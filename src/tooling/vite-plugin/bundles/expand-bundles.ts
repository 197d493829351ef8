import { kindFor } from '../../../kinds/index.js';
import { isAbsent } from '../../model/absent.js';
import type { SourceExtension } from '../../model/source-extension.js';
import { InputError, messageOf } from '../../read/input-error.js';
import type { SourceContext } from '../read-extension.js';
import type { ModuleSource, SandboxGraph } from '../sandbox/sandbox-graph.js';
import { Unknown } from '../sandbox/sandbox.js';
import { findDefinition, listEffects } from './bundle-effects.js';
import { listReexported } from './export-modules.js';
import { type BundleItem, type ReadBundle, readBundle } from './read-bundle.js';
import type { FoundManifest } from './read-manifest.js';
import { toExtension } from './to-extension.js';

/** What the bundles of one build are read with. */
export interface BundleReading {
  readonly context: SourceContext;
  readonly source: ModuleSource;
  readonly graph: SandboxGraph;
  warn(message: string): void;
}

/**
 * The plugin's extensions, and after them those that its bundles export. Nothing in a bundle fails the build, since
 * Umbraco 14+ run it whatever the build makes of it. What 8-13 do not get is named.
 */
export async function expandBundles(
  listed: readonly SourceExtension[],
  reading: BundleReading,
): Promise<SourceExtension[]> {
  const extensions = [...listed];
  for (const [index, bundle] of listed.entries()) {
    if (bundle.type !== 'bundle' || !bundle.sources.js) continue;
    const read = await readFile(bundle.sources.js, reading);
    const own: SourceExtension[] = [];
    let isComplete = true;
    for (const item of read.items) {
      const extension = await readItem(item, bundle, read, [...extensions, ...own], reading);
      if (extension) own.push(extension);
      // An inner bundle is among the extensions only if the build could not read it.
      isComplete &&= !!extension && extension.type !== 'bundle';
    }
    const onlyForModern = own
      .filter(({ type, isModernOnly }) => isModernOnly || isAbsent(kindFor(type).classic))
      .flatMap(({ sources }) => Object.values(sources))
      .flatMap((id) => [id, ...listReexported(id)]);
    extensions[index] = {
      ...bundle,
      contents: {
        isComplete,
        usesServices: false,
        effects: listEffects(read.modules, new Set(onlyForModern)),
      },
    };
    extensions.push(...own);
  }
  return extensions;
}

async function readFile(file: string, { graph, source }: BundleReading): Promise<ReadBundle> {
  try {
    return await readBundle((await source.resolve(file, file)) ?? file, graph, source);
  } catch (error) {
    const found = new Unknown(`the build cannot run it (${messageOf(error)})`);
    return { items: [{ found, place: graph.nameOf(file), isModernOnly: false }], modules: [] };
  }
}

/** An extension that is only partly known is for 14+ alone, where it may still need its helpers. */
async function readItem(
  { found, place, ...item }: BundleItem,
  bundle: SourceExtension,
  { modules }: ReadBundle,
  others: readonly SourceExtension[],
  { context, warn }: BundleReading,
): Promise<SourceExtension | undefined> {
  const isForClassic =
    !bundle.isModernOnly &&
    !item.isModernOnly &&
    (found instanceof Unknown || found.fields['classic'] !== false);
  const leaveOut = (subject: string, reason: string): undefined =>
    void (isForClassic && warn(`Absent on Umbraco 8-13: ${subject}, as ${reason}.`));
  if (found instanceof Unknown)
    return leaveOut(`a part of ${place}`, `it cannot be known at build time: ${found.message}`);

  const { type = 'extension', alias } = found.fields;
  const subject = `${typeof alias === 'string' ? `the ${String(type)} ${alias}` : 'an extension'} in ${place}`;
  const [unknown] = [...found.unknowns, ...findForeignKind(found)];
  if (unknown) leaveOut(subject, `its "${unknown[0]}" cannot be known at build time: ${unknown[1].message}`);
  else if (others.some((other) => other.alias === alias))
    return leaveOut(subject, 'another has the same alias');
  try {
    const extension = await toExtension(withDefinition(found, modules), bundle, context);
    return { ...extension, isModernOnly: !isForClassic || !!unknown };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return unknown ? undefined : leaveOut(subject, error.message.replace(/^.*?, extension .*?: |\.$/g, ''));
  }
}

/** A view's kind may add conditions, and the build has merged only the kinds in the same bundle. */
function findForeignKind({ fields: { type, kind = 'default' } }: FoundManifest): [string, Unknown][] {
  const isView = !isAbsent(kindFor(String(type)).modern.root);
  return isView && kind !== 'default'
    ? [['kind', new Unknown(`the bundle does not define "${String(kind)}"`)]]
    : [];
}

/** An element that is named only by its tag has the module that defines the tag as its source. */
function withDefinition(found: FoundManifest, bundles: ReadBundle['modules']): FoundManifest {
  const { elementName, element, js } = { ...found.fields, ...found.modules } as FoundManifest['fields'];
  const id = typeof elementName === 'string' && !element && !js && findDefinition(elementName, bundles);
  return id ? { ...found, modules: { ...found.modules, element: id } } : found;
}
