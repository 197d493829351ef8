import type { IScope } from 'angular';
import type { App } from '../app.js';
import { ICON_PICKER, iconPickerScope } from './icon-picker.js';
import { type PickerModel, pickItems, pickLink } from './pickers.js';
import { openRoute } from './routing.js';
import type { Service } from './service.js';

export interface EditorModel {
  view?: string;
  size?: string;
  infiniteMode?: boolean;
  $parentScope?: IScope;
  submit?(model: unknown): void;
  close?(model?: unknown): void;
}

interface Editor {
  readonly model: EditorModel;
  hide?(): void;
}

const EDITOR =
  '<ng-form class="umb-editor" val-form-manager><div class="umb-editor__view" ng-include="model.view"></div></ng-form>';

export function editorService(app: App): Service<'editorService'> {
  const editors: Editor[] = [];

  function forget(editor: Editor): void {
    if (editors.includes(editor)) editors.splice(editors.indexOf(editor), 1);
  }

  /**
   * The host has closed this editor, but the plugin is about to call `close()`, which must not reach the one below.
   * So it stays on the stack until that call, or until the user's next action shows that none is coming.
   */
  function ended(editor: Editor, tell: () => void): void {
    const waiting = new AbortController();
    const stop = (): void => {
      waiting.abort();
      forget(editor);
    };
    editor.hide = stop;
    for (const type of ['pointerdown', 'keydown'])
      document.addEventListener(type, stop, { capture: true, signal: waiting.signal });
    tell();
  }

  function show(model: EditorModel, template: string, values?: object): void {
    const editor: Editor = { model };
    model.infiniteMode = true;
    editor.hide = app.dialogs.show({
      template,
      values: { model, ...values },
      parentScope: model.$parentScope,
      type: 'sidebar',
      size: model.size === 'small' || model.size === 'medium' ? model.size : 'large',
      dismissed: () => ended(editor, () => model.close?.(model)),
    });
    editors.push(editor);
  }

  /** A picker gives what to add to the model, or nothing if it was cancelled. */
  function pick(model: EditorModel, picking: Promise<object | undefined>): void {
    const editor: Editor = { model };
    editors.push(editor);
    void app
      .promise(() => picking)
      .catch((error: unknown) => app.report(error))
      .then((result) => {
        if (editors.includes(editor))
          ended(editor, () => (result ? model.submit?.(Object.assign(model, result)) : model.close?.(model)));
      });
  }

  const close = (): void => editors.pop()?.hide?.();
  return {
    close,
    closeAll: () => [...editors].forEach(close),
    getEditors: () => editors.map(({ model }) => model),
    getNumberOfEditors: () => editors.length,
    open(model: EditorModel) {
      if (!model?.view) throw new TypeError('editorService.open needs a model with a "view".');
      if (/^views\//i.test(model.view)) app.refuse(`The core view ${model.view}`);
      show(model, EDITOR);
    },
    contentPicker: (model: EditorModel & PickerModel) => pick(model, pickItems(app, 'document', model)),
    mediaPicker: (model: EditorModel & PickerModel) => pick(model, pickItems(app, 'media', model)),
    linkPicker: (model: EditorModel & PickerModel) => pick(model, pickLink(app, model)),
    iconPicker: (model: EditorModel) =>
      show(Object.assign(model, { size: 'small' }), ICON_PICKER, iconPickerScope(app)),
    // These go to the item's own page, as no service opens a workspace in a sidebar.
    contentEditor: ({ id }: { id: string }) =>
      openRoute(app, `/content/content/edit/${encodeURIComponent(id)}`),
    mediaEditor: ({ id }: { id: string }) => openRoute(app, `/media/media/edit/${encodeURIComponent(id)}`),
  };
}
