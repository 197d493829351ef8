import { html, LitElement } from 'lit';
import { tabServiceContext } from '../../src/dashboard.js';
import { localizationContext } from '../../src/index.js';
import { allowingUncaughtErrors, attach, define, settle, uniqueTag } from '../support/dom.js';
import { dashboardTag, showDashboard } from './dashboard-page.js';

const first = define(
  class extends LitElement {
    render = () => html`<input />`;
  },
);
const second = define(class extends HTMLElement {});
const twoTabs = [
  { alias: 'orders', view: first },
  { alias: 'stock', view: second },
];

describe('TabDashboard', () => {
  it('shows a loader, and then the first tab', async () => {
    const answer = Promise.withResolvers();
    const page = await showDashboard({ GetTabs: () => answer.promise });
    expect(page.root.querySelector('uui-loader-bar')).not.toBeNull();
    answer.resolve({ results: twoTabs });
    await settle();
    expect(page.root.querySelector('uui-loader-bar')).toBeNull();
    expect(page.panel().querySelector(first)).not.toBeNull();
  });

  it('has an empty state', async () => {
    expect((await showDashboard([])).root.textContent).toContain('no tabs');
  });

  it('has no tab bar for one tab', async () => {
    const page = await showDashboard([twoTabs[0]]);
    expect(page.root.querySelector('uui-tab-group')).toBeNull();
    expect(page.panel().querySelector(first)).not.toBeNull();
  });

  it('creates a tab on its first visit and keeps it', async () => {
    const page = await showDashboard(twoTabs);
    const element = page.root.querySelector(first);
    expect(page.root.querySelector(second)).toBeNull();
    await page.select(1);
    expect(page.panel().querySelector(second)).not.toBeNull();
    expect(element.checkVisibility()).toBeFalse();
    await page.select(0);
    expect(page.panel().querySelector(first)).toBe(element);
  });

  it('keeps its tabs when it is moved', async () => {
    const page = await showDashboard(twoTabs);
    const element = page.root.querySelector(first);
    attach(document.createElement('div')).append(page.dashboard);
    await settle();
    expect(page.root.querySelector(first)).toBe(element);
  });

  it('moves between tabs with the arrow keys, Home and End', async () => {
    const page = await showDashboard([...twoTabs, { alias: 'third', view: second }]);
    const controls = page.tabs().map((tab) => tab.shadowRoot.querySelector('button'));
    controls[0].focus();
    for (const [key, index] of [
      ['ArrowRight', 1],
      ['End', 2],
      ['ArrowRight', 0],
      ['ArrowLeft', 2],
      ['Home', 0],
    ]) {
      page.root.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
      await settle();
      expect(page.root.activeElement).toBe(page.tabs()[index]);
      expect(controls.map((control) => control.getAttribute('aria-selected')).indexOf('true')).toBe(index);
    }
  });

  it('shows why loading failed, and retries', async () => {
    const GetTabs = jasmine.createSpy().and.throwError('<b>Down</b>');
    const page = await showDashboard({ GetTabs });
    expect(page.root.querySelector('[role=alert]').textContent).toContain('<b>Down</b>');
    GetTabs.and.resolveTo({ results: twoTabs });
    page.root.querySelector('uui-button[label=Retry]').click();
    await settle();
    expect(page.names()).toEqual(['orders', 'stock']);
  });

  it('ignores a slow answer from a service that was replaced', async () => {
    const slow = Promise.withResolvers();
    const page = await showDashboard({ GetTabs: () => slow.promise });
    page.dashboard.SetContext({ GetTabs: async () => ({ results: twoTabs }) }, tabServiceContext);
    await settle();
    slow.resolve({ results: [] });
    await settle();
    expect(page.names()).toEqual(['orders', 'stock']);
  });

  it('says that the tab service is missing, until it is set', async () => {
    const page = await showDashboard();
    expect(page.root.textContent).toContain('tabServiceContext');
    page.dashboard.SetContext({ GetTabs: async () => twoTabs }, tabServiceContext);
    await settle();
    expect(page.names()).toEqual(['orders', 'stock']);
  });

  it('shows 500 tabs and refuses 501', async () => {
    const tabs = (length) => Array.from({ length }, (_, index) => ({ alias: `tab${index}`, view: second }));
    expect((await showDashboard(tabs(500))).tabs().length).toBe(500);
    expect((await showDashboard(tabs(501))).root.textContent).toMatch(/501 tabs.*at most 500/);
  });
});

describe('a faulty tab', () => {
  const throwsWhenMade = define(
    class extends HTMLElement {
      constructor() {
        super();
        throw new Error('Boom');
      }
    },
  );
  const throwsWhenRendered = define(
    class extends LitElement {
      render() {
        throw new Error('Boom');
      }
    },
  );

  for (const [fault, tab, explanation] of [
    ['a bad view', { alias: 'bad', view: 'iframe' }, /"iframe" is not a valid custom element name/],
    ['no view', { alias: 'bad' }, /has no view/],
    ['no alias', null, /Tab 1 has no alias/],
    [
      'an element that is never defined',
      { alias: 'bad', view: 'never-defined' },
      /<never-defined>, which is not defined/,
    ],
    ['the dashboard as its view', { alias: 'bad', view: dashboardTag }, /inside itself/],
    ['a constructor that throws', { alias: 'bad', view: throwsWhenMade }, /constructor of .* threw/],
    ['a render that throws', { alias: 'bad', view: throwsWhenRendered }, /"bad" failed to render: Boom/],
  ]) {
    it(`explains ${fault} in its own place`, async () => {
      spyOn(console, 'error');
      await allowingUncaughtErrors(async () => {
        const page = await showDashboard([tab, twoTabs[0]]);
        expect(page.panel().textContent).toMatch(explanation);
        await page.select(1);
        expect(page.panel().querySelector(first)).not.toBeNull();
      });
    });
  }

  it('explains a duplicate and keeps the first', async () => {
    const page = await showDashboard([twoTabs[0], { alias: 'orders', view: second }]);
    expect(page.panel().querySelector(first)).not.toBeNull();
    await page.select(1);
    expect(page.panel().textContent).toContain('duplicate');
  });

  it('appears when its script loads', async () => {
    const view = uniqueTag();
    const page = await showDashboard([{ alias: 'late', view }]);
    define(class extends HTMLElement {}, view);
    await settle();
    expect(page.panel().querySelector(view)).not.toBeNull();
    expect(page.panel().textContent.trim()).toBe('');
  });
});

describe('tab names and labels', () => {
  const texts = {
    shopTabs_orders: '<b>{{1+1}}</b>',
    shopTabLabels_orders: 'All orders',
    shopTabs_stock: 'Stock',
  };
  const tabs = [...twoTabs, { alias: 'unnamed', view: second }];

  for (const [kind, service] of [
    ['the localization contract', { term: (key) => texts[key] ?? key }],
    ["AngularJS's localizationService", { localize: async (key) => texts[key] ?? `[${key}]` }],
  ]) {
    it(`come from ${kind}, and fall back to the name and the alias`, async () => {
      const page = await showDashboard(tabs, [[service, localizationContext]]);
      expect(page.names()).toEqual(['<b>{{1+1}}</b>', 'Stock', 'unnamed']);
      expect(page.tabs().map((tab) => tab.label)).toEqual(['All orders', 'Stock', 'unnamed']);
    });
  }
});
