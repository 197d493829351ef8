import { rootsOf } from '../../../page/modern/marks.js';
import { addConfinedRules } from '../../../page/modern/style-sheets.js';

/**
 * A routed view fills what the notices above it leave of the workspace. On 8-13 an editor's header, container and
 * footer are placed absolutely, so a view may have any elements around them.
 */
const ROUTED = /* css */ `
div:has(> .umb-routed-view) { position: relative; flex: 1; min-height: 50% }
:is(.umb-routed-view, .umb-routed-view :not(.umb-editor-container, .umb-editor-container *)):has(.umb-editor-container) {
  display: flex; flex: 1; flex-direction: column; min-height: 0 }
`;

const styled = new Set<string>();

/** Gives a plugin's routed views the layout that they had on 8-13. */
export function addRoutedStyles(folder: string): void {
  if (styled.has(folder)) return;
  styled.add(folder);
  addConfinedRules(ROUTED, rootsOf(folder));
}
