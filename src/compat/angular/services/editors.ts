import type { IScope } from 'angular';
import type { App } from '../app.js';
import type { Id } from '../ids/item-ids.js';
import { treeEditedBy } from '../trees/item-editors.js';
import { showDialog } from '../views/dialog.js';
import { ICON_PICKER, iconPickerScope } from './icon-picker.js';
import { type PickerModel, pickItems, pickLink } from './pickers.js';
import { openRoute } from './open-route.js';
import type { Service } from './service.js';

/** What a plugin passes to `editorService`. The editor's view gets the same object as `model`. */
export interface EditorModel {
  view?: string;
  id?: Id;
  create?: unknown;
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

/** The stack of infinite editors and pickers, in the host's sidebars. Imitates Umbraco 13's `editor.service.js`. */
export function editorService(app: App): Service<'editorService'> {
  const editors: Editor[] = [];

  function forget(editor: Editor): void {
    if (editors.includes(editor)) editors.splice(editors.indexOf(editor), 1);
  }

  /**
   * On 8-13 an editor stays open until the plugin's callback calls `close()`, which takes the top one off the stack.
   * Here the host has closed it already, and that call would close the editor below. So its entry stays on the stack
   * until the call comes, or until the user's next action shows that it will not.
   */
  function keepUntilPluginCloses(editor: Editor): void {
    const waiting = new AbortController();
    const stop = (): void => {
      waiting.abort();
      forget(editor);
    };
    editor.hide = stop;
    for (const type of ['pointerdown', 'keydown'])
      document.addEventListener(type, stop, { capture: true, signal: waiting.signal });
  }

  function show(model: EditorModel, template: string, values?: object): void {
    const editor: Editor = { model };
    model.infiniteMode = true;
    editor.hide = showDialog(app, {
      template,
      values: { model, ...values },
      parentScope: model.$parentScope,
      type: 'sidebar',
      size: model.size === 'small' || model.size === 'medium' ? model.size : 'large',
      dismissed() {
        keepUntilPluginCloses(editor);
        model.close?.(model);
      },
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
        if (!editors.includes(editor)) return;
        keepUntilPluginCloses(editor);
        if (result) model.submit?.(Object.assign(model, result));
        else model.close?.(model);
      });
  }

  /** Goes to the item's own page, as no service opens a workspace in a sidebar. */
  function openCoreView(view: string, { id, create }: EditorModel): void {
    const tree = treeEditedBy(view);
    if (!tree || create) return app.refuse(`The core view ${view}${create ? ', for a new item,' : ''}`);
    openRoute(app, `/${tree.section}/${tree.alias}/edit/${encodeURIComponent(String(id))}`);
  }

  const editorOf = (tree: string) => (model: EditorModel) => openCoreView(`views/${tree}/edit.html`, model);
  const close = (): void => editors.pop()?.hide?.();
  return {
    close,
    closeAll() {
      for (let count = editors.length; count > 0; count--) close();
    },
    getEditors: () => editors.map(({ model }) => model),
    getNumberOfEditors: () => editors.length,
    open(model: EditorModel) {
      if (!model?.view) throw new TypeError('editorService.open needs a model with a "view".');
      if (/^views\//i.test(model.view)) openCoreView(model.view, model);
      else show(model, EDITOR);
    },
    contentPicker: (model: EditorModel & PickerModel) => pick(model, pickItems(app, 'document', model)),
    mediaPicker: (model: EditorModel & PickerModel) => pick(model, pickItems(app, 'media', model)),
    linkPicker: (model: EditorModel & PickerModel) => pick(model, pickLink(app, model)),
    iconPicker: (model: EditorModel) =>
      show(Object.assign(model, { size: 'small' }), ICON_PICKER, iconPickerScope(app)),
    contentEditor: editorOf('content'),
    mediaEditor: editorOf('media'),
    memberEditor: editorOf('member'),
    documentTypeEditor: editorOf('documentTypes'),
    mediaTypeEditor: editorOf('mediaTypes'),
    memberTypeEditor: editorOf('memberTypes'),
    templateEditor: editorOf('templates'),
  };
}
