import { html, render } from 'lit';
import { PRESENCE_EVENT, Projection } from '../../src/page/projection.js';
import { attach, countSurvivors, deepElements, itWithGc, settle } from '../support/dom.js';

/** Gives the innermost of some nested shadow roots. */
function nest(depth, parent = attach(document.createElement('div'))) {
  const root = parent.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  return depth > 1 ? nest(depth - 1, root) : root;
}

function project(parent, markup = '<p>Text</p>') {
  const projection = new Projection();
  projection.content.innerHTML = markup;
  parent.append(projection.anchor);
  return projection;
}

const isAt = ({ anchor, content }) =>
  anchor.offsetHeight > 0 &&
  Math.abs(anchor.getBoundingClientRect().top - content.firstChild.getBoundingClientRect().top) < 1;

describe('A projection', () => {
  let page;
  const slots = () => deepElements(page).filter(({ localName }) => localName === 'slot');
  beforeEach(() => (page = attach(document.createElement('div'))));

  for (const depth of [0, 1, 5]) {
    it(`is in the document and on show inside ${depth} shadow roots`, () => {
      const projection = project(depth ? nest(depth, page) : page, '<button id="own">Go</button>');
      const button = document.getElementById('own');
      button.style.display = 'block';
      button.scrollIntoView();
      button.focus();
      const { x, y } = button.getBoundingClientRect();
      expect(isAt(projection)).toBeTrue();
      expect([document.activeElement, document.elementFromPoint(x + 5, y + 5)]).toEqual([button, button]);
    });
  }

  it('passes an event through the elements around its anchor, and on to the document with its own target', () => {
    const root = nest(3, page);
    const { content } = project(root);
    const targets = [];
    const heard = new AbortController();
    for (const listener of [root.host, document])
      listener.addEventListener('click', ({ target }) => targets.push(target), { signal: heard.signal });
    content.firstChild.click();
    heard.abort();
    expect(targets).toEqual([content.firstChild, content.firstChild]);
  });

  it('keeps form events from those elements, and still lets a handler on the document cancel them', () => {
    const root = nest(2, page);
    const field = project(root, '<input>').content.firstChild;
    const around = jasmine.createSpy();
    const delegated = jasmine.createSpy().and.callFake((event) => event.preventDefault());
    for (const type of ['change', 'cancel']) {
      root.host.addEventListener(type, around);
      document.addEventListener(type, delegated, { once: true });
      expect(field.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }))).toBeFalse();
    }
    expect(around).not.toHaveBeenCalled();
    expect(delegated.calls.allArgs().map(([{ target }]) => target)).toEqual([field, field]);
  });

  it('tells no host of its slots', async () => {
    const root = nest(3, page);
    const onChange = jasmine.createSpy();
    for (const tree of [root, root.host.getRootNode()]) tree.addEventListener('slotchange', onChange);
    project(root);
    await settle();
    expect(onChange).not.toHaveBeenCalled();
  });

  it('follows an ancestor into other shadow roots, with its focus and no slot left over', async () => {
    const top = nest(1, page);
    const [from, to] = [nest(4, top), nest(1, top)];
    const moved = nest(1, from);
    const projection = project(moved, '<iframe style="display: block"></iframe>');
    const frame = projection.content.firstChild.contentWindow;
    to.append(moved.host);
    await settle();
    expect(isAt(projection)).toBeTrue();
    expect(projection.content.firstChild.contentWindow === frame).toBeTrue();
    expect(slots().length).toBe(3);
  });

  it('is found in the order of the page, also after sorting', async () => {
    const list = nest(2, page);
    const rows = ['a', 'b', 'c'].map(() => nest(2, list));
    for (const index of [2, 0, 1]) project(rows[index], `<p class="row">${index}</p>`);
    const found = () => Array.from(page.querySelectorAll('.row'), (row) => row.textContent).join('');
    expect(found()).toBe('012');
    list.append(rows[0].host);
    expect(found()).toBe('120');
    list.prepend(rows[2].host);
    await settle();
    expect(found()).toBe('210');
  });

  it('comes back when a host clears its children', async () => {
    const root = nest(3, page);
    const projection = project(root);
    for (const host of [root.host, projection.content.parentNode]) {
      host.replaceChildren();
      await settle();
      expect(isAt(projection)).toBeTrue();
    }
  });

  it("does not disturb Lit's own children of a host", async () => {
    const outer = nest(1, page);
    const show = (text) => render(html`<div>${text}</div>`, outer);
    show(undefined);
    const host = outer.querySelector('div');
    const projection = project(host.attachShadow({ mode: 'open' }));
    for (const text of ['one', 'two', html`<b>three</b>`, 'four']) show(text);
    expect([host.textContent, isAt(projection)]).toEqual(['four', true]);
  });

  it('leaves nothing when its anchor goes, and returns with it', async () => {
    const root = nest(3, page);
    const projection = project(root);
    const presence = [];
    projection.content.addEventListener(PRESENCE_EVENT, ({ target }) => presence.push(target.isConnected));
    projection.anchor.remove();
    await settle();
    expect([slots(), projection.content.isConnected]).toEqual([[], false]);
    root.append(projection.anchor);
    expect([isAt(projection), presence]).toEqual([true, [false, true]]);
  });

  it('stays away once it has ended', async () => {
    const root = nest(2, page);
    const projection = project(root);
    projection.end();
    root.append(projection.anchor);
    await settle();
    expect(projection.content.isConnected).toBeFalse();
  });

  itWithGc('is collected while its hosts stay', async () => {
    const root = nest(3, page);
    const references = Array.from({ length: 5 }, () => new WeakRef(project(root).content));
    root.replaceChildren();
    expect(await countSurvivors(references)).toBe(0);
  });
});
