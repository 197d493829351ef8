import type { DirectiveResult } from 'lit/directive.js';
import { angularView } from '../angular/angular-view.js';
import { selfAndAncestors } from '../dom/ancestors.js';
import { guardRendering } from '../dom/guard-rendering.js';
import { createProblem } from '../dom/problem.js';
import type { ValidatedTab } from './validate-tabs.js';

/** What a tab's panel renders: an element, or an AngularJS view. */
export type TabView = HTMLElement | DirectiveResult;

/** Makes what holds a tab's element, or the explanation of its absence. */
export function createTabView({ alias, content }: ValidatedTab, dashboard: Element): TabView {
  if ('url' in content) return angularView(content);
  const view = document.createElement('div');
  const subject = `The tab "${alias}"`;
  if ('problem' in content) {
    view.append(createProblem(content.problem));
  } else if ([...selfAndAncestors(dashboard)].some(({ localName }) => localName === content.tag)) {
    view.append(
      createProblem(`${subject} would show <${content.tag}> inside itself for ever. Give it another view.`),
    );
  } else {
    showWhenDefined(view, content.tag, subject);
  }
  return view;
}

function showWhenDefined(view: HTMLElement, tag: string, subject: string): void {
  const definition = customElements.get(tag);
  if (!definition) {
    const notice = createProblem(
      `${subject} is waiting for <${tag}>, which is not defined. Check that its script is loaded.`,
    );
    notice.className = 'waiting';
    view.append(notice);
    return retryOnDefinition(new WeakRef(view), tag, subject);
  }
  const element = document.createElement(tag);
  // createElement reports a constructor's error to the console and returns an HTMLUnknownElement.
  if (!(element instanceof definition)) {
    return view.replaceChildren(
      createProblem(`${subject} failed: the constructor of <${tag}> threw. See the browser's console.`),
    );
  }
  guardRendering(element, subject);
  view.replaceChildren(element);
}

/** Holds the view weakly, as the registry keeps this callback until the tag is defined, which may be never. */
function retryOnDefinition(reference: WeakRef<HTMLElement>, tag: string, subject: string): void {
  void customElements.whenDefined(tag).then(() => {
    const view = reference.deref();
    if (view) showWhenDefined(view, tag, subject);
  });
}
