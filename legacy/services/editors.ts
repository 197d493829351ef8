import type { IFormController, IScope } from 'angular';
import { Service } from './service.js';

/** What a plugin passes to `editorService.open`. The editor's view gets the same object as `model`. */
export interface EditorModel {
  view?: string;
  size?: string;
  title?: string;
  infiniteMode?: boolean;
  $parentScope?: IScope;
  $parentForm?: IFormController;
  submit?(model: this): void;
  close?(model: this): void;
}

/** The data of `appState.editors.open` and `appState.editors.close`. */
export interface EditorsEvent {
  readonly editors: readonly EditorModel[];
  /** Null when all were closed at once. */
  readonly editor: EditorModel | null;
}

const viewOf = (picker: string): string => `views/common/infiniteeditors/${picker}/${picker}.html`;

/** The stack of infinite editors. Closing one never calls its `close`. */
export class EditorService extends Service {
  #editors: EditorModel[] = [];

  getEditors(): readonly EditorModel[] {
    return this.#editors;
  }

  getNumberOfEditors(): number {
    return this.#editors.length;
  }

  open(editor: EditorModel): void {
    editor.infiniteMode = true;
    this.#editors.push(editor);
    this.#announce('open', editor);
  }

  close(): void {
    const editor = this.#editors.pop();
    if (editor) this.#announce('close', editor);
  }

  closeAll(): void {
    this.#editors = [];
    this.#announce('close', null);
  }

  contentPicker(editor: EditorModel): void {
    this.treePicker(Object.assign(editor, { section: 'content', treeAlias: 'content' }));
  }

  treePicker(editor: EditorModel): void {
    this.#openPicker(editor, 'treepicker', 'small');
  }

  mediaPicker(editor: EditorModel): void {
    this.#openPicker(editor, 'mediapicker', 'medium');
  }

  linkPicker(editor: EditorModel): void {
    this.#openPicker(editor, 'linkpicker', 'small');
  }

  #openPicker(editor: EditorModel, picker: string, size: string): void {
    this.open(Object.assign(editor, { view: viewOf(picker), size: editor.size ?? size }));
  }

  #announce(change: 'open' | 'close', editor: EditorModel | null): void {
    const event: EditorsEvent = { editors: this.#editors, editor };
    this.injector.get('eventsService').emit(`appState.editors.${change}`, event);
  }
}
