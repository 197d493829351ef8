import type { IPromise } from 'angular';
import { requireContext } from '../../../context/request-context.js';
import type { SidebarParts, SidebarScope, TreeNode } from '../../../page/classic/loader/sidebar.js';
import { localizationContext, termOr } from '../../../services/localization.js';
import type { MountPoint, Prepare } from '../start.js';
import type { Injector } from '../umbraco.js';

/** The parts of Umbraco's `navigationService` that trees and menus use. */
export interface NavigationService {
  hasTree(alias: string): IPromise<boolean>;
  syncTree(request: { tree: string; path: string[] }): IPromise<unknown>;
  reloadNode(node: TreeNode): IPromise<unknown>;
  hideNavigation(): void;
}

/** Umbraco's `navigationService`. */
export const navigationOf = (injector: Injector): NavigationService => injector.get('navigationService');

/** What the loader waits for, if a root is the hidden one that it has made for the sidebar. */
export const sidebarAt = ({ scope }: MountPoint): SidebarParts | undefined =>
  (scope as SidebarScope).ulbSidebar;

/** The last preparation. Umbraco's sidebar waits for it, and so for the texts, which a node takes only once. */
export const announceSidebar: Prepare = async (point) => {
  const sidebar = sidebarAt(point);
  if (!sidebar) return;
  await point.injector
    .get<{ localize(key: string): IPromise<string> }>('localizationService')
    .localize('general_ok');
  sidebar.announce();
};

/** A label with the text of each `#area_key` in it, as Umbraco 14+ show one. */
export function translate(root: Element, label: string): string {
  const localization = requireContext(root, localizationContext);
  return label.replace(/#(\w+)/g, (word, key: string) => termOr(localization, key, word));
}
