import { UmbContextToken } from '@umbraco-cms/backoffice/context-api';
import type { UmbWorkspaceContext } from '@umbraco-cms/backoffice/workspace';
import { POLL_ENTITY_TYPE } from '../constants.js';
import type PollWorkspaceContext from './workspace.context.js';

export const POLL_WORKSPACE_CONTEXT = new UmbContextToken<UmbWorkspaceContext, PollWorkspaceContext>(
  'UmbWorkspaceContext',
  undefined,
  (context): context is PollWorkspaceContext => context.getEntityType() === POLL_ENTITY_TYPE,
);
