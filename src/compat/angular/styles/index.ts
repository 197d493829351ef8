import { BASE } from './base.js';
import { COMPONENTS } from './components.js';
import { CONTROLS } from './controls.js';
import { EDITORS } from './editors.js';
import { UTILITIES } from './utilities.js';

/** AngularJS puts this in the document, from where it does not reach a shadow root. */
const HIDING = '[ng-cloak], .ng-cloak, .ng-hide:not(.ng-hide-animate) { display: none !important }';

let sheet: CSSStyleSheet | undefined;

/** The old backoffice's class names in the new one's theme. They are in a layer, so a plugin's own rules always win. */
export function backofficeStyles(): CSSStyleSheet {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(
      `@layer backoffice { ${[HIDING, BASE, CONTROLS, COMPONENTS, EDITORS, UTILITIES].join('')} }`,
    );
  }
  return sheet;
}
