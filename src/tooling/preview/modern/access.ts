import type { SampleSite } from '../sample-site.js';

const CORE_SECTIONS = [
  'Content',
  'Media',
  'Library',
  'Settings',
  'Packages',
  'Users',
  'Members',
  'Translation',
];

/** The built-in groups, as a new site has them (DatabaseDataCreator.cs). Any other group has no section. */
const SECTIONS_BY_GROUP = new Map([
  ['admin', CORE_SECTIONS],
  ['editor', ['Content', 'Media']],
  ['writer', ['Content']],
  ['translator', ['Translation']],
]);

/** Routes, and the sections of which a user needs one (BackOfficeAuthPolicyBuilderExtensions.cs). The rest need a login. */
const POLICIES: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^\/(collection\/|recycle-bin\/)?document(\/|$)/, ['Content']],
  [/^\/(collection\/|recycle-bin\/)?media(\/|$)/, ['Media']],
  [/^\/document-type\//, ['Content', 'Settings']],
  [/^\/media-type\//, ['Media', 'Settings']],
  [/^\/tree\/(document|media)\//, ['Content', 'Media', 'Users', 'Settings', 'Packages', 'Members']],
];

/** The names of Umbraco's own sections that the user has, such as `Content`. */
export const coreSectionsOf = ({ user }: SampleSite): string[] =>
  CORE_SECTIONS.filter((section) =>
    user.groups.some((group) => SECTIONS_BY_GROUP.get(group)?.includes(section)),
  );

/** The answer, with no body, that the server gives a user who lacks a route's section. */
export function refuseBySection(site: SampleSite, path: string): Response | undefined {
  const needed = POLICIES.find(([route]) => route.test(path))?.[1];
  const isAllowed = !needed || coreSectionsOf(site).some((section) => needed.includes(section));
  return isAllowed ? undefined : new Response(null, { status: 403 });
}
