import { EmbeddedView } from '../../../src/angular/embedded-view.js';
import { provideAngular } from '../../../src/compat/angular/provide-angular.js';
import { TestBackoffice } from '../../../src/testing.js';
import { deepElements, settle, until } from '../../support/dom.js';

export const KEY = '5a3b1e00-0000-4000-8000-000000001001';
export const SVG = '<svg viewBox="0 0 1 1"><path d="M0 0h1v1z"/></svg>';

const endings = [];

afterEach(async () => {
  endings.splice(0).forEach((end) => end());
  // A plugin's style sheets last as long as the page.
  document.head.querySelectorAll('link[href*="/App_Plugins/"]').forEach((link) => link.remove());
  await settle();
});

/** A plugin with AngularJS in a backoffice. `views` are its .html files by name, and `register` is its script. */
export async function legacyPlugin({ register, views = {}, server, plugin, ...options } = {}) {
  const requests = [];
  const backoffice = new TestBackoffice({
    ...options,
    server(request) {
      const { pathname } = new URL(request.url);
      const view = views[pathname.split('/').at(-1)];
      if (view !== undefined) return new Response(view);
      requests.push(request.clone());
      return server?.(pathname, request);
    },
  });
  const root = await backoffice.mount(document.createElement('div'));
  const described = {
    folder: 'Spec',
    version: '1',
    scripts: ['register.js'],
    styles: [],
    icons: {},
    serverVariables: {},
    endpoints: {},
    libraries: [],
    findCompanions: () => [],
  };
  const addAngularTo = provideAngular({ ...described, ...plugin });
  addAngularTo(root);
  for (const level of ['error', 'warn']) if (!jasmine.isSpy(console[level])) spyOn(console, level);

  let injector;
  window.registerForSpec = (module) => {
    module.run(['$injector', (made) => (injector = made)]);
    register?.(module);
  };
  endings.push(() => backoffice.dispose());

  const all = (selector) => deepElements(root.parentElement).filter((element) => element.matches(selector));
  const app = {
    backoffice,
    root,
    addAngularTo,
    requests,
    all,
    find: (selector) => until(() => all(selector)[0]),
    texts: (selector) => all(selector).map((element) => element.textContent.replace(/\s+/g, ' ').trim()),
    get: (name) => injector.get(name),
    get problems() {
      return app.texts('[role=alert]');
    },
    async click(selector, text = '') {
      (await until(() => all(selector).find((element) => element.textContent.includes(text)))).click();
      await settle();
    },
    async type(selector, value) {
      const input = await app.find(selector);
      input.value = value;
      for (const type of ['input', 'change'])
        input.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
      await settle();
    },
    async show(template = '', scope = {}) {
      const view = new EmbeddedView({ template, scope });
      root.append(view.anchor);
      endings.push(() => view.end());
      await view.start();
      await settle();
      return view;
    },
  };
  return app;
}

/** AngularJS's promises settle in a digest, which a spec does not start by itself. */
export const outcome = (app, promise) =>
  new Promise((resolve) =>
    app.get('$rootScope').$apply(() => promise.then(resolve, (error) => resolve({ error }))),
  );

/** The same, with one view on show. */
export async function legacyView(template, { scope, ...options } = {}) {
  const app = await legacyPlugin(options);
  await app.show(template, scope);
  return app;
}
