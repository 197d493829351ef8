import type { EntityBasic } from '../content/content.js';
import type { Directive, Injector } from '../injector.js';
import type { EditorModel } from '../services/editors.js';
import type { TreeNode } from '../services/trees.js';
import { pickerFrame } from './frame.js';

interface Model extends EditorModel {
  readonly section: string;
  readonly multiPicker?: boolean;
  /** Tells which nodes cannot be picked, or lists the content types that can. A leading `!` inverts the list. */
  readonly filter?: string | ((node: TreeNode) => boolean);
  selection: (EntityBasic | TreeNode)[];
}

interface Picker {
  readonly model: Model;
  pick(node: TreeNode): void;
  isPicked(node: TreeNode): boolean;
  isDisabled(node: TreeNode): boolean;
}

/** The view of `editorService.contentPicker` and `treePicker`. Its result is `model.selection`. */
export const treePicker = (injector: Injector): Directive<Picker> => ({
  restrict: 'E',
  scope: true,
  template: pickerFrame(
    'Select content',
    `<stand-in-pick-tree section="{{model.section}}" on-pick="pick(node)" is-picked="isPicked(node)"
      is-disabled="isDisabled(node)"></stand-in-pick-tree>`,
    `ng-if="model.multiPicker" label-key="general_submit"
      disabled="model.selection.length < (model.minNumber || 0) || (model.maxNumber > 0 && model.selection.length > model.maxNumber)"`,
  ),
  link(scope) {
    const { model } = scope;
    model.selection = [];
    scope.isPicked = ({ udi }) => model.selection.some((item) => item.udi === udi);
    scope.isDisabled = (node) => isFilteredOut(node, model.filter);
    scope.pick = (node) => {
      if (model.multiPicker) {
        const others = model.selection.filter(({ udi }) => udi !== node.udi);
        model.selection = scope.isPicked(node) ? others : [...others, node];
        return;
      }
      const type = model.section === 'media' ? 'Media' : 'Document';
      injector
        .get('entityResource')
        .getById(node.id, type)
        ?.then((entity) => {
          model.selection = [entity];
          model.submit?.(model);
        });
    };
  },
});

function isFilteredOut(node: TreeNode, filter: Model['filter']): boolean {
  if (!filter) return false;
  if (typeof filter === 'function') return filter(node);
  const listed = filter
    .replace(/^!/, '')
    .toLowerCase()
    .split(/\s*,\s*/);
  const isListed = listed.includes(String(node.metaData['contentType']).toLowerCase());
  return filter.startsWith('!') ? isListed : !isListed;
}
