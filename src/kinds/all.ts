// One line for each kind of extension.
export { blockView } from './block-view/kind.js';
export { dashboard } from './dashboard/kind.js';
export { globalContext } from './global-context/kind.js';
export { localization } from './localization/kind.js';
export { modal } from './modal/kind.js';
export { propertyEditorUi } from './property-editor-ui/kind.js';
export { routedView } from './routed-view/kind.js';
export { section } from './section/kind.js';
export { treeController } from './tree-controller/kind.js';
export { treeMenu } from './tree-menu/kind.js';
export { workspaceAction } from './workspace-action/kind.js';
export { workspaceContext } from './workspace-context/kind.js';
export { workspaceView } from './workspace-view/kind.js';
