import { html, LitElement } from 'lit';
import { boot } from '../support/angular-app.js';
import { define, settle } from '../support/dom.js';

describe('litDirective, on the custom-elements-everywhere behaviours', () => {
  const bare = define(class extends HTMLElement {});
  const shadowed = define(
    class extends LitElement {
      render = () =>
        html`<h1>Shadow</h1>
          <slot></slot>`;
    },
  );

  it('renders an element without children', () => {
    expect(boot('<ng-root></ng-root>', { element: bare }).element).toBeInstanceOf(customElements.get(bare));
  });

  it('renders shadow content', async () => {
    const app = boot('<ng-root></ng-root>', { element: shadowed });
    await settle();
    expect(app.element.shadowRoot.textContent).toContain('Shadow');
  });

  it('renders shadow content together with live light children', async () => {
    const app = boot(
      '<ng-root>{{count}}<b ng-if="count > 1">!</b></ng-root>',
      { element: shadowed },
      { values: { count: 1 } },
    );
    app.set({ count: 2 });
    await settle();
    const slotted = app.element.shadowRoot.querySelector('slot').assignedNodes();
    expect(slotted.map((node) => node.textContent).join('')).toBe('2!');
    expect(app.element.shadowRoot.textContent).toContain('Shadow');
  });

  it('keeps shadow content through hiding and showing', async () => {
    const app = boot('<ng-root ng-if="shown"></ng-root>', { element: shadowed }, { values: { shown: true } });
    app.set({ shown: false });
    expect(app.element).toBeUndefined();
    app.set({ shown: true });
    await settle();
    expect(app.element.shadowRoot.textContent).toContain('Shadow');
  });

  for (const [name, attribute, value] of [
    ['bool', 'bool', true],
    ['num', 'num', 42],
    ['str', 'str', 'text'],
    ['arr', 'arr', [1, 2]],
    ['obj', 'obj', { a: 1 }],
    ['camelCaseObj', 'camel-case-obj', { a: 1 }],
  ]) {
    it(`passes ${name} as a property`, () => {
      const app = boot(
        `<ng-root ${attribute}="value"></ng-root>`,
        { element: bare, inputs: [name] },
        { values: { value } },
      );
      expect(app.element[name]).toBe(value);
    });
  }

  it('lets a listener attached in code hear an event', () => {
    const heard = jasmine.createSpy();
    const app = boot('<ng-root></ng-root>', {
      element: bare,
      setup: (element) => element.addEventListener('ping', heard),
    });
    app.element.dispatchEvent(new Event('ping'));
    expect(heard).toHaveBeenCalledTimes(1);
  });

  for (const type of ['lowercaseevent', 'kebab-event', 'camelEvent', 'CAPSevent', 'PascalEvent']) {
    it(`hears ${type} in the template`, async () => {
      const app = boot('<ng-root on-it="heard = $event.type"></ng-root>{{heard}}', {
        element: bare,
        outputs: { onIt: type },
      });
      app.element.dispatchEvent(new Event(type));
      await settle();
      expect(app.page.textContent).toBe(type);
    });
  }
});
