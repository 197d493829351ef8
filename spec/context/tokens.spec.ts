import { ContextEvent } from '@lit/context';
import { forwardRequests } from '../../src/context/forward-requests.js';
import { createTokenEvent, provideToken, TOKEN_REQUEST } from '../../src/context/tokens.js';
import { ContextHost, contextOf, requireContext } from '../../src/index.js';
import { attach, create } from '../support/dom.js';

const token = { contextAlias: 'ShopContext', apiAlias: 'default' };
const createRoot = () => create(class extends ContextHost(HTMLElement) {});

function createNestedRoots() {
  const outer = attach(createRoot());
  const inner = outer.appendChild(createRoot());
  return { outer, inner, consumer: inner.appendChild(document.createElement('div')) };
}

describe('An Umbraco context token', () => {
  it("is answered by the nearest root alone, for Umbraco's consumers", () => {
    const { outer, inner, consumer } = createNestedRoots();
    outer.SetContext({ name: 'outer' }, token);
    inner.SetContext({ name: 'inner' }, token);
    const offered = [];
    const callback = ({ name }) => offered.push(name) > 0;
    consumer.dispatchEvent(createTokenEvent(TOKEN_REQUEST, { ...token, callback }));
    expect(offered).toEqual(['inner']);
  });

  it('passes an instance that its discriminator refuses', () => {
    const { outer, inner, consumer } = createNestedRoots();
    provideToken(outer, token, { name: 'outer' });
    provideToken(inner, token, { name: 'inner' });
    const isOuter = ({ name }) => name === 'outer';
    const picky = contextOf({ ...token, getDiscriminator: () => isOuter });
    expect(requireContext(consumer, picky).name).toBe('outer');
  });

  it("updates Lit's subscriber until that unsubscribes", () => {
    const { outer, consumer } = createNestedRoots();
    const seen = [];
    let stop;
    function callback({ name }, unsubscribe) {
      seen.push(name);
      stop = unsubscribe;
    }
    provideToken(outer, token, { name: 'first' });
    consumer.dispatchEvent(new ContextEvent(contextOf(token), consumer, callback, true));
    provideToken(outer, token, { name: 'second' });
    stop();
    provideToken(outer, token, { name: 'third' });
    expect(seen).toEqual(['first', 'second']);
  });
});

describe('A forwarded context request', () => {
  it('is answered at the source, and not by a root around the target', () => {
    const { outer, inner, consumer } = createNestedRoots();
    const source = attach(createRoot());
    outer.SetContext('around the target', 'cart');
    source.SetContext('at the source', 'cart');
    forwardRequests(inner, source);
    expect(requireContext(consumer, 'cart')).toBe('at the source');
  });
});
