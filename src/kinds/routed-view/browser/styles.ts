import { rootsOf } from '../../../page/modern/marks.js';
import { addConfinedRules } from '../../../page/modern/style-sheets.js';

/** A routed view fills what the notices above it leave of the workspace. */
const ROUTED = /* css */ `
div:has(> .umb-routed-view) { position: relative; flex: 1; min-height: 50% }
`;

const styled = new Set<string>();

/** Gives a plugin's routed views the layout that they had on 8-13. */
export function addRoutedStyles(folder: string): void {
  if (styled.has(folder)) return;
  styled.add(folder);
  addConfinedRules(ROUTED, rootsOf(folder));
}
