import { provideUmbracoServices } from '../../src/angular.js';
import { navigationContext, notificationsContext, requireContext } from '../../src/index.js';
import { boot } from '../support/angular-app.js';
import { define } from '../support/dom.js';

const element = define(class extends HTMLElement {});

/** Shows an element that has the services, over as little of Umbraco 8-13 as they need to start. */
function show() {
  const toasts = [];
  const never = () => new Promise(() => {});
  const services = {
    $location: { search: () => ({}), hash: () => '' },
    editorService: {},
    eventsService: { on() {} },
    localizationService: { initLocalizedResources: never },
    notificationsService: { add: (toast) => toasts.push(toast) },
    userService: { getCurrentUser: never },
  };
  const app = boot(
    '<ng-root ng-if="shown"></ng-root>',
    { element, setup: provideUmbracoServices },
    { services, values: { shown: true } },
  );
  return { app, toasts };
}

describe('The services on Umbraco 8-13', () => {
  it("escape a toast's message, which Umbraco shows as HTML", () => {
    const { app, toasts } = show();
    const message = '<b>bold</b> &amp;';
    requireContext(app.element, notificationsContext).show({ level: 'info', headline: 'Note', message });
    expect(new DOMParser().parseFromString(toasts[0].message, 'text/html').body.textContent).toBe(message);
  });

  it('stop following and guarding the location when their element goes', () => {
    const { app } = show();
    const listeners = () =>
      ['$locationChangeStart', '$locationChangeSuccess'].map((name) => app.scope.$$listenerCount[name] ?? 0);
    requireContext(app.element, navigationContext).guard(() => false);
    const [starts, successes] = listeners();
    app.set({ shown: false });
    expect(listeners()).toEqual([starts - 1, successes - 1]);
  });
});
