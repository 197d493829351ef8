import { requireContext } from '../../../context/request-context.js';
import { messageOf } from '../../../dom/problem.js';
import type { MountPoint, Prepare } from '../../../hosts/classic/start.js';
import type { Detailed, Details } from '../../../hosts/classic/umbraco-api/details.js';
import type { Injector } from '../../../hosts/classic/umbraco.js';
import type { Plugin } from '../../../hosts/shared/plugin.js';
import { interceptAddresses } from '../../../page/classic/section-links.js';
import { CORE_SECTIONS, toClassicSection } from '../../../services/identifiers/sections.js';
import { navigationContext } from '../../../services/navigation.js';
import { notificationsContext } from '../../../services/notifications.js';

/** Umbraco's sections whose `pathname` on 14+ is not their alias on 8-13. */
const RENAMED: Readonly<Record<string, string>> = { users: 'user-management', member: 'member-management' };

/** Where Umbraco 14+ has its sections, such as `/umbraco/section/`. */
const sectionsPath = (): string => new URL('section/', document.baseURI).pathname;

/** Each section that the plugin knows: its `pathname` on 14+, and its alias on 8-13. */
const sectionsOf = ({ extensions }: Plugin): [pathname: string, alias: string][] => [
  ...CORE_SECTIONS.map(toClassicSection).map((alias): [string, string] => [RENAMED[alias] ?? alias, alias]),
  ...(extensions as Detailed<Details>[]).flatMap(({ details }) => Object.entries(details?.sections ?? {})),
];

/** Whether any plugin has a workspace for an entity type. See `route-workspaces.ts`. */
export const hasWorkspace = (injector: Injector, entityType: unknown): boolean =>
  `ulb-workspace/${String(entityType)}` in injector.get<{ routes: object }>('$route').routes;

/** What a path of 8-13, such as `/settings/workspace/poll`, is on 14+. */
export function toModernPath(plugin: Plugin, path: string): string {
  const [, section, ...rest] = path.split('/');
  const pathname = sectionsOf(plugin).find(([, alias]) => alias === section)?.[0];
  return sectionsPath() + [pathname ?? section, ...rest].join('/');
}

let isFollowing = false;

/** Makes the addresses of 14+, in links and in `history.pushState`, lead to the same places on 8-13. */
export const followLinks: Prepare = async (point) => {
  if (isFollowing) return;
  isFollowing = true;
  interceptAddresses((url, replaces) => {
    const $location = point.injector.get('$location');
    const { mculture = null } = $location.search() as { mculture?: string };
    if (url.origin !== location.origin || !url.pathname.startsWith(sectionsPath()) || !go(point, url))
      return false;
    // Umbraco would put the content language back in a step of its own, which Back could never pass (init.js).
    $location.search('mculture', mculture);
    if (replaces) $location.replace();
    point.injector.get('$rootScope').$evalAsync();
    return true;
  });
};

function go(point: MountPoint, { pathname, search, hash }: URL): boolean {
  const { plugin, injector } = point;
  const $location = injector.get('$location');
  const [name, ...rest] = pathname.slice(sectionsPath().length).split('/');
  const [area, subject] = rest;
  const named = (type: string, field: string): string | undefined =>
    plugin.extensions.find(({ manifest }) => manifest.type === type && manifest.meta?.[field] === subject)
      ?.manifest.alias;
  // The plugin's own workspace may be in another plugin's section, whose pathname is not known here.
  const section =
    sectionsOf(plugin).find(([known]) => known === name)?.[1] ??
    (named('workspace', 'entityType') && $location.path().split('/')[1]);

  // `willchangestate` names an address of 8-13 in this way, and code that has asked the user pushes it again.
  if (hash.startsWith('#/')) $location.url(hash.slice(1));
  else if (!section) return false;
  else if (area !== 'workspace')
    $location
      .url(`/${section}`)
      .search('dashboard', named(area === 'view' ? 'sectionView' : 'dashboard', 'pathname') ?? null);
  else if (hasWorkspace(injector, subject)) $location.url(search).path([section, ...rest].join('/'));
  else void openCoreEditor(point, rest);
  return true;
}

async function openCoreEditor(
  { root }: MountPoint,
  [, entityType, method, key = '']: string[],
): Promise<void> {
  const navigation = requireContext(root, navigationContext);
  try {
    if (method === 'edit' && entityType === 'document') await navigation.openDocument(key);
    else if (method === 'edit' && entityType === 'media') await navigation.openMedia(key);
    else throw new Error(`This version of Umbraco has no workspace for "${entityType}".`);
  } catch (error) {
    requireContext(root, notificationsContext).show({ level: 'error', message: messageOf(error) });
  }
}
