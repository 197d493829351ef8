import { UMB_SECTION_ALIAS_CONDITION_ALIAS } from '@umbraco-cms/backoffice/section';
import { UMB_SETTINGS_SECTION_ALIAS } from '@umbraco-cms/backoffice/settings';
import { POLL_ENTITY_TYPE, POLL_REPOSITORY_ALIAS, POLL_ROOT_ENTITY_TYPE } from '../constants.js';

const MENU_ALIAS = 'Polls.Menu';
const TREE_ALIAS = 'Polls.Tree';
const TREE_REPOSITORY_ALIAS = 'Polls.TreeRepository';

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'sectionSidebarApp',
    kind: 'menu',
    alias: 'Polls.Sidebar',
    name: 'Polls sidebar',
    weight: 400,
    meta: { label: '#polls_group', menu: MENU_ALIAS },
    conditions: [{ alias: UMB_SECTION_ALIAS_CONDITION_ALIAS, match: UMB_SETTINGS_SECTION_ALIAS }],
  },
  { type: 'menu', alias: MENU_ALIAS, name: 'Polls menu' },
  {
    type: 'menuItem',
    kind: 'tree',
    alias: 'Polls.MenuItem',
    name: 'Polls menu item',
    meta: { label: '#polls_name', treeAlias: TREE_ALIAS, menus: [MENU_ALIAS] },
  },
  {
    type: 'repository',
    alias: TREE_REPOSITORY_ALIAS,
    name: 'Poll tree repository',
    api: () => import('./tree.repository.js'),
  },
  {
    type: 'tree',
    kind: 'default',
    alias: TREE_ALIAS,
    name: 'Poll tree',
    meta: { repositoryAlias: TREE_REPOSITORY_ALIAS },
  },
  {
    type: 'treeItem',
    kind: 'default',
    alias: 'Polls.TreeItem',
    name: 'Poll tree item',
    forEntityTypes: [POLL_ROOT_ENTITY_TYPE, POLL_ENTITY_TYPE],
  },
  {
    type: 'entityAction',
    kind: 'default',
    alias: 'Polls.Create',
    name: 'Create a poll',
    weight: 1200,
    api: () => import('./create.action.js'),
    forEntityTypes: [POLL_ROOT_ENTITY_TYPE],
    meta: { label: '#polls_create', icon: 'icon-add' },
  },
  {
    type: 'entityAction',
    kind: 'delete',
    alias: 'Polls.Delete',
    name: 'Delete a poll',
    forEntityTypes: [POLL_ENTITY_TYPE],
    meta: { itemRepositoryAlias: POLL_REPOSITORY_ALIAS, detailRepositoryAlias: POLL_REPOSITORY_ALIAS },
  },
  {
    type: 'entityAction',
    kind: 'reloadTreeItemChildren',
    alias: 'Polls.Reload',
    name: 'Reload the polls',
    forEntityTypes: [POLL_ROOT_ENTITY_TYPE],
  },
];
