import type { IScope } from 'angular';
import { markParent } from '../../../angular/angular-host.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { focusFrame } from '../../../services/dialog-parts/dialog-frame.js';
import type { Dialog, DialogOptions } from '../../../services/dialogs.js';
import { assignScope } from '../acting-view.js';
import type { App } from '../app.js';
import { page } from '../page.js';
import { prepareView } from '../views/prepare-view.js';

export interface DialogContent extends Pick<DialogOptions, 'type' | 'size'> {
  readonly template: string;
  readonly values: object;
  readonly parentScope?: IScope;
  /** Runs when the user or the backoffice closes the dialog, and not when the plugin does. */
  dismissed(): void;
}

type Fill = (view: ShadowRoot, close: () => void) => void;

class DialogView extends HTMLElement {
  declare dialog: Dialog<Fill, void>;

  connectedCallback(): void {
    if (this.shadowRoot) return;
    this.className = 'umb-dialog-host';
    this.dialog.data(this.attachShadow({ mode: 'open' }), this.dialog.cancel);
  }
}

let tag: string | undefined;

/** Shows AngularJS templates in the host's dialogs. */
export class DialogStack {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  /** Gives the function that closes the dialog. */
  show({ template, values, parentScope, dismissed, ...options }: DialogContent): () => void {
    const app = this.#app;
    const root = app.root ?? app.refuse('A dialog with no view open', 'Open it from a view.');
    const scope = Object.assign((parentScope ?? app.$rootScope).$new(), values);
    const content = document.createElement('div');
    let isClosed = false;
    let closeFrame: (() => void) | undefined;

    const fill: Fill = async (view, close) => {
      closeFrame = close;
      await prepareView(app, root, view);
      if (isClosed) return close();
      assignScope(scope, view);
      content.className = `umb-dialog-content -${options.type}`;
      // eslint-disable-next-line no-restricted-syntax -- one of our own templates
      content.innerHTML = template;
      markParent(view.appendChild(content), { scope, injector: app.injector });
      // eslint-disable-next-line no-restricted-syntax -- the same
      scope.$evalAsync(() => app.injector.get('$compile')(content)(scope));
      focusFrame(view.host.parentElement!.parentElement!);
    };

    tag ??= defineUnique(`${app.plugin.folder}-angular-dialog`, DialogView);
    void app.services.dialogs
      .open(root, DialogView, { ...options, data: fill })
      .catch((error: unknown) => app.report(error))
      .then(() =>
        app.$rootScope.$apply(() => {
          try {
            if (!isClosed) dismissed();
          } finally {
            isClosed = true;
            scope.$destroy();
            page.angular.element(content).remove();
          }
        }),
      );
    return () => {
      isClosed = true;
      closeFrame?.();
    };
  }
}
