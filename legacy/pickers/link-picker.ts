import type { Directive, Injector } from '../injector.js';
import type { EditorModel } from '../services/editors.js';
import type { TreeNode } from '../services/trees.js';
import { pickerFrame } from './frame.js';

interface Target {
  id?: string | number;
  udi?: string;
  name?: string;
  url?: string;
  anchor?: string;
  target?: string;
  isMedia?: boolean;
}

interface Picker {
  readonly model: EditorModel & { readonly currentTarget?: Target; target: Target };
  pick(node: TreeNode, type: 'Document' | 'Media'): void;
}

const BODY = `
  <umb-control-group label="Link" label-for="urlLinkPicker" class="umb-linkpicker__url">
    <input type="text" id="urlLinkPicker" ng-model="model.target.url" ng-disabled="model.target.udi">
  </umb-control-group>
  <umb-control-group label="Anchor or query" label-for="anchor" class="umb-linkpicker__anchor" ng-if="!model.hideAnchor">
    <input type="text" id="anchor" ng-model="model.target.anchor">
  </umb-control-group>
  <umb-control-group label="Link title" label-for="nodeNameLinkPicker">
    <input type="text" id="nodeNameLinkPicker" ng-model="model.target.name">
  </umb-control-group>
  <label class="umb-form-check" ng-if="!model.hideTarget">
    <input type="checkbox" ng-model="model.target.target" ng-true-value="'_blank'" ng-false-value="''">
    Open in a new window or tab
  </label>
  <h2>Link to a page</h2>
  <stand-in-pick-tree section="content" on-pick="pick(node, 'Document')" is-picked="node.udi === model.target.udi"></stand-in-pick-tree>
  <h2>Link to media</h2>
  <stand-in-pick-tree section="media" on-pick="pick(node, 'Media')" is-picked="node.udi === model.target.udi"></stand-in-pick-tree>`;

/** The view of `editorService.linkPicker`. Its result is `model.target`. */
export const linkPicker = (injector: Injector): Directive<Picker> => ({
  restrict: 'E',
  scope: true,
  template: pickerFrame('Select link', BODY, 'label-key="general_submit"'),
  link(scope) {
    const target = { ...scope.model.currentTarget };
    scope.model.target = target;
    scope.pick = ({ id, udi, name }, type) =>
      injector
        .get('entityResource')
        .getUrl(id, type)
        .then((url) => {
          Object.assign(target, { id, udi, name, url, isMedia: type === 'Media' });
        });
  },
});
