import { UmbWorkspaceActionBase } from '@umbraco-cms/backoffice/workspace';
import { VOTES_CONTEXT } from './votes.context.js';

export default class VoteAction extends UmbWorkspaceActionBase {
  override async execute(): Promise<void> {
    (await this.getContext(VOTES_CONTEXT))?.vote();
  }
}
