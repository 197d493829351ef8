import { LitElement } from 'lit';
import { ContextHost, cultureContext, navigationContext, ServiceController } from '../../src/index.js';
import { WritableObserved } from '../../src/services/observed.js';
import { showDashboard } from '../dashboard/dashboard-page.js';
import { attach, create } from '../support/dom.js';

/** An `Observed` that shows who is listening. */
function createObserved() {
  const listeners = new Set();
  function subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }
  return { value: undefined, listeners, subscribe };
}

describe('A subscription to a service', () => {
  it("lasts while a ServiceController's host is in the page", () => {
    const culture = createObserved();
    const root = attach(create(class extends ContextHost(HTMLElement) {}));
    root.SetContext(culture, cultureContext);
    const host = create(
      class extends LitElement {
        culture = new ServiceController(this, cultureContext);
      },
    );
    root.append(host);
    host.remove();
    expect(culture.listeners.size).toBe(0);
    root.append(host);
    expect(culture.listeners.size).toBe(1);
  });

  it('lasts while a tab dashboard is in the page', async () => {
    const tab = createObserved();
    const { dashboard } = await showDashboard([], [[{ tab }, navigationContext]]);
    expect(tab.listeners.size).toBe(1);
    dashboard.remove();
    expect(tab.listeners.size).toBe(0);
  });

  it('is served when an earlier listener throws', () => {
    const reported = spyOn(window, 'reportError');
    const error = new Error('Planted');
    const culture = new WritableObserved('en-US');
    const listener = jasmine.createSpy();
    culture.subscribe(jasmine.createSpy().and.throwError(error));
    culture.subscribe(listener);
    culture.set('da-DK');
    expect(listener).toHaveBeenCalledTimes(1);
    expect(reported).toHaveBeenCalledOnceWith(error);
  });
});
