import type { ManifestSection } from '../../read/package-manifest.js';
import type { ClassicContext, Endpoints } from './context.js';
import { readDictionary } from './texts.js';

const CORE_SECTIONS = ['content', 'media', 'settings'];

/** The endpoints of Umbraco 8-13 for sections and their dashboards. */
export function sectionEndpoints(context: ClassicContext): Endpoints {
  return {
    'section/GetSections': async () => {
      const { sections: names } = await readDictionary(context);
      const sections = await listSections(context);
      return sections.map(({ alias, name }) => ({ alias, name: names?.[alias] ?? name, routePath: null }));
    },

    // Access rules are not applied, since they may name user groups that only the author's site has.
    'dashboard/GetDashboard': async ({ query }) => {
      const { dashboardTabs: labels } = await readDictionary(context);
      const { dashboards } = await context.declarations();
      return dashboards
        .filter(({ sections }) =>
          sections.some((alias) => alias.toLowerCase() === query.section?.toLowerCase()),
        )
        .sort((a, b) => a.weight - b.weight)
        .map(({ alias, view }, index) => ({
          id: index + 1,
          alias,
          label: labels?.[alias] ?? `[${alias}]`,
          properties: [{ alias, view }],
        }));
    },
  };
}

/** A section that only a dashboard names is listed too, because plugins often declare theirs in C#. */
export async function listSections(context: ClassicContext): Promise<ManifestSection[]> {
  const { sections, dashboards } = await context.declarations();
  const unnamed = (alias: string): ManifestSection => ({ alias, name: alias });
  const all = [
    ...CORE_SECTIONS.map(unnamed),
    ...sections,
    ...dashboards.flatMap((dashboard) => dashboard.sections.map(unnamed)),
  ];
  const aliases = all.map(({ alias }) => alias.toLowerCase());
  return all.filter(({ alias }, index) => aliases.indexOf(alias.toLowerCase()) === index);
}
