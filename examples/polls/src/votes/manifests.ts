import { UMB_DOCUMENT_WORKSPACE_ALIAS } from '@umbraco-cms/backoffice/document';
import { UMB_WORKSPACE_CONDITION_ALIAS } from '@umbraco-cms/backoffice/workspace';
import { POLL_ICON } from '../constants.js';

const conditions = [{ alias: UMB_WORKSPACE_CONDITION_ALIAS, match: UMB_DOCUMENT_WORKSPACE_ALIAS }];

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'workspaceContext',
    alias: 'Polls.Votes',
    name: 'Vote count',
    api: () => import('./votes.context.js'),
    conditions,
  },
  {
    type: 'workspaceAction',
    kind: 'default',
    alias: 'Polls.Vote',
    name: 'Vote action',
    api: () => import('./vote.action.js'),
    meta: { label: '#polls_vote', look: 'outline' },
    conditions,
  },
  {
    type: 'workspaceView',
    alias: 'Polls.VotesView',
    name: 'Vote count view',
    element: () => import('./votes.element.js'),
    meta: { label: '#polls_votes', pathname: 'votes', icon: POLL_ICON },
    conditions,
  },
];
