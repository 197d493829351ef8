import { LitElement } from 'lit';
import { escapeHtml } from '../../src/dom/escape-html.js';
import { guardRendering } from '../../src/dom/guard-rendering.js';
import { attach, create } from '../support/dom.js';

describe('Escaped text', () => {
  it('stays text in an element and in either kind of quoted attribute', () => {
    const text = `<b>&amp;</b>" id="a" ' id='b`;
    const escaped = escapeHtml(text);
    const markup = `<p title="${escaped}" lang='${escaped}'>${escaped}</p>`;
    const { title, lang, textContent } = new DOMParser().parseFromString(markup, 'text/html').body.firstChild;
    expect([title, lang, textContent]).toEqual([text, text, text]);
  });
});

describe("The notice for an element's failed rendering", () => {
  it('is shown once, and goes when the element renders again', async () => {
    spyOn(console, 'error');
    const element = create(
      class extends LitElement {
        render() {
          if (this.isBroken) throw new Error('Planted');
        }
      },
    );
    const page = attach(document.createElement('div'));
    guardRendering(element, 'The list');
    page.append(element);

    const counts = [];
    for (const isBroken of [true, true, false]) {
      element.isBroken = isBroken;
      element.requestUpdate();
      await element.updateComplete;
      counts.push(page.querySelectorAll('[role=alert]').length);
    }
    expect(counts).toEqual([1, 1, 0]);
  });
});
