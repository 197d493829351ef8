import { UmbContextToken } from '@umbraco-cms/backoffice/context-api';
import type { UmbControllerHost } from '@umbraco-cms/backoffice/controller-api';
import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { UmbArrayState } from '@umbraco-cms/backoffice/observable-api';
import { UmbStoreBase } from '@umbraco-cms/backoffice/store';
import type { Poll } from '../types.js';

export const POLL_STORE_CONTEXT = new UmbContextToken<PollStore>('PollStore');

/** The polls that have been loaded, for the whole backoffice. */
export default class PollStore extends UmbStoreBase<Poll> {
  constructor(host: UmbControllerHost) {
    super(host, POLL_STORE_CONTEXT.toString(), new UmbArrayState<Poll>([], ({ unique }) => unique));
  }

  /** One poll, which becomes undefined when it is deleted. */
  byUnique(wanted: string): Observable<Poll | undefined> {
    return this._data.asObservablePart((polls) => polls.find(({ unique }) => unique === wanted));
  }
}
