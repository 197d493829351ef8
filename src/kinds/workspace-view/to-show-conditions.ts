import type { Condition } from '../../tooling/model/source-extension.js';
import { sameText } from '../../tooling/read/letter-case.js';
import { ADMIN_ONLY, anyOf, CONDITIONS, ITEM_EDITORS } from '../shared/conditions.js';

/** One of a content app's rules, such as `-content/blogPost`. */
interface ShowRule {
  readonly shows: boolean;
  /** `content`, `media`, `member`, `role` or `*`. */
  readonly part: string;
  /** The alias of a content type or a user group, or `*`. */
  readonly type: string;
}

function parseRule(text: string): ShowRule | undefined {
  const [, sign, part, type] = /^([+-]?)([a-z*]+)\/([\w*-]+)$/i.exec(text.trim()) ?? [];
  return part && type ? { shows: sign !== '-', part: part.toLowerCase(), type } : undefined;
}

/**
 * The conditions for a content app's `show` rules, if 14+ have them. There is a list for each group of
 * workspaces that show it on the same types. As on 8-13, the first rule that matches decides.
 */
export function toShowConditions(show: readonly string[]): Condition[][] | undefined {
  const rules = show.filter((rule) => rule.trim()).map(parseRule);
  if (!rules.every((rule) => rule !== undefined)) return undefined;
  const roles = rules.filter(({ part }) => part === 'role');
  const places = rules.filter(({ part }) => part !== 'role');

  const groups = toAllowed(roles);
  const isAdminOnly = groups?.length === 1 && sameText(groups[0]!, 'admin');
  if (!isAdminOnly && groups?.[0] !== '*') return undefined;
  const knownParts = ['*', ...ITEM_EDITORS.map(({ part }) => part)];
  if (places.some(({ shows, part }) => shows && !knownParts.includes(part))) return undefined;

  const workspacesByTypes = new Map<string, string[]>();
  for (const { part: name, workspace } of ITEM_EDITORS) {
    const own = places.filter(({ part }) => part === name || part === '*');
    if (places.length > 0 && own.length === 0) continue;
    const types = toAllowed(own)?.join();
    if (types === undefined) return undefined;
    if (types) workspacesByTypes.set(types, [...(workspacesByTypes.get(types) ?? []), workspace]);
  }
  if (workspacesByTypes.size === 0) return undefined;
  return [...workspacesByTypes].map(([types, workspaces]) => [
    anyOf(CONDITIONS.workspace, workspaces),
    ...(types === '*' ? [] : [anyOf(CONDITIONS.contentType, types.split(','))]),
    ...(isAdminOnly ? [ADMIN_ONLY] : []),
  ]);
}

/** The names that rules allow, or `*` for all. "All but some" has no such form. */
function toAllowed(rules: readonly ShowRule[]): string[] | undefined {
  if (rules.length === 0) return ['*'];
  const allowed: string[] = [];
  const denied: string[] = [];
  for (const { shows, part, type } of rules) {
    if (type === '*' && !shows) return allowed;
    if (type === '*') return denied.length === 0 ? ['*'] : undefined;
    if ([...allowed, ...denied].some((seen) => sameText(seen, type))) continue;
    // A user is in many groups, so one that is denied first can hide the view from a member of any later one.
    if (shows && part === 'role' && denied.length > 0) return undefined;
    (shows ? allowed : denied).push(type);
  }
  return allowed;
}
