import { createContext } from '@lit/context';
import { litDirective } from '../../src/angular.js';
import { ContextHost } from '../../src/index.js';
import { boot } from '../support/angular-app.js';
import { consumerOf, countSurvivors, define, itWithGc, settle } from '../support/dom.js';

const cartContext = createContext('cart');
let constructed = 0;

class Row extends ContextHost(consumerOf(cartContext)) {
  serial = constructed++;
}
const tag = define(Row);
const options = {
  element: Row,
  services: { cart: cartContext },
  inputs: ['item'],
  outputs: { onPick: 'pick' },
  model: { property: 'value', event: 'change' },
};
const services = { cart: {} };

describe('litDirective over its life', () => {
  it('makes one element a row, and keeps it working through a reorder', async () => {
    constructed = 0;
    const picked = [];
    const rows = [
      { id: 1, text: 'a' },
      { id: 2, text: 'b' },
    ];
    const app = boot(
      '<ng-root ng-repeat="row in rows track by row.id" item="row.text" on-pick="picked.push(row.id)"></ng-root>',
      options,
      { services, values: { rows, picked } },
    );
    const [first, second] = app.elements;
    app.set({
      rows: [
        { id: 2, text: 'B' },
        { id: 1, text: 'A' },
      ],
    });
    app.elements.forEach((element) => element.dispatchEvent(new Event('pick')));
    expect(app.elements[0]).toBe(second);
    expect([first.item, second.item, constructed, picked]).toEqual(['A', 'B', 2, [2, 1]]);
  });

  for (const [cause, end] of [
    ['its scope ends', (scope) => scope.$destroy()],
    ['its node is removed', (scope, host) => host.remove()],
  ]) {
    it(`lets go when ${cause}`, () => {
      const release = jasmine.createSpy();
      const app = boot('', { ...options, setup: () => release }, { services });
      const scope = app.scope.$new();
      const host = app.injector.get('$compile')('<ng-root item="item" on-pick="picked = true"></ng-root>')(
        scope,
      );
      const element = host[0].firstChild;
      app.page.append(host[0]);
      end(scope, host);
      element.dispatchEvent(new Event('pick'));
      expect([scope.picked, app.scope.$$watchersCount, element.isConnected]).toEqual([undefined, 0, false]);
      scope.$destroy();
      host.remove();
      expect(release).toHaveBeenCalledTimes(1);
    });
  }

  itWithGc('leaves no watcher, listener, data or element after 1,000 mounts', async () => {
    const app = boot(
      '<ng-root ng-if="shown" item="item" ng-model="value" on-pick="n = 1"><b ng-click="n = 2">{{item}}</b></ng-root>',
      options,
      { services },
    );
    const cycle = () => {
      app.set({ shown: true });
      const reference = new WeakRef(app.element);
      app.set({ shown: false });
      return reference;
    };
    const census = () => ({
      watchers: app.scope.$$watchersCount,
      scopeListeners: { ...app.scope.$$listenerCount },
      jqLiteData: Object.keys(angular.element.cache ?? {}).length,
    });
    cycle();
    const before = census();
    const lastingTargets = [window, document, app.page].map((target) =>
      spyOn(target, 'addEventListener').and.callThrough(),
    );
    const references = Array.from({ length: 1000 }, cycle);
    expect(census()).toEqual(before);
    expect(lastingTargets.map((spy) => spy.calls.count())).toEqual([0, 0, 0]);
    expect(await countSurvivors(references)).toBe(0);

    app.set({ shown: true });
    await settle();
    expect(await countSurvivors([new WeakRef(app.element)]))
      .withContext('a mounted element is counted')
      .toBe(1);
  });
});

describe('litDirective, given a mistake', () => {
  for (const [name, mistake] of [
    ['element', { element: undefined }],
    ['element', { element: 'script' }],
    [
      'element',
      {
        element: class Plain {
          n = 1;
        },
      },
    ],
    ['services', { services: { cart: undefined } }],
    ['inputs', { inputs: 'items' }],
    ['inputs', { inputs: ['page-size'] }],
    ['watch', { inputs: ['items'], watch: { items: 'shallow' } }],
    ['watch', { watch: { items: 'deep' } }],
    ['outputs', { outputs: ['onPick'] }],
    ['model', { model: { property: 'value' } }],
    ['input', { input: ['items'] }],
  ]) {
    it(`names "${name}" in ${JSON.stringify(mistake, (_, value) => (typeof value === 'function' ? 'a class' : (value ?? null)))}`, () => {
      expect(() => litDirective({ element: tag, ...mistake })).toThrowError(
        new RegExp(`option "${name}".*Expected`),
      );
    });
  }

  const errorOf = (...args) => boot(...args).errors[0].message;

  it('is not found under a tag that starts with x- or data-, which AngularJS drops', () => {
    const configure = (module) => module.directive('xRow', litDirective({ element: tag }));
    const { page } = boot('<x-row></x-row><data-x-row></data-x-row><x-x-row></x-x-row>', undefined, {
      configure,
    });
    expect([...page.children].map(({ childElementCount }) => childElementCount)).toEqual([0, 1, 1]);
  });

  it('names an unknown service', () => {
    expect(errorOf('<ng-root></ng-root>', { element: tag, services: { crat: cartContext } })).toMatch(
      /<ng-root>.*no service "crat"/,
    );
  });

  it('names a class that has no tag', () => {
    expect(errorOf('<ng-root></ng-root>', { element: class Unregistered extends Row {} })).toMatch(
      /Unregistered is not registered/,
    );
  });

  it('explains ng-model without the model option', () => {
    expect(errorOf('<ng-root ng-model="value"></ng-root>', { element: tag })).toMatch(
      /needs the option "model"/,
    );
  });

  it('explains a directive that is named like its element', () => {
    expect(errorOf('<ng-root></ng-root>', { element: 'ng-root' })).toMatch(
      /needs a name other than its element's/,
    );
  });
});
