import type { EntityBasic } from '../content/content.js';
import type { Directive, Injector } from '../injector.js';
import type { EditorModel } from '../services/editors.js';
import { pickerFrame } from './frame.js';

interface Media extends EntityBasic {
  readonly image: unknown;
  readonly thumbnail: unknown;
}

interface Picker {
  readonly model: EditorModel & { readonly multiPicker?: boolean; selection: Media[] };
  items: readonly Media[];
  pick(item: Media): void;
}

/** The view of `editorService.mediaPicker`. Its result is `model.selection`. */
export const mediaPicker = (injector: Injector): Directive<Picker> => ({
  restrict: 'E',
  scope: true,
  template: pickerFrame(
    'Select media',
    `<div class="umb-media-grid" data-element="media-grid">
      <button type="button" class="umb-media-grid__item" ng-repeat="item in items" title="{{item.name}}"
        data-element="media-grid-item-{{$index}}" aria-pressed="{{model.selection.includes(item)}}"
        ng-class="{'-selected': model.selection.includes(item)}" ng-click="pick(item)">
        <img class="umb-media-grid__item-image" alt="" ng-src="{{item.thumbnail}}">
        <span class="umb-media-grid__item-name">{{item.name}}</span>
      </button>
    </div>`,
    'label-key="buttons_select" disabled="!model.selection.length"',
  ),
  link(scope) {
    const { model } = scope;
    model.selection = [];
    scope.pick = (item) => {
      const others = model.selection.filter((other) => other !== item);
      if (model.selection.includes(item)) model.selection = others;
      else model.selection = model.multiPicker ? [...others, item] : [item];
    };
    injector
      .get('entityResource')
      .getChildren(-1, 'Media')
      .then((entities) => {
        scope.items = entities.map((entity) => {
          const path = entity.metaData['MediaPath'];
          return { ...entity, image: path, thumbnail: path };
        });
      });
  },
});
