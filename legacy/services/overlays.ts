import type { IScope } from 'angular';
import { Service } from './service.js';

/** What a plugin passes to `overlayService.open`. */
export interface OverlayModel {
  [option: string]: unknown;
  view?: string;
  parentScope?: IScope;
  submit?(model: OverlayModel): unknown;
  close?(model: OverlayModel): void;
}

const CONFIRM_DEFAULTS: Record<string, OverlayModel> = {
  delete: {
    confirmMessageStyle: 'danger',
    submitButtonStyle: 'danger',
    submitButtonLabelKey: 'actions_delete',
  },
  remove: { submitButtonStyle: 'primary', submitButtonLabelKey: 'actions_remove' },
};

function fillIn(model: OverlayModel, defaults: OverlayModel = {}): OverlayModel {
  for (const [option, value] of Object.entries(defaults)) model[option] ||= value;
  return model;
}

/** One overlay at a time. Closing or replacing it calls neither of its callbacks, and starts no digest. */
export class OverlayService extends Service {
  #isOpen = false;

  open(model: OverlayModel): void {
    if (this.#isOpen) this.close();
    fillIn(model, { position: 'center', size: 'small', view: 'views/common/overlays/default/default.html' });
    model['show'] = true;
    this.#isOpen = true;
    this.injector.get('eventsService').emit('appState.overlay', model);
  }

  close(): void {
    this.#isOpen = false;
    this.injector.get('eventsService').emit('appState.overlay', null);
  }

  confirm(model: OverlayModel): void {
    fillIn(model, CONFIRM_DEFAULTS[String(model['confirmType'])]);
    fillIn(model, {
      view: 'views/common/overlays/confirm/confirm.html',
      closeButtonLabelKey: 'general_cancel',
      submitButtonLabelKey: 'general_confirm',
      close: () => this.close(),
    });
    this.open(model);
  }

  confirmDelete(model: OverlayModel): void {
    this.confirm(Object.assign(model, { confirmType: 'delete' }));
  }

  confirmRemove(model: OverlayModel): void {
    this.confirm(Object.assign(model, { confirmType: 'remove' }));
  }

  ysod(error: unknown): void {
    this.open({ view: 'views/common/overlays/ysod/ysod.html', error, close: () => this.close() });
  }
}
