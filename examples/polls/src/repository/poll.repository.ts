import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { umbHttpClient } from '@umbraco-cms/backoffice/http-client';
import { UmbId } from '@umbraco-cms/backoffice/id';
import {
  type UmbDetailRepository,
  type UmbItemRepository,
  UmbRepositoryBase,
  type UmbRepositoryErrorResponse,
  type UmbRepositoryResponse,
  type UmbRepositoryResponseWithAsObservable,
} from '@umbraco-cms/backoffice/repository';
import { tryExecute } from '@umbraco-cms/backoffice/resources';
import { POLL_ENTITY_TYPE } from '../constants.js';
import type { Poll } from '../types.js';
import { POLL_STORE_CONTEXT } from './poll.store.js';

const POLLS = '/umbraco/management/api/v1/polls';
const POLL = `${POLLS}/{unique}`;
const security = [{ scheme: 'bearer', type: 'http' }] as const;

/** Reads and writes polls, and keeps the store up to date. `tryExecute` tells the user of any failure. */
export default class PollRepository
  extends UmbRepositoryBase
  implements UmbDetailRepository<Poll>, UmbItemRepository<Poll>
{
  async requestAll(): Promise<UmbRepositoryResponse<Poll[]>> {
    const response = await tryExecute(this, umbHttpClient.get<{ 200: Poll[] }>({ url: POLLS, security }));
    if (response.data) (await this.getContext(POLL_STORE_CONTEXT))?.appendItems(response.data);
    return response;
  }

  async requestItems(uniques: string[]): Promise<UmbRepositoryResponse<Poll[]>> {
    const { data, error } = await this.requestAll();
    return { data: data?.filter(({ unique }) => uniques.includes(unique)), error };
  }

  async requestByUnique(unique: string): Promise<UmbRepositoryResponseWithAsObservable<Poll | undefined>> {
    const { data, error } = await this.requestItems([unique]);
    const poll = await this.byUnique(unique);
    return { data: data?.[0], error, asObservable: () => poll };
  }

  async byUnique(unique: string): Promise<Observable<Poll | undefined>> {
    const store = await this.getContext(POLL_STORE_CONTEXT);
    return store!.byUnique(unique);
  }

  async createScaffold(): Promise<UmbRepositoryResponse<Poll>> {
    return { data: { entityType: POLL_ENTITY_TYPE, unique: UmbId.new(), name: '', answers: [] } };
  }

  create(poll: Poll): Promise<UmbRepositoryResponse<Poll>> {
    return this.save(poll);
  }

  async save(poll: Poll): Promise<UmbRepositoryResponse<Poll>> {
    const response = await tryExecute(
      this,
      umbHttpClient.put<{ 200: Poll }>({ url: POLL, path: { unique: poll.unique }, body: poll, security }),
    );
    if (response.data) (await this.getContext(POLL_STORE_CONTEXT))?.append(response.data);
    return response;
  }

  async delete(unique: string): Promise<UmbRepositoryErrorResponse> {
    const { error } = await tryExecute(this, umbHttpClient.delete({ url: POLL, path: { unique }, security }));
    if (!error) (await this.getContext(POLL_STORE_CONTEXT))?.removeItem(unique);
    return { error };
  }
}
