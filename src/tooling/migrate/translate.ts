import { kindFor, OLD_KINDS, type OldKind } from '../../kinds/index.js';
import { ADMIN_ONLY } from '../../kinds/shared/conditions.js';
import { DECLARED_IN_CSHARP } from '../../kinds/shared/parts.js';
import { isAbsent } from '../model/absent.js';
import type { OldEntry, Origin } from '../model/declarations.js';
import type { Translation, WrappedExtension } from '../model/translation.js';
import { coreViewName } from '../read/core-views.js';
import type { OldPaths } from './old-paths.js';

/** A declared view that 14+ will not show. */
export interface AbsentView extends Origin {
  readonly type: string;
  readonly alias: string;
  /** A path in the plugin's folder, or a URL that leads to none. */
  readonly view: string;
  readonly reason: string;
}

/** What an old plugin has on Umbraco 14+, and what it lacks there. */
export interface Translated {
  readonly extensions: WrappedExtension[];
  readonly absent: AbsentView[];
}

type Given = Pick<Translation, 'declared' | 'files' | 'labelOf'> & { readonly paths: OldPaths };

/** Translates what a plugin declares for 8-13 into extensions, from which the build derives the same again. */
export function translateEntries(given: Given): Translated {
  const result: Translated = { extensions: [], absent: [] };
  const stored = OLD_KINDS.filter(({ form }) => form.isAliasStored);
  const others = OLD_KINDS.filter(({ form }) => !form.isAliasStored);
  for (const kind of [...stored, ...others]) {
    for (const entry of given.declared.entriesOf(kind.form))
      kind.form.translate(entry, createTranslation(kind, entry, given, result));
  }
  return result;
}

function createTranslation(
  { type, form }: OldKind,
  entry: OldEntry,
  given: Given,
  { extensions, absent }: Translated,
): Translation {
  const { declared, files } = given;

  function add(extension: WrappedExtension, { from, place }: Origin = entry): string {
    // Each kind had its own aliases on 8-13, and on 14+ they share them.
    let { alias } = extension;
    for (let count = 2; extensions.some((other) => other.alias === alias); count++)
      alias = `${extension.alias}.${count}`;
    extensions.push({ ...extension, alias });
    const staysInCSharp =
      extension.classic?.['inCSharp'] || kindFor(extension.type).classic === DECLARED_IN_CSHARP;
    if (from === 'csharp' && !staysInCSharp)
      declared.note(
        `The new package.manifest declares ${extension.alias}. On 8-13, remove it from C# or it is there twice.`,
        place,
      );
    if (extension.conditions?.includes(ADMIN_ONLY))
      declared.note(
        `${alias} is for administrators. Umbraco 14 lacks that condition and hides it; 15+ have it.`,
        place,
      );
    return alias;
  }

  function leaveOut(view: string, reason: string): void {
    const { alias, from, place, written } = entry;
    if (written && !isAbsent(form.inManifest)) declared.keepOnClassic(form.inManifest.list, written);
    declared.note(`The ${form.noun} ${alias} is left out on 14+: ${reason}.`, place);
    absent.push({ type, alias, view, reason, from, place });
  }

  function requireView(url: string): string | undefined {
    const view = files.locate(url);
    if (view && /\.html$/i.test(view)) return view;
    const isCore = !view && !/^[\w-]+\.html$/i.test(url) && coreViewName(url);
    const fault = isCore
      ? "is one of Umbraco's own"
      : (given.paths.explain(url) ?? "is not an .html file in the plugin's folder");
    leaveOut(url, `its view, ${url}, ${fault}`);
    return undefined;
  }

  const isOtherKind = (view: string): boolean =>
    OLD_KINDS.filter((other) => other.form !== form).some(({ form: other }) =>
      declared.entriesOf(other).some((each) => files.locate(other.viewOf(each) ?? '') === view),
    );

  const note = (message: string): void => declared.note(message, entry.place);
  return { ...given, extensions, add, isOtherKind, leaveOut, requireView, note };
}
