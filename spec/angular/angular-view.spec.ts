import { createContext } from '@lit/context';
import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { angularView } from '../../src/angular.js';
import { angularHostContext } from '../../src/angular/angular-host.js';
import { provide } from '../../src/context/provide.js';
import { boot } from '../support/angular-app.js';
import { attach, consumerOf, create, define, settle, until } from '../support/dom.js';

class Shell extends LitElement {
  static properties = { content: {} };
  render() {
    return this.content;
  }
}
define(Shell);

/** Shows Lit content under a litDirective, in a form. */
async function show(content, { options, ...setUp } = {}) {
  const app = boot(
    '<form name="outer"><ng-root ng-if="!gone"></ng-root></form>',
    { element: Shell, ...options },
    setUp,
  );
  const { element } = app;
  const render = (content) => ((element.content = content), settle());
  await render(content);
  const find = (selector) => document.querySelector(selector);
  return Object.assign(app, { shell: element, render, find });
}

const counted = (module, log) =>
  module.directive('counted', () => (scope, element) => {
    log.push('linked');
    scope.$on('$destroy', () => log.push('scope ended'));
    element.on('$destroy', () => log.push('node ended'));
  });

describe('angularView', () => {
  it('passes values in and callbacks out, inherits the outer scope, and is compiled once', async () => {
    const onPick = jasmine.createSpy();
    const view = (name) =>
      angularView({
        template: '<button ng-click="onPick(name)">{{greeting}} {{name}}</button>',
        scope: { name, onPick },
      });
    const app = await show(view('Ada'), { values: { greeting: 'Hello' } });
    const button = app.find('button');
    expect(button.textContent).toBe('Hello Ada');
    await app.render(view('{{1+1}}<b>'));
    button.click();
    expect([button.isConnected, button.textContent]).toEqual([true, 'Hello {{1+1}}<b>']);
    expect(onPick).toHaveBeenCalledOnceWith('{{1+1}}<b>');
  });

  it('loads a view by URL, and lets contexts reach a Lit element inside it', async () => {
    const context = createContext('cart');
    const tag = define(consumerOf(context));
    const url = `/answer?body=${encodeURIComponent(`<${tag}></${tag}>`)}`;
    const app = await show(angularView({ url }), {
      options: { services: { cart: context } },
      services: { cart: 'the cart' },
    });
    expect((await until(() => app.find(tag))).seen).toEqual(['the cart']);
  });

  it("joins the outer form and leaves it again, and keeps the page's styles and ng-show", async () => {
    attach(
      Object.assign(document.createElement('style'), { textContent: '.house { color: rgb(1, 2, 3) }' }),
      document.head,
    );
    const app = await show(
      angularView({ template: '<input class="house" name="a" ng-model="a" required><p ng-show="a">x</p>' }),
    );
    expect(app.scope.outer.$valid).toBeFalse();
    expect([getComputedStyle(app.find('input')).color, getComputedStyle(app.find('p')).display]).toEqual([
      'rgb(1, 2, 3)',
      'none',
    ]);
    await app.render(nothing);
    expect(app.scope.outer.$valid).toBeTrue();
  });

  for (const [side, remove] of [
    ['Lit', (app) => app.render(nothing)],
    ['AngularJS', (app) => app.set({ gone: true })],
  ]) {
    it(`is torn down once when ${side} removes it`, async () => {
      const log = [];
      const app = await show(angularView({ template: '<p counted></p>' }), {
        configure: (module) => counted(module, log),
      });
      await remove(app);
      await settle();
      app.scope.$destroy();
      expect(log).toEqual(jasmine.arrayWithExactContents(['linked', 'scope ended', 'node ended']));
    });
  }

  it('survives a reorder, compiles nothing while detached, and returns with its element', async () => {
    const log = [];
    const rows = (ids) =>
      html`${repeat(
        ids,
        (id) => id,
        (id) => html`<div>${angularView({ template: '<p counted>{{id}}</p>', scope: { id } })}</div>`,
      )}`;
    const app = await show(rows([1, 2]), { configure: (module) => counted(module, log) });
    await app.render(rows([2, 1]));
    expect(log.splice(0)).toEqual(['linked', 'linked']);

    const host = app.shell.parentNode;
    app.shell.remove();
    await app.render(rows([3]));
    expect(log).not.toContain('linked');
    host.append(app.shell);
    await settle();
    expect(app.find('p').textContent).toBe('3');
  });

  it('compiles nothing when it has ended before its file arrives', async () => {
    const log = [];
    let deliver;
    const app = await show(angularView({ url: 'slow.html' }), {
      configure: (module) =>
        counted(module, log).value('$templateRequest', () => new Promise((resolve) => (deliver = resolve))),
    });
    await app.render(nothing);
    deliver('<p counted></p>');
    await settle();
    expect(log).toEqual([]);
  });

  it('is in the document, copies no styles, and leaves nothing behind', async () => {
    attach(Object.assign(document.createElement('style'), { textContent: 'p {}' }), document.head);
    const app = await show(angularView({ template: '<p id="inside">x</p>' }));
    expect(document.getElementById('inside').getClientRects().length).toBe(1);
    expect(app.shell.shadowRoot.querySelector('style, link, p')).toBeNull();
    await app.render(nothing);
    expect([app.shell.children.length, app.shell.shadowRoot.children.length]).toEqual([0, 0]);
  });

  it('uses a shadow root for a host from the first release', async () => {
    const app = boot('');
    const shell = create(class extends Shell {});
    const host = jasmine.createSpy().and.resolveTo(app);
    provide(shell, angularHostContext, host);
    attach(Object.assign(shell, { content: angularView({ template: '{{1 + 1}}' }) }));
    await until(() => host.calls.first()?.args[0].textContent === '2');
    expect(host.calls.first().args[0]).toBeInstanceOf(ShadowRoot);
  });

  it('explains a missing view, and a page without AngularJS', async () => {
    spyOn(console, 'error');
    const app = await show(angularView({ url: '/answer?status=404' }));
    expect((await until(() => app.find('[role=alert]'))).textContent).toMatch(
      /status=404 could not be shown.*404/,
    );

    const alone = attach(
      Object.assign(create(class extends Shell {}), { content: angularView({ template: 'x' }) }),
    );
    await settle();
    expect(alone.textContent).toContain('there is no AngularJS here');
  });
});
