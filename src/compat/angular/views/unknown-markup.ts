import { createProblem } from '../../../dom/problem.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';
import { toCamelCase } from '../directives/directive.js';
import { INERT_TAGS } from '../supported.js';

const UMBRACOS = /^(umb-|val-|ngf-|hotkey$|on-outside-click$)/;

const flagged = new WeakSet<Element>();

/** AngularJS ignores a directive that it does not know, which would leave a silent hole. */
export function flagUnknownMarkup(app: App, element: Element): void {
  const isUnknown = (name: string): boolean =>
    UMBRACOS.test(name) &&
    !(INERT_TAGS as readonly string[]).includes(name) &&
    !app.injector.has(`${toCamelCase(name)}Directive`);
  if (flagged.has(element)) return;

  if (isUnknown(element.localName)) {
    flagged.add(element);
    const error = new UnsupportedError(`<${element.localName}>`);
    console.error(error);
    // Umbraco 14+ has given some of the old tags to elements of its own.
    (element.shadowRoot ?? element).prepend(createProblem(error.message));
    return;
  }
  for (const name of element.getAttributeNames().filter(isUnknown)) {
    flagged.add(element);
    app.report(new UnsupportedError(`The attribute ${name}`), element);
  }
}
