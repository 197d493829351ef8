import type { UmbControllerHost } from '@umbraco-cms/backoffice/controller-api';
import {
  UmbEntityNamedDetailWorkspaceContextBase,
  UmbWorkspaceIsNewRedirectController,
} from '@umbraco-cms/backoffice/workspace';
import {
  POLL_ENTITY_TYPE,
  POLL_REPOSITORY_ALIAS,
  POLL_ROOT_ENTITY_TYPE,
  POLL_WORKSPACE_ALIAS,
} from '../constants.js';
import type { Answer, Poll } from '../types.js';
import PollEditor from './editor.element.js';

/** The poll that is open. Its base class saves it, updates the tree, and asks about unsaved changes. */
export default class PollWorkspaceContext extends UmbEntityNamedDetailWorkspaceContextBase<Poll> {
  readonly answers = this._data.createObservablePartOfCurrent((poll) => poll?.answers);

  constructor(host: UmbControllerHost) {
    super(host, {
      workspaceAlias: POLL_WORKSPACE_ALIAS,
      entityType: POLL_ENTITY_TYPE,
      detailRepositoryAlias: POLL_REPOSITORY_ALIAS,
    });
    this.routes.setRoutes([
      { path: 'create', component: PollEditor, setup: () => this.#startNew() },
      {
        path: 'edit/:unique',
        component: PollEditor,
        setup: (_, { match }) => void this.load(match.params['unique']!),
      },
    ]);
  }

  setAnswers(answers: Answer[]): void {
    this._data.updateCurrent({ answers });
  }

  async #startNew(): Promise<void> {
    await this.createScaffold({ parent: { entityType: POLL_ROOT_ENTITY_TYPE, unique: null } });
    const router = this.getHostElement().shadowRoot!.querySelector('umb-router-slot')!;
    new UmbWorkspaceIsNewRedirectController(this, this, router);
  }
}
