import { UMB_WORKSPACE_CONDITION_ALIAS, UmbSubmitWorkspaceAction } from '@umbraco-cms/backoffice/workspace';
import { POLL_ENTITY_TYPE, POLL_ICON, POLL_ROOT_ENTITY_TYPE, POLL_WORKSPACE_ALIAS } from '../constants.js';

const conditions = [{ alias: UMB_WORKSPACE_CONDITION_ALIAS, match: POLL_WORKSPACE_ALIAS }];

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'workspace',
    alias: 'Polls.RootWorkspace',
    name: 'Polls root workspace',
    element: () => import('./root.element.js'),
    meta: { entityType: POLL_ROOT_ENTITY_TYPE },
  },
  {
    type: 'workspace',
    kind: 'routable',
    alias: POLL_WORKSPACE_ALIAS,
    name: 'Poll workspace',
    api: () => import('./workspace.context.js'),
    meta: { entityType: POLL_ENTITY_TYPE },
  },
  {
    type: 'workspaceView',
    alias: 'Polls.Authoring',
    name: 'Poll authoring view',
    weight: 200,
    element: () => import('./authoring.element.js'),
    meta: { label: '#polls_answers', pathname: 'answers', icon: 'icon-edit' },
    conditions,
  },
  {
    type: 'workspaceView',
    alias: 'Polls.Results',
    name: 'Poll results view',
    weight: 100,
    element: () => import('./results.element.js'),
    meta: { label: '#polls_results', pathname: 'results', icon: POLL_ICON },
    conditions,
  },
  {
    type: 'workspaceAction',
    kind: 'default',
    alias: 'Polls.Save',
    name: 'Save a poll',
    api: UmbSubmitWorkspaceAction,
    meta: { label: '#buttons_save', look: 'primary', color: 'positive' },
    conditions,
  },
];
