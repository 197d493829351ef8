import axe from 'axe-core';
import { define } from '../support/dom.js';
import { showDashboard } from './dashboard-page.js';

const view = define(class extends HTMLElement {});

describe('axe finds nothing in a dashboard', () => {
  const states = {
    'that is loading': { GetTabs: () => new Promise(() => {}) },
    'that has failed': { GetTabs: () => Promise.reject(new Error('Down.')) },
    'with no tabs': [],
    'with one tab': [{ alias: 'orders', view }],
    'with a refused tab among others': [
      { alias: 'bad', view: 'script' },
      { alias: 'orders', view },
    ],
  };
  for (const [state, source] of Object.entries(states)) {
    it(state, async () => {
      const { dashboard } = await showDashboard(source);
      const { violations, passes } = await axe.run(dashboard);
      expect(violations.map(({ id }) => id)).toEqual([]);
      expect(passes.length).toBeGreaterThan(0);
    });
  }
});
