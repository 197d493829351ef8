import { UmbEntityActionBase } from '@umbraco-cms/backoffice/entity-action';
import { CREATE_POLL_PATH } from '../constants.js';

export default class CreatePollAction extends UmbEntityActionBase<never> {
  override async getHref(): Promise<string> {
    return CREATE_POLL_PATH;
  }
}
