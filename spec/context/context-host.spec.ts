import { consume, createContext } from '@lit/context';
import { html, LitElement } from 'lit';
import { ContextHost, requireContext } from '../../src/index.js';
import {
  attach,
  consumerOf,
  countSurvivors,
  create,
  define,
  itWithGc,
  settle,
  uniqueTag,
} from '../support/dom.js';

const cart = createContext('cart');
const createRoot = () => create(class extends ContextHost(LitElement) {});
const addConsumer = (parent, subscribe = true) => parent.appendChild(create(consumerOf(cart, subscribe)));

describe('ContextHost', () => {
  it('provides what was set before connection', () => {
    const root = createRoot();
    root.SetContext('a', cart, 'cartService');
    const consumer = addConsumer(root);
    attach(root);
    expect(consumer.seen).toEqual(['a']);
  });

  for (const subscribe of [true, false]) {
    it(`answers a ${subscribe ? 'subscribing' : 'one-off'} consumer that asked before SetContext`, () => {
      const root = attach(createRoot());
      const consumer = addConsumer(root, subscribe);
      root.SetContext('a', cart);
      expect(consumer.seen).toEqual(['a']);
    });
  }

  it('answers a consumer that comes later', async () => {
    const root = attach(createRoot());
    root.SetContext('a', cart);
    await settle();
    expect(addConsumer(root).seen).toEqual(['a']);
  });

  it('updates subscribers and adds no second provider when set again', () => {
    const root = attach(createRoot());
    const announced = jasmine.createSpy();
    root.addEventListener('context-provider', announced);
    root.SetContext('a', cart);
    const consumer = addConsumer(root);
    root.SetContext('b', cart);
    expect(consumer.seen).toEqual(['a', 'b']);
    expect(addConsumer(root).seen).toEqual(['b']);
    expect(announced).toHaveBeenCalledTimes(1);
  });

  for (const value of [0, '', false, null, undefined]) {
    it(`lets ${JSON.stringify(value)} hide an outer value`, () => {
      const outer = attach(createRoot());
      const inner = outer.appendChild(createRoot());
      outer.SetContext('outer', cart);
      inner.SetContext(value, cart);
      const consumer = addConsumer(inner);
      expect(consumer.seen).toEqual([value]);
      expect(requireContext(consumer, cart)).toBe(value);
    });
  }

  for (const moment of ['before', 'after']) {
    it(`serves its own @consume when set ${moment} connection`, () => {
      class Root extends ContextHost(LitElement) {
        @consume({ context: cart }) once;
        @consume({ context: cart, subscribe: true }) latest;
      }
      const root = create(Root);
      if (moment === 'after') attach(root);
      root.SetContext('a', cart);
      if (moment === 'before') attach(root);
      root.SetContext('b', cart);
      expect([root.once, root.latest]).toEqual(['a', 'b']);
    });
  }

  it('hands subscribers to a nearer root that upgrades late', () => {
    const outer = attach(createRoot());
    outer.SetContext('outer', cart);
    const inner = outer.appendChild(document.createElement(uniqueTag()));
    const consumer = addConsumer(inner);
    define(class extends ContextHost(LitElement) {}, inner.localName);
    inner.SetContext('inner', cart);
    outer.SetContext('changed', cart);
    expect(consumer.seen).toEqual(['outer', 'inner']);
  });

  it('reaches a slotted consumer from a root that its parent renders later', async () => {
    const inner = createRoot();
    inner.SetContext('a', cart);
    inner.append(document.createElement('slot'));
    inner.render = () => html`<slot></slot>`;
    const parent = create(
      class extends LitElement {
        render = () => inner;
      },
    );
    const consumer = addConsumer(parent);
    attach(parent);
    await settle();
    expect(consumer.seen).toEqual(['a']);
  });

  it('works on a plain HTMLElement', () => {
    const root = attach(create(class extends ContextHost(HTMLElement) {}));
    const consumer = addConsumer(root);
    root.SetContext('a', cart);
    expect(consumer.seen).toEqual(['a']);
  });

  it('names the service when its context is missing', () => {
    expect(() => createRoot().SetContext({}, undefined, 'cartService')).toThrowError(
      /no context for cartService/,
    );
  });

  itWithGc('retains no consumer, whether it was answered or not', async () => {
    const root = attach(createRoot());
    root.SetContext('a', cart);
    const tags = [define(consumerOf(cart)), define(consumerOf(createContext('nobody')))];
    const references = Array.from(
      { length: 200 },
      (_, index) => new WeakRef(root.appendChild(document.createElement(tags[index % 2]))),
    );
    root.replaceChildren();
    expect(await countSurvivors(references)).toBe(0);
  });
});

describe('requireContext', () => {
  it('names the context, the element and the fix', () => {
    const element = attach(document.createElement('shop-list'));
    expect(() => requireContext(element, cart)).toThrowError(
      /<shop-list> requires the context "cart".*SetContext/,
    );
    expect(() => requireContext(element, Symbol('till'))).toThrowError(/Symbol\(till\)/);
    expect(() => requireContext(element, { name: 'till' })).toThrowError(/"name":"till"/);
  });

  it('says so when the element is not in the page', () => {
    expect(() => requireContext(document.createElement('shop-list'), cart)).toThrowError(/not in the page/);
  });
});
