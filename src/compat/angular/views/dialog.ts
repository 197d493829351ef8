import type { IScope } from 'angular';
import { markParent } from '../../../angular/angular-host.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { oldWindow } from '../../../page/modern/old-window.js';
import { Projection } from '../../../page/projection.js';
import { focusFrame } from '../../../services/dialog-parts/dialog-frame.js';
import type { Dialog, DialogOptions } from '../../../services/dialogs.js';
import { assignScope } from '../acting-view.js';
import type { App } from '../app.js';
import { prepareView } from './prepare-view.js';

/** An AngularJS template, and how to show it in one of the host's dialogs. */
export interface DialogContent extends Pick<DialogOptions, 'type' | 'size'> {
  readonly template: string;
  readonly values: object;
  readonly parentScope?: IScope;
  /** Runs when the user or the backoffice closes the dialog, and not when the plugin does. */
  dismissed(): void;
}

/** The element in the host's dialog. Its data is the function that fills it. */
class DialogBody extends HTMLElement {
  declare dialog: Dialog<(body: DialogBody) => void, void>;

  connectedCallback(): void {
    if (!this.hasChildNodes()) this.dialog.data(this);
  }
}

let tag: string | undefined;

/** Opens a dialog from the view in use, and gives the function that closes it. */
export function showDialog(
  app: App,
  { template, values, parentScope, dismissed, ...options }: DialogContent,
): () => void {
  const root = app.root ?? app.refuse('A dialog with no view open', 'Open it from a view.');
  const scope = Object.assign((parentScope ?? app.$rootScope).$new(), values);
  const projection = new Projection();
  const markup = document.createElement('div');
  let isClosed = false;
  let closeFrame: (() => void) | undefined;

  function fill(body: DialogBody): void {
    closeFrame = body.dialog.cancel;
    if (isClosed) return closeFrame();
    const view = projection.content;
    body.append(projection.anchor);
    view.className = 'umb-dialog-host';
    prepareView(app, root, view);
    assignScope(scope, view);
    markup.className = `umb-dialog-content -${options.type}`;
    markParent(view.appendChild(markup), { scope, injector: app.injector });
    scope.$evalAsync(() => {
      // eslint-disable-next-line no-restricted-syntax -- one of our own templates
      markup.innerHTML = template;
      // eslint-disable-next-line no-restricted-syntax -- the same
      app.injector.get('$compile')(markup)(scope);
    });
    focusFrame(body.parentElement!.parentElement!);
  }

  function cleanUp(): void {
    try {
      if (!isClosed) dismissed();
    } finally {
      isClosed = true;
      scope.$destroy();
      oldWindow.angular.element(markup).remove();
      projection.end();
    }
  }

  tag ??= defineUnique(`${app.plugin.folder}-angular-dialog`, DialogBody);
  void app.services.dialogs
    .open(root, DialogBody, { ...options, data: fill })
    .catch((error: unknown) => app.report(error))
    .then(() => app.$rootScope.$apply(cleanUp));
  return () => {
    isClosed = true;
    closeFrame?.();
  };
}
