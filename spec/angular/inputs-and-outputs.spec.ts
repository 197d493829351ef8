import { html, LitElement } from 'lit';
import { boot } from '../support/angular-app.js';
import { define, settle, uniqueTag } from '../support/dom.js';

class List extends LitElement {
  static properties = { items: {}, pageSize: {} };
  pageSize = 10;
  connectedCallback() {
    this.firstSeen ??= this.items;
    super.connectedCallback();
    this.dispatchEvent(new Event('ready'));
  }
  render() {
    return html`${JSON.stringify(this.items)}`;
  }
}
define(List);

describe('litDirective inputs', () => {
  const bootList = (items, watch) =>
    boot(
      '<ng-root items="items"></ng-root>',
      { element: List, inputs: ['items', 'pageSize'], watch },
      { values: { items } },
    );

  it('are there, by reference, before the first callback', () => {
    const items = new Set();
    expect(bootList(items).element.firstSeen).toBe(items);
  });

  it('share one watcher, and keep one-time expressions one-time', () => {
    const app = boot(
      '<ng-root a="a" b="b" c="::a"></ng-root>',
      { element: 'any-element', inputs: ['a', 'b', 'c'] },
      { values: { a: 1, b: NaN } },
    );
    app.set({ a: 2 });
    expect([app.element.a, app.element.b, app.element.c, app.scope.$$watchersCount, app.errors]).toEqual([
      2,
      NaN,
      1,
      1,
      [],
    ]);
  });

  it('leave the default of an absent attribute', () => {
    expect(bootList([]).element.pageSize).toBe(10);
  });

  it('follow the expression', () => {
    const app = bootList([1]);
    app.set({ items: null });
    expect(app.element.items).toBeNull();
  });

  for (const [mode, afterPush, afterEdit] of [
    [undefined, '[{"n":1}]', '[{"n":1}]'],
    ['collection', '[{"n":1},2]', '[{"n":1},2]'],
    ['deep', '[{"n":1},2]', '[{"n":3},2]'],
  ]) {
    it(`notice what watching by ${mode ?? 'reference'} should, without copying`, async () => {
      const items = [{ n: 1 }];
      const app = bootList(items, mode && { items: mode });
      const textAfter = async (change) => {
        await settle();
        app.scope.$apply(change);
        await settle();
        return app.element.shadowRoot.textContent;
      };
      expect(await textAfter(() => items.push(2))).toBe(afterPush);
      expect(await textAfter(() => (items[0].n = 3))).toBe(afterEdit);
      expect(app.element.items).toBe(items);
    });
  }

  it('accept literals, and names that start with "on"', () => {
    const app = boot(
      '<ng-root online="{ since: n }"></ng-root>',
      { element: List, inputs: ['online'] },
      { values: { n: 1 } },
    );
    expect(app.element.online).toEqual({ since: 1 });
    expect(app.errors).toEqual([]);
  });

  it('reach an element that is defined later', async () => {
    const tag = uniqueTag();
    const app = boot('<ng-root items="[1]"></ng-root>', { element: tag, inputs: ['items'] });
    define(class extends List {}, tag);
    await settle();
    expect(app.element.shadowRoot.textContent).toBe('[1]');
  });
});

describe('litDirective outputs', () => {
  const options = { element: List, inputs: ['items'], outputs: { onPick: 'pick', onReady: 'ready' } };

  it('give the native event while it can still be cancelled', () => {
    const pick = jasmine.createSpy().and.callFake((event) => event.preventDefault());
    const app = boot('<ng-root on-pick="pick($event)"></ng-root>', options, { values: { pick } });
    const event = new CustomEvent('pick', { cancelable: true });
    expect(app.element.dispatchEvent(event)).toBeFalse();
    expect(pick.calls.argsFor(0)[0]).toBe(event);
  });

  it('update the page, also after inputs have changed', async () => {
    const app = boot('<ng-root items="items" on-pick="picked = $event.detail"></ng-root>{{picked}}', options);
    for (const detail of ['a', 'b']) {
      app.set({ items: [detail] });
      app.element.dispatchEvent(new CustomEvent('pick', { detail }));
      await settle();
      expect(app.page.textContent).toBe(detail);
    }
  });

  it('join a running digest', () => {
    const app = boot('<ng-root on-ready="state = \'ready\'"></ng-root>{{state}}', options);
    expect(app.page.textContent).toBe('ready');
    expect(app.errors).toEqual([]);
  });

  it('cause one digest for 100 events in a tick, and a Lit-only render causes none', async () => {
    const app = boot('<ng-root on-pick="count = count + 1"></ng-root>{{count}}', options);
    await settle();
    const digest = spyOn(app.scope, '$digest').and.callThrough();
    app.element.items = ['only Lit'];
    await settle();
    expect(digest).not.toHaveBeenCalled();
    for (let n = 0; n < 100; n++) app.element.dispatchEvent(new Event('pick'));
    await settle();
    expect(digest).toHaveBeenCalledTimes(1);
    expect(app.page.textContent).toBe('100');
  });

  it("send an expression's error to $exceptionHandler", () => {
    const error = new Error('no');
    const app = boot('<ng-root on-pick="fail()"></ng-root>', options, {
      values: { fail: jasmine.createSpy().and.throwError(error) },
    });
    app.element.dispatchEvent(new Event('pick'));
    expect(app.errors).toEqual([error]);
  });
});
