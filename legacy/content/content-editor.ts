import type { IFormController, IScope } from 'angular';
import { type Directive, type Injector, lifetimeOf } from '../injector.js';
import { type Content, type ContentApp, takeSavedValues, type Variant, variantOf } from './content.js';
import { isTyping } from './hotkeys.js';

type Action = 'save' | 'publish';

interface Editor {
  readonly type: 'content' | 'media';
  readonly contentForm: IFormController;
  content?: Content;
  variantContent: Variant;
  hasFailed: boolean;
  states: Partial<Record<Action, string>>;
  may(action: Action): boolean;
  send(action: Action): void;
  showApp(app: ContentApp): void;
}

/** Umbraco's letters for permissions. */
const PERMISSIONS = { save: 'A', publish: 'U' };

// Every app is included once, and from then on only shown or hidden.
const TEMPLATE = `
  <umb-load-indicator ng-if="!content && !hasFailed"></umb-load-indicator>
  <umb-empty-state ng-if="hasFailed" position="center">This item could not be loaded.</umb-empty-state>
  <form name="contentForm" novalidate val-form-manager>
    <umb-editor-view ng-if="content">
      <h1 class="sr-only">{{content.name}}</h1>
      <umb-editor-header name="variantContent.name" name-disabled="!may('save')" navigation="content.apps"
        on-select-navigation-item="showApp(item)" hide-icon="true"></umb-editor-header>
      <umb-editor-container>
        <div class="umb-editor-sub-view" ng-repeat="model in content.apps track by model.alias">
          <div class="umb-editor-sub-view__content" ng-show="model.active" ng-include="model.view"></div>
        </div>
      </umb-editor-container>
      <umb-editor-footer>
        <umb-editor-footer-content-right>
          <umb-button alias="save" type="button" ng-if="may('save')" label-key="buttons_save"
            action="send('save')" state="states.save"></umb-button>
          <umb-button alias="saveAndPublish" type="button" ng-if="may('publish')" button-style="success"
            label-key="buttons_saveAndPublish" action="send('publish')" state="states.publish"></umb-button>
        </umb-editor-footer-content-right>
      </umb-editor-footer>
    </umb-editor-view>
  </form>`;

/** Edits a document or a media item. */
export const contentEditor = (injector: Injector): Directive<Editor> => ({
  restrict: 'E',
  scope: { type: '@' },
  template: TEMPLATE,
  link(scope) {
    const signal = lifetimeOf(scope);
    scope.states = {};
    scope.may = (action) => scope.content?.allowedActions?.includes(PERMISSIONS[action]) ?? action === 'save';
    scope.send = (action) => send(injector, scope, action);
    scope.showApp = (app) => {
      for (const other of scope.content?.apps ?? []) other.active = other === app;
    };

    injector
      .get(`${scope.type}Resource`)
      .getById(injector.get('$routeParams')['id']!)
      .then(
        (content) => {
          if (signal.aborted) return;
          scope.content = content;
          scope.variantContent = Object.assign(variantOf(content), { active: true });
          scope.showApp(content.apps[0]!);
          injector.get('editorState').set(content);
        },
        () => {
          scope.hasFailed = true;
        },
      );

    document.addEventListener('keydown', (event) => onHotkey(injector, scope, event), { signal });
  },
});

function send(injector: Injector, scope: IScope & Editor, action: Action): void {
  const content = scope.content!;
  const formHelper = injector.get('formHelper');
  // An invalid property stops publishing, but not saving.
  const form = { scope, formCtrl: scope.contentForm, action, skipValidation: action === 'save' };
  const fail = (): void => {
    scope.states[action] = 'error';
    formHelper.resetForm({ ...form, hasErrors: true });
  };
  if (!formHelper.submitForm(form) || !scope.variantContent.name) return fail();

  scope.states[action] = 'busy';
  const request =
    scope.type === 'media'
      ? injector.get('mediaResource').save(content)
      : injector.get('contentResource')[action](content);
  request.then((saved) => {
    scope.states[action] = 'success';
    takeSavedValues(content, saved);
    formHelper.resetForm(form);
    injector.get('eventsService').emit(`${scope.type}.saved`, { content, action });
  }, fail);
}

/** Ctrl+S saves, and the digits choose a content app. */
function onHotkey(injector: Injector, scope: IScope & Editor, event: KeyboardEvent): void {
  if (!scope.content || injector.get('editorService').getNumberOfEditors() > 0) return;
  const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
  const app = scope.content.apps[Number(event.key) - 1];
  if (hasModifier && event.key === 's' && scope.may('save')) {
    scope.$apply(() => scope.send('save'));
    event.preventDefault();
  } else if (app && !hasModifier && !isTyping(event)) {
    scope.$apply(() => scope.showApp(app));
    event.preventDefault();
  }
}
