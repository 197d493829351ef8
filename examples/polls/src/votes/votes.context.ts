import { UmbContextBase } from '@umbraco-cms/backoffice/class-api';
import { UmbContextToken } from '@umbraco-cms/backoffice/context-api';
import type { UmbControllerHost } from '@umbraco-cms/backoffice/controller-api';
import { UmbNumberState } from '@umbraco-cms/backoffice/observable-api';

export const VOTES_CONTEXT = new UmbContextToken<VotesContext>('UmbWorkspaceContext', 'Polls.Votes');

/** Counts votes for as long as one editor is open. */
export default class VotesContext extends UmbContextBase {
  readonly #count = new UmbNumberState(0);
  readonly count = this.#count.asObservable();

  constructor(host: UmbControllerHost) {
    super(host, VOTES_CONTEXT);
  }

  vote(): void {
    this.#count.setValue(this.#count.getValue() + 1);
  }
}
