import type { IFormController, IScope } from 'angular';
import { type Property, propertiesOf } from '../content/content.js';
import type { Directive, Injector } from '../injector.js';
import { angular } from '../libraries.js';
import { pickerFrame } from '../pickers/frame.js';
import type { Block, BlockConfig, BlockModel, Blocks, Layout } from './block-model.js';

interface BlockProperty extends Property {
  readonly editor: string;
  readonly config: { readonly blocks: readonly BlockConfig[]; readonly useInlineEditingAsDefault?: boolean };
  value: Blocks | '';
}

interface EditorScope extends IScope {
  readonly model: BlockProperty;
  readonly readonly?: boolean;
  readonly propertyForm: IFormController;
  vm: { readonly model: BlockProperty };
  entries?: Layout[];
  api: object;
}

/** A block with what its editor adds. */
interface ShownBlock extends Block {
  readonly hideContentInOverlay: boolean;
  form?: IFormController;
  edit(): void;
  editSettings(): void;
  requestDelete(): void;
  delete(): void;
}

const [LABEL, PANEL, GRID] = ['label', 'panel', 'grid'].map((name) => `views/stand-in/block-${name}.html`);

const BINDINGS = 'block="entry.$block" api="api" index="$index" parent-form="blockForm"';

const ACTIONS = `
  <div class="stand-in-block-actions">
    <button type="button" ng-if="entry.$block.showContent" ng-click="entry.$block.edit()">Edit</button>
    <button type="button" ng-if="entry.$block.showSettings" ng-click="entry.$block.editSettings()">Settings</button>
    <button type="button" ng-if="!api.readonly" ng-click="entry.$block.requestDelete()">Delete</button>
  </div>`;

/** The Block List and the Block Grid. Their blocks can be edited and deleted, but not added, sorted or resized. */
export const BLOCK_VIEWS: Record<string, string> = {
  'views/propertyeditors/blocklist/blocklist.html': `
    <div class="umb-block-list" stand-in-block-editor>
      <div class="umb-block-list__block" ng-repeat="entry in entries" ng-form="blockForm">
        <umb-block-list-block ${BINDINGS}></umb-block-list-block>${ACTIONS}
      </div>
    </div>`,
  'views/propertyeditors/blockgrid/blockgrid.html': `
    <div class="umb-block-grid" stand-in-block-editor ng-style="{'--columns': model.config.gridColumns || 12}">
      <div ng-include="'${GRID}'"></div>
    </div>`,
  [GRID!]: `
    <div class="umb-block-grid__layout-container">
      <div class="umb-block-grid__block" ng-repeat="entry in (area.items || entries)" ng-form="blockForm"
        ng-style="{'--column-span': entry.columnSpan || 12, '--row-span': entry.rowSpan || 1}">
        <umb-block-grid-block ${BINDINGS}
          ng-style="{'--area-columns': entry.$block.config.areaGridColumns || model.config.gridColumns || 12}">
          <div class="umb-block-grid__area" ng-repeat="area in entry.areas" slot="{{::area.$config.alias}}"
            ng-style="{'--columns': area.$config.columnSpan, '--row-span': area.$config.rowSpan || 1}">
            <div ng-include="'${GRID}'"></div>
          </div>
        </umb-block-grid-block>${ACTIONS}
      </div>
    </div>`,
  [LABEL!]: `
    <div style="border: 1px solid #e9e9eb; border-radius: 3px">
      <button type="button" ng-click="block.edit()" style="all: unset; display: block; padding: 14px 20px; cursor: pointer">
        <umb-icon icon="{{block.content.icon}}"></umb-icon> {{block.label}}
      </button>
      <umb-block-grid-render-area-slots ng-if="block.layout.areas.length"></umb-block-grid-render-area-slots>
    </div>`,
  [PANEL!]: `<ng-form name="blockForm">${pickerFrame(
    'Block',
    `<umb-property ng-repeat="property in model.properties" property="property">
      <umb-property-editor model="property" locked="model.isLocked"></umb-property-editor>
    </umb-property>`,
    'label-key="general_submit"',
  )}</ng-form>`,
};

