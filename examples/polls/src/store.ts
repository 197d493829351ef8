import { UmbContextToken } from '@umbraco-cms/backoffice/context-api';
import type { UmbControllerHost } from '@umbraco-cms/backoffice/controller-api';
import { UmbArrayState } from '@umbraco-cms/backoffice/observable-api';
import { UmbStoreBase } from '@umbraco-cms/backoffice/store';

export interface Answer {
  unique: string;
  text: string;
  votes: number;
}

export interface Poll {
  unique: string;
  question: string;
  answers: Answer[];
}

export const POLL_STORE_CONTEXT = new UmbContextToken<PollStore>('PollStore');

/** The polls that have been loaded, for the whole backoffice. */
export default class PollStore extends UmbStoreBase<Poll> {
  constructor(host: UmbControllerHost) {
    super(host, POLL_STORE_CONTEXT.toString(), new UmbArrayState<Poll>([], ({ unique }) => unique));
  }
}
