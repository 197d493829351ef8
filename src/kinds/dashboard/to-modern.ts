import { CORE_SECTIONS, toModernSection } from '../../services/identifiers/sections.js';
import type { Condition } from '../../tooling/model/source-extension.js';
import type { Translation } from '../../tooling/model/translation.js';
import { sameText } from '../../tooling/read/letter-case.js';
import type { ManifestDashboard } from '../../tooling/read/package-manifest.js';
import { oldSections } from '../section/old-form.js';
import { ADMIN_ONLY, anyOf, CONDITIONS, mayOpenSection } from '../shared/conditions.js';
import { toPathname } from '../shared/entry-fields.js';
import type { OldDashboard } from './old-dashboard.js';

/** Translates an old dashboard. One whose users no condition of 14+ can select is left out. */
export function translateDashboard(dashboard: OldDashboard, translation: Translation): void {
  const { alias, access } = dashboard;
  const view = translation.requireView(dashboard.view);
  if (!view) return;
  const ownSections = translation.declared.entriesOf(oldSections).map((section) => section.alias);
  const sections = [...new Set(dashboard.sections.map((name) => toSection(name, ownSections)))];
  if (sections.length === 0)
    return translation.leaveOut(view, `its sections are not known. Add --dashboard ${view},section=content`);
  for (const section of sections.filter((name) => ![...CORE_SECTIONS, ...ownSections].includes(name)))
    translation.note(
      `The dashboard ${alias} is in the section "${section}", which this plugin does not declare.`,
    );

  const users = toAccessConditions(access, ownSections) ?? narrowToAdministrators(dashboard, translation);
  if (!users) {
    const cause = dashboard.doubt ?? `no condition there matches its access rules, ${JSON.stringify(access)}`;
    return translation.leaveOut(view, `${cause}. Choose with --dashboard ${view},access=admin or access=all`);
  }
  const label = dashboard.label ?? translation.labelOf('dashboardTabs', alias) ?? alias;
  translation.add({
    type: 'dashboard',
    alias,
    name: dashboard.label ?? alias,
    view,
    weight: 100 - dashboard.weight,
    meta: { label, pathname: toPathname(alias) },
    conditions: [anyOf(CONDITIONS.section, sections), ...users],
  });
}

/** A dashboard that is granted to administrators and to other groups can at least stay with the first on 14+. */
function narrowToAdministrators(
  { alias, access, written }: OldDashboard,
  translation: Translation,
): Condition[] | undefined {
  const groups = access.flatMap(({ grant, deny, grantBySection }) =>
    grant && !deny && !grantBySection ? [grant] : [],
  );
  const hasOnlyGrants = groups.length === access.length;
  if (!written || !hasOnlyGrants || !groups.some((group) => sameText(group, 'admin'))) return undefined;
  // On 8-13, administrators get the dashboard that the build declares, and the other groups get this one.
  const otherFields = Object.entries(written).filter(([key]) => !sameText(key, 'access'));
  translation.declared.keepOnClassic('dashboards', {
    ...Object.fromEntries(otherFields),
    access: [...access, { deny: 'admin' }],
  });
  translation.note(
    `On 14+, only administrators see the dashboard ${alias}: no condition there takes a group's alias (${groups.join(', ')}).`,
  );
  return [ADMIN_ONLY];
}

/** Umbraco 8-13 match a section's alias in any letter case. */
function toSection(alias: string, ownSections: readonly string[]): string {
  const core = toModernSection(alias.toLowerCase());
  return core.startsWith('Umb.Section.') ? core : (ownSections.find((own) => sameText(own, alias)) ?? alias);
}

/** The conditions that admit the same users as a dashboard's rules, if 14+ have them. They know no group aliases. */
function toAccessConditions(
  access: ManifestDashboard['access'],
  ownSections: readonly string[],
): Condition[] | undefined {
  const [rule, ...others] = access;
  if (!rule) return [];
  if (others.length > 0 || Object.values(rule).filter(Boolean).length !== 1) return undefined;
  if (rule.grantBySection && !rule.grantBySection.includes(','))
    return [mayOpenSection(toSection(rule.grantBySection, ownSections))];
  return sameText(rule.grant ?? '', 'admin') ? [ADMIN_ONLY] : undefined;
}
