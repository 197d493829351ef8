import { absent } from '../../tooling/model/absent.js';
import type { Declarations, Origin } from '../../tooling/model/declarations.js';
import type { CSharpCandidate, OldForm } from '../../tooling/model/old-form.js';
import { asText } from '../../tooling/read/csharp/evaluator.js';
import type { ManifestSection } from '../../tooling/read/package-manifest.js';
import { mayOpenSection } from '../shared/conditions.js';
import { toPathname } from '../shared/entry-fields.js';
import { NOT_IN_FILES } from '../shared/parts.js';

/** A section as an old plugin declares it. */
export type OldSection = ManifestSection & Origin;

/** How old plugins declare sections. */
export const oldSections: OldForm<OldSection> = {
  noun: 'section',
  isAliasStored: true,
  inManifest: { list: 'sections', read: ({ sections }) => sections },
  inCSharp: { read: readSectionClass },
  inFiles: NOT_IN_FILES,
  flag: absent('It has no view for a flag to name.'),
  audience: absent('User groups grant it, on every version.'),
  review: absent('It has no code.'),
  viewOf: () => undefined,
  settingsOf: () => [],
  translate({ alias, name }, translation) {
    const meta = { label: translation.labelOf('sections', alias) ?? name, pathname: toPathname(alias) };
    translation.add({ type: 'section', alias, name, meta, conditions: [mayOpenSection(alias)] });
  },
};

function readSectionClass(
  { type, bases, values, origin }: CSharpCandidate,
  declared: Declarations,
): OldSection[] {
  if (!bases.includes('ISection')) return [];
  const alias = asText(values.member(type, 'Alias'));
  if (alias) return [{ ...origin, alias, name: asText(values.member(type, 'Name')) || alias }];
  declared.note(`The section ${type.name} is left out: its alias is not a constant.`, origin.place);
  return [];
}