/** Gives its scope the `entries` and the `api` of the property in `model`. */
export const blockEditor = (injector: Injector): Directive<EditorScope> => ({
  restrict: 'A',
  scope: true,
  link(scope) {
    const { model: property } = scope;
    scope.vm = { model: property };
    scope.api = {
      readonly: scope.readonly,
      editBlock: (block: ShownBlock, isSettings?: boolean) =>
        isSettings ? block.editSettings() : block.edit(),
      openSettingsForBlock: (block: ShownBlock) => block.editSettings(),
      requestDeleteBlock: (block: ShownBlock) => block.requestDelete(),
      deleteBlock: (block: ShownBlock) => block.delete(),
    };
    const model = injector
      .get('blockEditorService')
      .createModelObject(property.value || {}, property.editor, property.config.blocks, scope, scope);

    function show(): void {
      model.value = property.value || {};
      scope.entries = model.value.layout?.[property.editor] ?? [];
      addBlocks(injector, scope, model, scope.entries);
    }
    property.onValueChanged = show;
    model.load().then(show);
  },
});

function addBlocks(injector: Injector, scope: EditorScope, model: BlockModel, entries: Layout[]): void {
  for (const entry of entries) {
    const made = model.getBlockObject(entry);
    const { config, content, settings } = made;
    const isInline = !!config.view && !!scope.model.config.useInlineEditingAsDefault;
    const hideContentInOverlay = isInline || !!config.forceHideContentEditorInOverlay;
    const block: ShownBlock = Object.assign(made, {
      view: config.view || LABEL,
      hideContentInOverlay,
      showContent: !!content && !hideContentInOverlay,
      showSettings: !!settings,
      setParentForm: (form: IFormController) => Object.assign(block, { form }),
      edit: () => block.hideContentInOverlay || openPanel(injector, scope, block, 'content'),
      editSettings: () => openPanel(injector, scope, block, 'settings'),
      requestDelete: () => confirmDelete(injector, block),
      delete() {
        entries.splice(entries.indexOf(entry), 1);
        removeData(model.value, entry);
        scope.propertyForm.$setDirty();
      },
    });
    entry.$block = block;
    for (const area of entry.areas ?? []) {
      area.$config = config.areas?.find(({ key }) => key === area.key);
      addBlocks(injector, scope, model, area.items);
    }
  }
}

function removeData(value: Blocks, { contentUdi, settingsUdi, areas = [] }: Layout): void {
  value.contentData = value.contentData?.filter(({ udi }) => udi !== contentUdi);
  value.settingsData = value.settingsData?.filter(({ udi }) => udi !== settingsUdi);
  for (const inner of areas.flatMap(({ items }) => items)) removeData(value, inner);
}

function confirmDelete(injector: Injector, block: ShownBlock): void {
  const overlays = injector.get('overlayService');
  overlays.confirmDelete({
    title: 'Delete',
    content: `Delete ${block.label}?`,
    submit() {
      block.delete();
      overlays.close();
    },
  });
}

/** Edits a copy of a block's content or settings, and takes its values when it is submitted. */
function openPanel(
  injector: Injector,
  scope: EditorScope,
  block: ShownBlock,
  part: 'content' | 'settings',
): void {
  if (!block[part]) return;
  const editors = injector.get('editorService');
  const originals = propertiesOf(block[part]);
  const properties = angular.copy(originals);
  const panel = {
    view: PANEL,
    size: 'medium',
    title: block.label,
    properties,
    isLocked: scope.readonly,
    $parentScope: scope,
    $parentForm: block.form,
    close: editors.close,
    submit(): void {
      for (const [index, original] of originals.entries()) original.value = properties[index]!.value;
      editors.close();
    },
  };
  editors.open(panel);
}
