import { ContextEvent, ContextRoot, createContext } from '@lit/context';
import { LitElement } from 'lit';
import { keepUnansweredRequests as keepInSecondCopy } from '../../src/context/unanswered-requests.ts?second-copy';
import { ContextHost } from '../../src/index.js';
import { attach, create } from '../support/dom.js';

const createRoot = () => attach(create(class extends ContextHost(LitElement) {}));

/** A consumer that, unlike ContextConsumer, does not hide a repeated answer. */
function createConsumer(parent, context, subscribe = false) {
  const element = parent.appendChild(document.createElement('div'));
  const answers = [];
  const callback = (value) => answers.push(value);
  const ask = (wanted = context) =>
    element.dispatchEvent(new ContextEvent(wanted, element, callback, subscribe));
  ask();
  return { element, answers, ask };
}

describe('A context request that nobody answers', () => {
  let context, root, listening;
  let contexts = 0;

  beforeEach(() => {
    context = createContext(`unanswered-${contexts++}`);
    root = createRoot();
    listening = new AbortController();
  });
  afterEach(() => listening.abort());

  it('travels on to later listeners on the document and the window', () => {
    const reached = [];
    for (const target of [document, window]) {
      target.addEventListener('context-request', () => reached.push(target), { signal: listening.signal });
    }
    createConsumer(root, context);
    expect(reached).toEqual([document, window]);
  });

  it("reaches another library's ContextRoot, and is then answered once", () => {
    const contextRoot = new ContextRoot();
    const heard = spyOn(contextRoot, 'onContextRequest').and.callThrough();
    contextRoot.attach(document);
    const { answers } = createConsumer(root, context, true);
    root.SetContext('a', context);
    contextRoot.detach(document);
    expect(heard).toHaveBeenCalledTimes(1);
    expect(answers).toEqual(['a']);
  });

  it('is answered once when two copies of the library keep it', () => {
    for (const target of [document, window]) {
      const listen = target.addEventListener.bind(target);
      spyOn(target, 'addEventListener').and.callFake((type, listener, options) =>
        listen(type, listener, { capture: options === true || options?.capture, signal: listening.signal }),
      );
    }
    keepInSecondCopy();
    expect(window.addEventListener.calls.any() || document.addEventListener.calls.any()).toBeTrue();

    const { answers } = createConsumer(root, context);
    createRoot().SetContext('elsewhere', context);
    root.SetContext('a', context);
    expect(answers).toEqual(['a']);
  });

  it('is not repeated once its consumer has had an answer in another place', () => {
    const other = createRoot();
    other.SetContext('a', context);
    const { element, answers, ask } = createConsumer(root, context);
    other.append(element);
    ask();
    root.SetContext('b', context);
    expect(answers).toEqual(['a']);
  });

  it('goes on waiting when its callback has an answer for another context', () => {
    root.SetContext('other', 'another-context');
    const { answers, ask } = createConsumer(root, context);
    ask('another-context');
    root.SetContext('a', context);
    expect(answers).toEqual(['other', 'a']);
  });
});
