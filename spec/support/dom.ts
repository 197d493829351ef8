import { ContextConsumer } from '@lit/context';
import { html, LitElement } from 'lit';

let tags = 0;
const attached = [];

afterEach(() => attached.splice(0).forEach((node) => node.remove()));

export const uniqueTag = () => `spec-element-${tags++}`;

export function define(elementClass, tag = uniqueTag()) {
  customElements.define(tag, elementClass);
  return tag;
}

export const create = (elementClass) => document.createElement(define(elementClass));

/** Adds a node to the page until the spec ends. */
export function attach(node, parent = document.body) {
  attached.push(node);
  parent.append(node);
  return node;
}

/** Lets scheduled digests and renders run. */
export async function settle() {
  for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setTimeout(resolve));
}

/** In milliseconds. It is half of a spec's own time, so that the message below comes first. */
const PATIENCE = 30_000;

/** Waits for something that takes a request, and gives the condition's value. */
export async function until(condition, description = String(condition)) {
  const deadline = Date.now() + PATIENCE;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`Waited ${PATIENCE / 1000} s in vain for: ${description}`);
    await settle();
  }
  return condition();
}

/** An element class that shows the value of a context and records each one that it is given. */
export const consumerOf = (context, subscribe = true) =>
  class extends LitElement {
    seen = [];
    consumer = new ContextConsumer(this, { context, subscribe, callback: (value) => this.seen.push(value) });
    render() {
      return html`${String(this.consumer.value)}`;
    }
  };

export function deepElements(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    element,
    ...(element.shadowRoot ? deepElements(element.shadowRoot) : []),
  ]);
}

/** Only Chromium lets a page force a collection. */
export const itWithGc = globalThis.gc ? it : xit;

export async function countSurvivors(references) {
  for (let round = 0; round < 10 && references.some((reference) => reference.deref()); round++) {
    await settle();
    await globalThis.gc({ type: 'major', execution: 'async' });
  }
  return references.filter((reference) => reference.deref()).length;
}

/** Karma ends the whole run on an uncaught error, even one that Jasmine was told to expect. */
export async function allowingUncaughtErrors(action) {
  const { onerror } = window;
  window.onerror = null;
  try {
    await jasmine.spyOnGlobalErrorsAsync(action);
  } finally {
    window.onerror = onerror;
  }
}
