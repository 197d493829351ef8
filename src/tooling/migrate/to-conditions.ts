import { toModernSection } from '../../services/identifiers/sections.js';
import type { Condition } from '../vite-plugin/source-extension.js';
import type { ManifestDashboard } from '../read/package-manifest.js';
import { sameText } from './declarations.js';

/** Stands for rules that C# works out while the site runs. */
export const DECIDED_BY_CODE = '(decided by C#)';

export const ADMIN_ONLY: Condition = { alias: 'Umb.Condition.CurrentUser.IsAdmin' };

const WORKSPACES = {
  content: 'Umb.Workspace.Document',
  media: 'Umb.Workspace.Media',
  member: 'Umb.Workspace.Member',
};

export const anyOf = (alias: string, values: readonly string[]): Condition =>
  values.length === 1 ? { alias, match: values[0] } : { alias, oneOf: values };

export const mayOpenSection = (section: string): Condition =>
  anyOf('Umb.Condition.SectionUserPermission', [section]);

/** Umbraco 8-13 match a section's alias in any letter case. */
export function toSection(alias: string, ownSections: readonly string[]): string {
  const core = toModernSection(alias.toLowerCase());
  return core.startsWith('Umb.Section.') ? core : (ownSections.find((own) => sameText(own, alias)) ?? alias);
}

/** The conditions that admit the same users as a dashboard's rules, if 14+ have them. They know no group aliases. */
export function toAccessConditions(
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

/**
 * The conditions for a content app's `show` rules, if 14+ have them. There is a list for each group of
 * workspaces that show it on the same types. As on 8-13, the first rule that matches decides.
 */
export function toShowConditions(show: readonly string[]): Condition[][] | undefined {
  const rules = show
    .filter((rule) => rule.trim())
    .map((rule) => /^([+-]?)([a-z*]+)\/([\w*-]+)$/i.exec(rule.trim()))
    .map((match) => match && { shows: match[1] !== '-', part: match[2]!.toLowerCase(), type: match[3]! });
  if (!rules.every((rule) => !!rule)) return undefined;
  const roles = rules.filter(({ part }) => part === 'role');
  const places = rules.filter(({ part }) => part !== 'role');

  const groups = toAllowed(roles);
  const isAdminOnly = groups?.length === 1 && sameText(groups[0]!, 'admin');
  if (!isAdminOnly && groups?.[0] !== '*') return undefined;
  if (places.some(({ shows, part }) => shows && part !== '*' && !Object.hasOwn(WORKSPACES, part)))
    return undefined;

  const workspacesByTypes = new Map<string, string[]>();
  for (const [name, workspace] of Object.entries(WORKSPACES)) {
    const own = places.filter(({ part }) => part === name || part === '*');
    if (places.length > 0 && own.length === 0) continue;
    const types = toAllowed(own)?.join();
    if (types === undefined) return undefined;
    if (types) workspacesByTypes.set(types, [...(workspacesByTypes.get(types) ?? []), workspace]);
  }
  if (workspacesByTypes.size === 0) return undefined;
  return [...workspacesByTypes].map(([types, workspaces]) => [
    anyOf('Umb.Condition.WorkspaceAlias', workspaces),
    ...(types === '*' ? [] : [anyOf('Umb.Condition.WorkspaceContentTypeAlias', types.split(','))]),
    ...(isAdminOnly ? [ADMIN_ONLY] : []),
  ]);
}

/** The names that rules allow, or `*` for all. "All but some" has no such form. */
function toAllowed(rules: readonly { shows: boolean; part: string; type: string }[]): string[] | undefined {
  if (rules.length === 0) return ['*'];
  const allowed: string[] = [];
  const denied: string[] = [];
  for (const { shows, part, type } of rules) {
    if (type === '*') return !shows ? allowed : denied.length === 0 ? ['*'] : undefined;
    if ([...allowed, ...denied].some((seen) => sameText(seen, type))) continue;
    // A user is in many groups, so one that is denied first can hide the view from a member of any later one.
    if (shows && part === 'role' && denied.length > 0) return undefined;
    (shows ? allowed : denied).push(type);
  }
  return allowed;
}
