import type { IFormController, IScope } from 'angular';
import { type Directive, type Injector, lifetimeOf } from '../injector.js';
import { angular } from '../libraries.js';
import type { OverlayModel } from '../services/overlays.js';
import { showScopedView } from './scoped-view.js';

interface Overlay {
  readonly model: OverlayModel;
  readonly overlayForm: IFormController;
  submitForm(): void;
  closeOverLay(): void;
}

const viewOf = (name: string): string => `views/common/overlays/${name}/${name}.html`;

/** The core views of overlays, by the paths that Umbraco has them at. */
export const OVERLAY_VIEWS = {
  [viewOf('default')]: '<p ng-bind="model.content"></p>',
  [viewOf('confirm')]: `
    <div class="umb-alert umb-alert--{{model.confirmMessageStyle || 'info'}}" ng-if="model.confirmMessage" ng-bind-html="model.confirmMessage"></div>
    <p ng-bind-html="model.content"></p>`,
  [viewOf('ysod')]:
    '<h2 class="text-error">{{model.error.errorMsg}}</h2><pre>{{model.error.data | json}}</pre>',
};

const TEMPLATE = `
  <div class="umb-overlay umb-overlay-{{model.position}} umb-overlay--{{model.size}}" data-element="{{model.name || 'overlay'}}"
    role="dialog" aria-label="{{model.title || 'Dialog'}}" umb-focus-lock>
    <ng-form class="umb-overlay__form" name="overlayForm" val-form-manager>
      <div class="umb-overlay-header" data-element="overlay-header" ng-show="!model.hideHeader">
        <h1 class="umb-overlay__title" ng-if="model.title">{{model.title}}</h1>
        <p class="umb-overlay__subtitle" ng-if="model.subtitle">{{model.subtitle}}</p>
      </div>
      <div class="umb-overlay-container" data-element="overlay-content">
        <div ng-if="!model.parentScope" ng-include="model.view"></div>
        <div class="scoped-view"></div>
      </div>
      <div class="umb-overlay-drawer" data-element="overlay-footer">
        <umb-button alias="overlayClose" type="button" button-style="link" action="closeOverLay()" label="{{model.closeButtonLabel}}"
          label-key="{{model.closeButtonLabelKey || (model.closeButtonLabel ? '' : 'general_close')}}"></umb-button>
        <umb-button alias="overlaySubmit" type="button" ng-if="model.submit && !model.hideSubmitButton" auto-focus="true"
          button-style="{{model.submitButtonStyle || 'success'}}" action="submitForm()" label="{{model.submitButtonLabel}}"
          label-key="{{model.submitButtonLabelKey || (model.submitButtonLabel ? '' : 'general_submit')}}"
          disabled="model.disableSubmitButton" state="model.submitButtonState"></umb-button>
      </div>
    </ng-form>
  </div>`;

/** `<umb-overlay>`: the dialog around an overlay's view, with its buttons, keys and outside click. */
export const umbOverlay = (injector: Injector): Directive<Overlay> => ({
  restrict: 'E',
  scope: { model: '<' },
  template: TEMPLATE,
  link(scope, element) {
    const { model } = scope;
    const dialog = element[0]!.firstElementChild!;
    if (model.view && !model.view.includes('.html')) model.view = viewOf(model.view.toLowerCase());
    // Made once, so an overlay that replaces this one within a digest is closed with this one's `close`.
    const { parentScope: parent, event, ...rest } = model;
    const copy: OverlayModel = angular.copy(rest);
    if (parent)
      showScopedView(injector, { slot: dialog.querySelector('.scoped-view')!, owner: scope, parent, model });

    scope.closeOverLay = () => (copy.close ? copy.close(copy) : injector.get('overlayService').close());
    scope.submitForm = () => {
      const form = {
        scope,
        formCtrl: scope.overlayForm,
        skipValidation: Boolean(scope.model['skipFormValidation']),
      };
      const formHelper = injector.get('formHelper');
      if (!scope.model.submit || !formHelper.submitForm(form)) return;
      injector
        .get('$q')
        .when(scope.model.submit(scope.model))
        .then(() => formHelper.resetForm(form));
    };

    // The wait keeps the click or key that opened the overlay from closing it.
    const signal = lifetimeOf(scope);
    injector.get('$timeout')(() => {
      document.addEventListener('keydown', (event) => onKey(scope, event), { signal });
      document.addEventListener('click', (event) => onClick(scope, dialog, event), { signal });
    });
  },
});

// Like Umbraco's, these handlers see a shadow root's host and not what is inside it.

function onKey(scope: IScope & Overlay, event: KeyboardEvent): void {
  if (event.key === 'Escape') {
    if (!scope.model['disableEscKey']) scope.$apply(() => scope.closeOverLay());
    event.preventDefault();
  }
  const keepsEnter = 'a, button, textarea:not([overlay-submit-on-enter]), [overlay-submit-on-enter="false"]';
  if (event.key === 'Enter' && !document.activeElement?.matches(keepsEnter)) {
    scope.$apply(() => scope.submitForm());
    event.preventDefault();
  }
}

function onClick(scope: IScope & Overlay, dialog: Element, event: MouseEvent): void {
  const target = event.target as Element;
  if (scope.model['disableBackdropClick'] || dialog.contains(target) || target.closest('a, button, input'))
    return;
  scope.$apply(() => scope.closeOverLay());
}
