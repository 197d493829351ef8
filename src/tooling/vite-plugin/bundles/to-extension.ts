import { kindFor } from '../../../kinds/index.js';
import { MODULE_FIELDS, type SourceExtension } from '../../model/source-extension.js';
import { readExtension, type SourceContext } from '../read-extension.js';
import type { FoundManifest } from './read-manifest.js';

/** Umbraco's own types for which the build writes entries, and which work as they are in a bundle all the same. */
const WORKS_AS_WRITTEN = ['localization', 'blockEditorCustomView'];

/** Checks a bundle's manifest as it would an entry of umbraco-package.json. A fault is an `InputError`. */
export async function toExtension(
  { fields, modules, values, unknowns }: FoundManifest,
  bundle: SourceExtension,
  context: SourceContext,
): Promise<SourceExtension> {
  // Each module gets a path that no file has, under which it is found again.
  const paths = new Map(Object.entries(modules).map(([field, id]) => [`<${field}>`, id]));
  const entry = {
    ...fields,
    ...Object.fromEntries(Object.keys(modules).map((field) => [field, `<${field}>`])),
  };
  const extension = await readExtension(entry, 0, {
    ...context,
    locate: async (path) => paths.get(path) ?? context.locate(path),
  });

  const hasPath =
    !!extension.view || MODULE_FIELDS.some((field) => extension.sources[field] && !modules[field]);
  const isData = unknowns.size === 0 && values.length === 0;
  const isMoved = isData && (hasPath || needsTranslation(extension));
  return { ...extension, inBundle: { alias: bundle.alias, isMoved, isServed: true, values } };
}

/** Whether an extension has a type or a condition of the bridge's own, which Umbraco would not understand. */
function needsTranslation(extension: SourceExtension): boolean {
  const { entries, helpers } = kindFor(extension.type).modern;
  return (
    (entries !== 'as-written' && !WORKS_AS_WRITTEN.includes(extension.type)) ||
    helpers.some(({ type, isNeededBy }) => type === 'condition' && isNeededBy(extension))
  );
}
