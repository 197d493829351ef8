import { LitElement } from 'lit';
import { boot } from '../support/angular-app.js';
import { define, settle } from '../support/dom.js';

const element = define(class extends LitElement {});
const show = (setup) =>
  boot('<ng-root ng-if="shown"></ng-root>', { element, setup }, { values: { shown: true } });

describe("litDirective's setup", () => {
  for (const [kind, setup] of [
    ['a promise of nothing', async () => {}],
    ['a value that is no function', (root) => (root.title = 'Shop')],
  ]) {
    it(`may return ${kind}`, async () => {
      const app = show(setup);
      await settle();
      app.set({ shown: false });
      expect([app.errors, app.elements]).toEqual([[], []]);
    });
  }

  it('may resolve to a cleanup, which runs when the scope ends', async () => {
    const cleanUp = jasmine.createSpy();
    const app = show(async () => cleanUp);
    await settle();
    expect(cleanUp).not.toHaveBeenCalled();
    app.set({ shown: false });
    expect(cleanUp).toHaveBeenCalledTimes(1);
  });

  it('has its cleanup run when the scope has ended first', async () => {
    const cleanUp = jasmine.createSpy();
    const app = show(async () => cleanUp);
    app.set({ shown: false });
    await settle();
    expect(cleanUp).toHaveBeenCalledTimes(1);
    expect(app.errors).toEqual([]);
  });

  it('has its rejection reported to $exceptionHandler, and still shows the element', async () => {
    const error = new Error('No connection');
    const app = show(() => Promise.reject(error));
    await settle();
    expect([app.errors, app.element.localName]).toEqual([[error], element]);
  });
});
