import { addConfinedRules } from '../../../page/modern/style-sheets.js';
import { BASE } from './base.js';
import { COMPONENTS } from './components.js';
import { CONTROLS } from './controls.js';
import { EDITORS } from './editors.js';
import { UTILITIES } from './utilities.js';

/** AngularJS adds this rule itself, except under a content security policy (`ngCsp` in Angular.js). */
const HIDING = '[ng-cloak], .ng-cloak, .ng-hide:not(.ng-hide-animate) { display: none !important }';

const styled = new Set<string>();

/** Gives some views the classic backoffice's class names, in the modern one's theme. */
export function addBackofficeStyles(roots: string): void {
  if (styled.has(roots)) return;
  styled.add(roots);
  addConfinedRules([HIDING, BASE, CONTROLS, COMPONENTS, EDITORS, UTILITIES].join(''), roots);
}
