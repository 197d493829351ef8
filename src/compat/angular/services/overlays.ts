import type { IScope } from 'angular';
import { messageOf } from '../../../dom/problem.js';
import type { App } from '../app.js';
import { showDialog } from '../views/dialog.js';
import type { CORE_OVERLAYS } from '../supported.js';
import { formHelper } from './forms.js';
import type { Service } from './service.js';

/** What a plugin passes to `overlayService`. The overlay's view gets the same object as `model`. */
export interface OverlayModel {
  view?: string;
  position?: string;
  size?: string;
  show?: boolean;
  parentScope?: IScope;
  confirmType?: string;
  disableEscKey?: boolean;
  skipFormValidation?: boolean;
  submit?(model: OverlayModel): void;
  close?(model: OverlayModel): void;
  [own: string]: unknown;
}

type FrameScope = IScope & { overlayForm: unknown };

const CORE_VIEWS: Record<(typeof CORE_OVERLAYS)[number], string> = {
  default: '<p ng-bind="model.content"></p>',
  confirm: `<p ng-bind-html="model.content"></p>
    <div ng-if="model.confirmMessage" class="umb-alert umb-alert--{{model.confirmMessageStyle}}" ng-bind-html="model.confirmMessage"></div>`,
  itempicker: `<umb-search-filter ng-if="model.filter !== false" model="overlay.filter" text="Type to filter…" label-key="placeholders_filter" css-class="w-100 mb3"></umb-search-filter>
    <ul class="umb-card-grid -three-in-row"><li ng-repeat="item in model.availableItems | orderBy: overlay.orderBy | filter: overlay.filter">
      <button type="button" class="umb-card-grid-item btn-reset" ng-click="model.selectedItem = item; model.submit(model)">
        <umb-icon icon="{{item.icon}}"></umb-icon><span ng-bind="item.name"></span></button></li></ul>`,
};

/** A core view is named as `confirm`, or as `views/common/overlays/confirm/confirm.html`. Any other is a plugin's. */
function coreNameOf(view: string): string | undefined {
  const path = /^views\//i.test(view) ? view.replace(/\.html$/i, '') : view;
  return /^(?:views\/common\/overlays\/\w+\/)?(\w+)$/i.exec(path)?.[1]?.toLowerCase();
}

const frame = (
  body: string,
): string => `<ng-form name="overlayForm" val-form-manager class="umb-overlay umb-overlay--{{overlay.size}}" ng-keydown="overlay.onKey(this, $event)">
  <div class="umb-overlay-header" ng-if="!model.hideHeader && (model.title || model.subtitle)">
    <h1 class="umb-overlay__title" ng-bind="model.title"></h1>
    <p class="umb-overlay__subtitle" ng-if="model.subtitle" ng-bind="model.subtitle"></p>
  </div>
  <div class="umb-overlay-container form-horizontal">${body}</div>
  <div class="umb-overlay-drawer">
    <umb-button button-style="link" label="{{model.closeButtonLabel || (model.closeButtonLabelKey || 'general_close' | umbTerm: overlay.closeLabel)}}" action="overlay.close()"></umb-button>
    <umb-button ng-if="model.submit && !model.hideSubmitButton" button-style="{{model.submitButtonStyle || 'success'}}" state="model.submitButtonState" disabled="model.disableSubmitButton"
      label="{{model.submitButtonLabel || (model.submitButtonLabelKey || 'general_submit' | umbTerm: overlay.submitLabel)}}" action="overlay.submit($parent)"></umb-button>
  </div>
</ng-form>`;

/**
 * Shows an overlay, as Umbraco 13's `umboverlay.directive.js` does, until the returned function is called. `hide`
 * asks the caller to do that, when the user has closed the overlay. `placing` has its view, position, size and
 * scope.
 */
export function showOverlay(
  app: App,
  model: OverlayModel,
  hide: () => void,
  placing: OverlayModel = model,
): () => void {
  const { view = 'default', position, size = 'small', parentScope } = placing;
  const core = coreNameOf(view);
  const body = core
    ? (CORE_VIEWS[core as keyof typeof CORE_VIEWS] ?? app.refuse(`The core overlay "${core}"`))
    : '<div ng-include="overlay.view"></div>';
  const close = (): void => (model.close ? model.close(model) : hide());
  const overlay = {
    view,
    size,
    close,
    // AngularJS's `ng/filter/orderBy.js` evaluates text as an expression, so only names of fields are passed on.
    orderBy: [model['orderBy'] || 'name']
      .flat()
      .filter((by) => typeof by !== 'string' || /^[+-]?[\w.]+$/.test(by)),
    closeLabel: model.confirmType ? 'Cancel' : 'Close',
    submitLabel:
      { delete: 'Delete', remove: 'Remove', confirm: 'Confirm' }[model.confirmType ?? ''] ?? 'Submit',
    submit(scope: FrameScope) {
      const submitForm = formHelper(app).submitForm as (submission: object) => boolean;
      if (submitForm({ scope, formCtrl: scope.overlayForm, skipValidation: model.skipFormValidation }))
        model.submit?.(model);
    },
    onKey(scope: FrameScope, event: KeyboardEvent & { isDefaultPrevented?(): boolean }) {
      if (event.key === 'Escape' && model.disableEscKey) event.preventDefault();
      const canSubmit =
        !model['hideSubmitButton'] && !model['disableSubmitButton'] && model['submitButtonState'] !== 'busy';
      const isEnterInInput = event.key === 'Enter' && event.target instanceof HTMLInputElement;
      if (!isEnterInInput || !canSubmit || event.isDefaultPrevented?.()) return;
      event.preventDefault();
      overlay.submit(scope);
    },
  };
  return showDialog(app, {
    template: frame(body),
    values: { model, overlay },
    parentScope,
    type: position === 'right' || position === 'left' ? 'sidebar' : 'dialog',
    size: size === 'medium' || size === 'large' ? size : 'small',
    dismissed() {
      hide();
      model.close?.(model);
    },
  });
}

/** One overlay at a time, in a dialog of the host's. Imitates Umbraco 13's `overlay.service.js`. */
export function overlayService(app: App): Service<'overlayService'> {
  let hideCurrent: (() => void) | undefined;

  function close(): void {
    hideCurrent?.();
    hideCurrent = undefined;
  }

  function open(model: OverlayModel): void {
    close();
    model.show = true;
    hideCurrent = showOverlay(app, model, close);
  }

  const confirming = (confirmType: string, defaults: OverlayModel) => (model: OverlayModel) => {
    const all = { confirmType, view: 'confirm', closeButtonLabelKey: 'general_cancel', close, ...defaults };
    for (const [name, value] of Object.entries(all)) model[name] ||= value;
    open(model);
  };
  const confirmDelete = confirming('delete', {
    submitButtonLabelKey: 'actions_delete',
    submitButtonStyle: 'danger',
    confirmMessageStyle: 'danger',
  });
  const confirmRemove = confirming('remove', {
    submitButtonLabelKey: 'actions_remove',
    submitButtonStyle: 'primary',
  });
  const confirmOther = confirming('confirm', { submitButtonLabelKey: 'general_confirm' });
  return {
    open,
    close,
    confirmDelete,
    confirmRemove,
    confirm(model: OverlayModel) {
      if (model.confirmType === 'delete') confirmDelete(model);
      else if (model.confirmType === 'remove') confirmRemove(model);
      else confirmOther(model);
    },
    ysod: (error: unknown) => open({ title: 'An error occurred', content: messageOf(error) }),
  };
}
