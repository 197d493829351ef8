import fc from 'fast-check';
import { tabServiceContext } from '../../src/dashboard.js';
import { define } from '../support/dom.js';
import { showDashboard } from './dashboard-page.js';

const view = define(class extends HTMLElement {}, 'sanitized-view');
const FRAGMENTS = [
  'script',
  'iframe',
  'img',
  'a',
  '-',
  view,
  view.toUpperCase(),
  'font-face',
  '<',
  '>',
  '/',
  '"',
  ' ',
  '\n',
  '\0',
  ' onerror=alert(1)',
  '<img src=x>',
  '<script>',
  '{{1+1}}',
  'javascript:',
  '//example.test/',
  '.html',
  'é',
  '😀',
  '\ud800',
];
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 4 }),
  fc.constantFrom(...FRAGMENTS),
);

describe('sanitizing', () => {
  it('accepts a name with spaces around it and in any letter case', async () => {
    expect(
      (await showDashboard([{ alias: 'a', view: ' Sanitized-VIEW\n' }])).panel().querySelector(view),
    ).not.toBeNull();
  });

  it('lets no view or alias create anything but a custom element or text', async () => {
    const { dashboard, root } = await showDashboard([]);
    const allowed = ['div', 'p', 'uui-tab-group', 'uui-tab', view];
    const made = new Set();
    await fc.assert(
      fc.asyncProperty(text, text, async (alias, tag) => {
        const results = [
          { alias, view: tag },
          { alias: tag, view: alias },
        ];
        dashboard.SetContext({ GetTabs: async () => ({ results }) }, tabServiceContext);
        while (!root.querySelector('uui-tab') || dashboard.isUpdatePending) await dashboard.updateComplete;
        root.querySelectorAll('uui-tab')[1].click();
        await dashboard.updateComplete;
        const elements = [...root.querySelectorAll('*')];
        elements.forEach(({ localName }) => made.add(localName));
        return elements.every(
          (element) =>
            allowed.includes(element.localName) &&
            !element.getAttributeNames().some((name) => /^(on|src|href)/.test(name)),
        );
      }),
      { seed: 20261220, numRuns: 400 },
    );
    expect([...made]).toEqual(jasmine.arrayWithExactContents(allowed));
  });
});
