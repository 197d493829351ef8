import { html, LitElement } from 'lit';
import { boot } from '../support/angular-app.js';
import { define, settle } from '../support/dom.js';

class Field extends LitElement {
  static properties = { value: {} };
  get validity() {
    return this.renderRoot?.querySelector('input')?.validity;
  }
  connectedCallback() {
    this.firstSeen = this.value;
    super.connectedCallback();
  }
  enter(value) {
    this.value = value;
    this.dispatchEvent(new Event('change'));
  }
  render() {
    return html`<input pattern="[a-z]*" .value=${this.value} /><button>Clear</button>`;
  }
}
define(Field);

describe('litDirective with ng-model', () => {
  async function bootField(value, attributes = '', model = { property: 'value', event: 'change' }) {
    const changed = jasmine.createSpy('ng-change');
    const app = boot(
      `<form name="form"><ng-root name="field" ng-model="value" ng-change="changed(value)" ${attributes}></ng-root></form>`,
      { element: Field, model },
      { values: { value, changed } },
    );
    await settle();
    return { app, changed, field: app.scope.form.field };
  }

  it('gives the element the model, without dirtying the form', async () => {
    const { app, changed } = await bootField('a');
    app.set({ value: 'b' });
    expect([app.element.firstSeen, app.element.value]).toEqual(['a', 'b']);
    expect(app.scope.form.$dirty).toBeFalse();
    expect(changed).not.toHaveBeenCalled();
  });

  it('takes a change, dirties the form and runs ng-change', async () => {
    const { app, changed } = await bootField('a');
    app.element.enter('b');
    expect(app.scope.value).toBe('b');
    expect(app.scope.form.$dirty).toBeTrue();
    expect(changed).toHaveBeenCalledOnceWith('b');
  });

  it('ignores a change that bubbles up from its child content', async () => {
    const { app, changed, field } = await bootField(['a']);
    const child = app.element.appendChild(document.createElement('input'));
    child.dispatchEvent(new Event('change', { bubbles: true }));
    await settle();
    expect([field.$dirty, changed.calls.count()]).toEqual([false, 0]);
  });

  it('takes no change from an element that has been removed', async () => {
    const { app } = await bootField('a');
    const { element } = app;
    angular.element(element.parentNode).remove();
    element.enter('b');
    await settle();
    expect(app.scope.value).toBe('a');
  });

  it('takes an object that was changed in place', async () => {
    const list = [];
    const { app, changed } = await bootField(list);
    list.push('a');
    app.element.enter(list);
    await settle();
    expect(app.scope.form.$dirty).toBeTrue();
    expect(changed).toHaveBeenCalledOnceWith(['a']);
  });

  it('binds the chosen property and event, as a checkbox needs', async () => {
    const { app } = await bootField(true, '', { property: 'checked', event: 'toggle' });
    expect(app.element.checked).toBeTrue();
    app.element.checked = false;
    app.element.dispatchEvent(new Event('toggle'));
    expect(app.scope.value).toBeFalse();
  });

  it('is touched when focus leaves, and not when it moves inside', async () => {
    const { app, field } = await bootField('a');
    const [input, button] = app.element.shadowRoot.children;
    input.focus();
    button.focus();
    expect(field.$touched).toBeFalse();
    button.blur();
    expect(field.$touched).toBeTrue();
  });

  it("runs AngularJS's validators", async () => {
    const { app, field } = await bootField('a', 'ng-required="true"');
    app.element.enter('');
    expect(field.$error).toEqual({ required: true });
  });

  it("follows the element's own validity and keeps the value", async () => {
    const { app, field } = await bootField('a');
    app.element.enter('1');
    await settle();
    expect(field.$error).toEqual({ element: true });
    expect(app.scope.value).toBe('1');
    app.set({ value: 'b' });
    await settle();
    expect(app.scope.form.$valid).toBeTrue();
  });
});
