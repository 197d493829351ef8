import { CORE_SECTIONS, toClassicSection } from '../../services/identifiers/sections.js';
import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { allowOnly, allows, CONDITIONS, valuesOf, withAlias } from '../shared/conditions.js';
import { addDashboardEntry, type DashboardRules } from '../shared/dashboard-entry.js';

/** Adds a dashboard to the build for Umbraco 8-13. */
export function declareDashboard(extension: SourceExtension, builder: ClassicBuilder): void {
  const ownSections = builder.extensions.filter(({ type }) => type === 'section').map(({ alias }) => alias);
  addDashboardEntry(extension, toDashboardRules(extension, ownSections), builder);
}

function toDashboardRules({ conditions }: SourceExtension, ownSections: readonly string[]): DashboardRules {
  allowOnly(conditions, CONDITIONS.section, CONDITIONS.sectionPermission, CONDITIONS.admin);
  const [named] = withAlias(conditions, CONDITIONS.section);
  const sections = (named ? valuesOf(named) : [...CORE_SECTIONS, ...ownSections]).filter((section) =>
    allows(conditions, CONDITIONS.section, section),
  );
  if (sections.length === 0)
    throw new Inexpressible('its conditions name no section. Give "match" or "oneOf"');
  const access = [
    ...withAlias(conditions, CONDITIONS.sectionPermission).map((condition) => ({
      grantBySection: toClassicSection(valuesOf(condition).join()),
    })),
    ...withAlias(conditions, CONDITIONS.admin).map(() => ({ grant: 'admin' })),
  ];
  if (access.length > 1)
    throw new Inexpressible('they would admit a user who meets just one of its conditions on users');
  return { sections: sections.map(toClassicSection), access };
}
