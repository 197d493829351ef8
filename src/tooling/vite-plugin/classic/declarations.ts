import { kindFor } from '../../../kinds/index.js';
import { isAbsent } from '../../model/absent.js';
import { type ClassicBuilder, Inexpressible } from '../../model/classic-form.js';
import type { SourceExtension } from '../../model/source-extension.js';
import { type EntryList, findEntryFault } from '../../read/classic-faults.js';
import { InputError } from '../../read/input-error.js';
import type { SourcePackage } from '../source-package.js';
import { classicSource } from './entry.js';

/** The lists of extensions in a package.manifest. */
export type ManifestLists = Partial<Record<EntryList, object[]>>;

/**
 * Lets each extension's kind translate it for Umbraco 8-13, and warns of those that are left out. `requireImports` is
 * asked about each extension of a bundle, whose code may have been written for 14+ alone.
 */
export function declareExtensions(
  { file, extensions }: SourcePackage,
  given: Omit<ClassicBuilder, 'extensions' | 'addEntry' | 'isDeclared'>,
  requireImports: (extension: SourceExtension) => void,
): ManifestLists {
  const lists: ManifestLists = { sections: [], dashboards: [], contentApps: [], propertyEditors: [] };
  const builder: ClassicBuilder = {
    ...given,
    extensions,
    isDeclared,
    addEntry(list, { alias, inBundle }, entry) {
      const fault = findEntryFault(list, entry, 'classic');
      if (fault && inBundle) throw new Inexpressible(fault);
      if (fault)
        throw new InputError(
          `${file}, extension "${alias}": ${fault}. Umbraco 8-13 cannot read it as it is.`,
        );
      (lists[list] ??= []).push(entry);
    },
  };

  /** Why each extension that has been tried is absent, if it is. */
  const absences = new Map<SourceExtension, string | undefined>();
  function isDeclared(extension: SourceExtension): boolean {
    if (extension.isModernOnly) return false;
    if (absences.has(extension)) return !absences.get(extension);
    try {
      declareExtension(extension, builder, requireImports);
      absences.set(extension, undefined);
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      absences.set(extension, error.message);
    }
    return !absences.get(extension);
  }

  const heaviestFirst = extensions.toSorted((a, b) => b.weight - a.weight);
  // Sections go first, since one that a menu item asked after would lose its place in their list.
  heaviestFirst.filter(({ type }) => type === 'section').forEach(isDeclared);
  for (const extension of heaviestFirst) {
    const { type, alias, isModernOnly } = extension;
    if (!isModernOnly && !isDeclared(extension))
      builder.warn(`Absent on Umbraco 8-13: the ${type} ${alias}, as ${absences.get(extension)}.`);
  }
  return lists;
}

function declareExtension(
  extension: SourceExtension,
  builder: ClassicBuilder,
  requireImports: (extension: SourceExtension) => void,
): void {
  const { type, alias, view, manifest } = extension;
  const { classic, validation } = kindFor(type);
  if (isAbsent(classic)) throw new Inexpressible(classic.absentBecause);
  const needsCode = validation.element === 'required' || validation.api === 'required';
  if (needsCode && !view && !classicSource(extension))
    throw new Inexpressible('its code is not a source file');
  if (extension.inBundle) requireImports(extension);
  classic.declare(extension, builder);
  if (manifest['overwrites']) builder.warn(`On Umbraco 8-13, ${alias} appears beside what it overwrites.`);
}
