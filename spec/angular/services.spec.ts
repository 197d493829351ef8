import { createContext } from '@lit/context';
import { LitElement } from 'lit';
import { ContextHost, requireContext } from '../../src/index.js';
import { boot } from '../support/angular-app.js';
import { consumerOf, define, settle } from '../support/dom.js';

const cartContext = createContext('cart');

describe('litDirective services', () => {
  const element = define(class extends ContextHost(LitElement) {});

  function bootCart(cart, template = '') {
    const app = boot(
      `<ng-root></ng-root>${template}`,
      { element, services: { cart: cartContext } },
      { services: { cart }, values: { cart } },
    );
    return { app, provided: requireContext(app.element, cartContext) };
  }

  for (const [kind, base] of [
    ['with', ContextHost(LitElement)],
    ['without', LitElement],
  ]) {
    for (const debugInfo of [true, false]) {
      it(`reach the first callback of an element ${kind} the mixin, debug info ${debugInfo ? 'on' : 'off'}`, () => {
        class Early extends base {
          connectedCallback() {
            this.early = requireContext(this, cartContext);
            super.connectedCallback();
          }
        }
        const app = boot(
          '<ng-root></ng-root>',
          { element: define(Early), services: { cart: cartContext } },
          { services: { cart: { total: 3 } }, debugInfo },
        );
        expect(app.element.early.total).toBe(3);
      });
    }
  }

  it('reach child content that was in the page first', () => {
    const child = define(consumerOf(cartContext, false));
    const app = boot(
      `<ng-root><${child}></${child}></ng-root>`,
      { element, services: { cart: cartContext } },
      { services: { cart: 0 } },
    );
    expect(app.page.querySelector(child).seen).toEqual([0]);
  });

  it('add no watcher', () => {
    expect(bootCart({}).app.scope.$$watchersCount).toBe(0);
  });

  it('take effect on screen when called or assigned outside a digest', async () => {
    class Cart {
      #count = 0;
      get count() {
        return this.#count;
      }
      add() {
        this.#count++;
      }
    }
    const { app, provided } = bootCart(new Cart(), '{{cart.count}}{{cart.note}}');
    provided.add();
    await settle();
    expect(app.page.textContent).toBe('1');
    provided.note = '!';
    await settle();
    expect(app.page.textContent).toBe('1!');
    expect(provided).toBeInstanceOf(Cart);
    expect(provided.add).toBe(provided.add);
  });

  it('take effect when a native promise settles', async () => {
    const cart = { load: () => settle().then(() => (cart.state = 'loaded')) };
    const { app, provided } = bootCart(cart, '{{cart.state}}');
    expect(await provided.load()).toBe('loaded');
    await settle();
    expect(app.page.textContent).toBe('loaded');
  });

  it('work when frozen', async () => {
    const items = [];
    const { app, provided } = bootCart(
      Object.freeze({ items, add: (item) => items.push(item) }),
      '{{cart.items.length}}',
    );
    provided.add('tea');
    await settle();
    expect(app.page.textContent).toBe('1');
  });

  it('give $q promises that can be awaited, from functions and their members', async () => {
    const app = boot('<ng-root></ng-root>', { element, services: { $q: 'q', $http: 'http' } });
    const $q = requireContext(app.element, 'q');
    await expectAsync((async () => await $q((resolve) => resolve(1)))()).toBeResolvedTo(1);
    await expectAsync((async () => await $q.reject('no'))()).toBeRejectedWith('no');
    expect((await requireContext(app.element, 'http').get('/answer?body=ok')).data).toBe('ok');
  });

  it('start no nested digest when called during one', () => {
    const { app, provided } = bootCart(
      {
        count: 0,
        add() {
          this.count++;
        },
      },
      '{{cart.count}}',
    );
    app.scope.$apply(() => provided.add());
    expect(app.page.textContent).toBe('1');
    expect(app.errors).toEqual([]);
  });
});
