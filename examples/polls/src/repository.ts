import { umbHttpClient } from '@umbraco-cms/backoffice/http-client';
import { UmbRepositoryBase } from '@umbraco-cms/backoffice/repository';
import { tryExecute } from '@umbraco-cms/backoffice/resources';
import type PollStore from './store.js';
import { type Poll, POLL_STORE_CONTEXT } from './store.js';

const POLLS = '/umbraco/management/api/v1/polls';
const security = [{ scheme: 'bearer', type: 'http' }] as const;

export class PollRepository extends UmbRepositoryBase {
  /** Calls back with every poll, now and after each change. */
  observeAll(callback: (polls: Poll[]) => void): void {
    this.consumeContext(POLL_STORE_CONTEXT, (store) => {
      this.observe(store?.all(), (polls) => callback(polls ?? []), 'polls');
      if (store) void this.#load(store);
    });
  }

  async #load(store: PollStore): Promise<void> {
    const { data } = await tryExecute(this, umbHttpClient.get<{ 200: Poll[] }>({ url: POLLS, security }));
    if (data) store.appendItems(data);
  }

  /** Gives whether it worked. If not, the user has been told. */
  async save(poll: Poll): Promise<boolean> {
    const { error } = await tryExecute(
      this,
      umbHttpClient.put({ url: `${POLLS}/${poll.unique}`, body: poll, security }),
    );
    if (!error) (await this.getContext(POLL_STORE_CONTEXT))?.append(poll);
    return !error;
  }

  async delete({ unique }: Poll): Promise<void> {
    const { error } = await tryExecute(this, umbHttpClient.delete({ url: `${POLLS}/${unique}`, security }));
    if (!error) (await this.getContext(POLL_STORE_CONTEXT))?.removeItem(unique);
  }
}
