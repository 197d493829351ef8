import type { IFormController, IPromise } from 'angular';
import { toBoolean } from '../../../page/modern/built-ins.js';
import type { App } from '../app.js';
import type { Definition } from '../directives/directive.js';
import type { Id } from '../ids/item-ids.js';
import type { EditorScope } from './editor-scope.js';

interface Entity {
  readonly id: Id;
  readonly udi: string;
}

interface Settings {
  readonly idType?: string;
  readonly multiPicker?: unknown;
  readonly minNumber?: unknown;
  readonly maxNumber?: unknown;
  readonly filter?: unknown;
  readonly startNodeId?: unknown;
  readonly startNode?: { type?: string; id?: unknown; query?: unknown; dynamicRoot?: unknown } | null;
}

interface OldServices {
  readonly entityResource: { getByIds(ids: string[], type: string): IPromise<Entity[]> };
  readonly editorService: Record<'contentPicker' | 'mediaPicker' | 'close', (model?: object) => void>;
}

// An item that cannot be found shows its id, and stays in the value until the user removes it.
const TEMPLATE = `<umb-node-preview ng-repeat="id in editor.ids() track by $index" name="editor.entityOf(id).name || id"
    icon="editor.entityOf(id).icon" allow-remove="true" on-remove="editor.remove(id)"></umb-node-preview>
  <button type="button" class="umb-node-preview-add" id="{{model.alias}}" ng-if="editor.hasRoom()"
    ng-click="editor.pick()">{{'general_add' | umbTerm: 'Add'}}</button>`;

/** Documents or media, as ids or UDIs with commas between. Imitates Umbraco 13's `contentpicker.controller.js`. */
export const contentPickerEditor = (app: App): Definition => ({
  template: TEMPLATE,
  require: '?^^form',
  link(scope: EditorScope, _element, _attributes, form: IFormController | null) {
    const { model } = scope;
    const settings: Settings = { maxNumber: 1, ...model.config };
    const { type, id: startId, query, dynamicRoot } = settings.startNode ?? {};
    if (type === 'member') app.refuse('The core editor "contentpicker", for members,');
    const service = <Name extends keyof OldServices>(name: Name): OldServices[Name] => app.injector.get(name);
    const most = Number(settings.maxNumber) || Infinity;
    const isMultiple = toBoolean(settings.multiPicker) && most > 1;
    const ids = (): string[] => (model.value ? String(model.value).split(',') : []);
    let entities: Entity[] = [];

    function store(next: string[]): void {
      model.value = [...new Set(next)].join();
      form?.$setDirty();
    }

    scope.$watchCollection(ids, (current) => {
      const isMandatory = !!model.validation?.mandatory;
      const fewest =
        current.length > 0 || isMandatory ? Number(settings.minNumber) || Number(isMandatory) : 0;
      form?.$setValidity('minCount', current.length >= fewest, scope as never);
      form?.$setValidity('maxCount', current.length <= most, scope as never);
      if (current.length === 0) return;
      void service('entityResource')
        .getByIds(current, type === 'media' ? 'Media' : 'Document')
        .then((found) => (entities = [...found, ...entities]));
    });
    scope.$on('$destroy', () => form?.$removeControl(scope as never));

    scope.editor = {
      ids,
      entityOf: (id: string) => entities.find((entity) => entity.udi === id || String(entity.id) === id),
      hasRoom: () => ids().length === 0 || most === Infinity || (isMultiple && ids().length < most),
      remove: (id: string) => store(ids().filter((other) => other !== id)),
      pick() {
        const editors = service('editorService');
        editors[type === 'media' ? 'mediaPicker' : 'contentPicker']({
          multiPicker: isMultiple,
          // The picker says which of these it cannot keep to.
          startNodeId: query || dynamicRoot || startId || settings.startNodeId,
          filter: settings.filter,
          close: () => editors.close(),
          submit({ selection }: { selection: Entity[] }) {
            store([
              ...ids(),
              ...selection.map(({ id, udi }) => (settings.idType === 'udi' ? udi : String(id))),
            ]);
            editors.close();
          },
        });
      },
    };
  },
});
