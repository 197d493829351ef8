import type { INgModelController, IScope } from 'angular';
import type Sortable from 'sortablejs';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import { UnsupportedError } from '../unsupported-error.js';
import { oldWindow } from '../../../page/modern/old-window.js';
import type { Directive } from './directive.js';

type Callback = (event: Event, ui: object) => void;

/** The options of jQuery UI's sortable that decide behaviour. Those about looks are ignored. */
interface Options {
  disabled?: boolean;
  handle?: string;
  items?: string;
  cancel?: string;
  connectWith?: unknown;
  start?: Callback;
  update?: Callback;
  stop?: Callback;
}

/** What callbacks find at `ui.item.sortable`. */
interface Move {
  index: number;
  dropindex: number | undefined;
  model: unknown;
  canceled: boolean;
  cancel(): void;
}

/** The `ui-sortable` of angular-ui-sortable, which Umbraco 8-13 ship, over SortableJS in place of jQuery UI. */
export const sortable: Directive<'ui-sortable'> = (app) => ({
  restrict: 'A',
  require: '?ngModel',
  async link(scope: IScope, element, attributes, model: INgModelController | null) {
    const list = element[0]!;
    const options = (): Options =>
      (evaluateAttribute(scope, attributes, 'uiSortable') as Options | undefined) ?? {};
    const items = (): unknown[] => (model?.$modelValue as unknown[] | undefined) ?? [];
    let place: Node | null = null;
    let isEnded = false;
    scope.$on('$destroy', () => {
      isEnded = true;
    });

    function describe({
      item,
      oldDraggableIndex: index = 0,
      newDraggableIndex: dropindex,
    }: Sortable.SortableEvent): { state: Move; ui: object } {
      const state: Move = {
        index,
        dropindex,
        model: items()[index],
        canceled: false,
        cancel() {
          state.canceled = true;
        },
      };
      const node = oldWindow.angular.element(item);
      return {
        state,
        ui: { item: Object.assign(node, { sortable: state }), helper: node, placeholder: node },
      };
    }

    function onEnd(event: Sortable.SortableEvent): void {
      const { state, ui } = describe(event);
      // ng-repeat moves the node itself, together with the comments around it.
      if (model) list.insertBefore(event.item, place);
      scope.$apply(() => {
        const { index, dropindex = index } = state;
        if (dropindex !== index) options().update?.(event, ui);
        if (dropindex !== index && !state.canceled) {
          items().splice(dropindex, 0, ...items().splice(index, 1));
          model?.$setDirty();
        }
        options().stop?.(event, ui);
      });
    }

    const { default: Sorter } = await import('sortablejs');
    if (isEnded) return;
    const sorter = new Sorter(list, {
      animation: 150,
      preventOnFilter: false,
      onEnd,
      onChoose({ item }) {
        place = item.nextSibling;
      },
      onStart: (event) => scope.$apply(() => options().start?.(event, describe(event).ui)),
    });
    scope.$watchCollection<Options>(
      options,
      ({
        disabled = false,
        handle,
        items: draggable = '>*',
        cancel = 'input, textarea, select',
        connectWith,
      }) => {
        if (connectWith) app.report(new UnsupportedError('Dragging between lists (connectWith)'), list);
        Object.assign(sorter.options, { disabled, handle, draggable, filter: cancel });
      },
    );
    scope.$on('$destroy', () => sorter.destroy());
    scope.$evalAsync();
  },
});
