import { type App, showProblem } from '../app.js';
import { rememberView } from '../page.js';
import { exposeCurrentEvent } from './current-event.js';
import { handleLinks } from './links.js';
import { flagUnknownMarkup } from './unknown-markup.js';

/** Gives a shadow root what the old backoffice's page gave a view: styles, glyphs and links that work. */
export async function prepareView(app: App, root: HTMLElement, view: ShadowRoot): Promise<void> {
  rememberView(view);
  app.add(view, root);
  handleLinks(app, view);
  exposeCurrentEvent(view);
  for (const text of app.startProblems) showProblem(view, text);

  new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') app.styles.drawGlyphs(target as Element);
      for (const node of addedNodes) {
        if (!(node instanceof Element) || !node.isConnected) continue;
        for (const element of [node, ...node.querySelectorAll('*')]) {
          app.styles.drawGlyphs(element);
          flagUnknownMarkup(app, element);
        }
      }
    }
  }).observe(view, { subtree: true, childList: true, attributeFilter: ['class'] });
  await app.styles.addTo(view);
}
