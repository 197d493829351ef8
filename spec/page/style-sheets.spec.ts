import { narrowSelector, pageElementOf, splitSelectors } from '../../src/page/modern/selectors.js';
import { confineElement, keepUmbracoTextStylesOut } from '../../src/page/modern/style-sheets.js';
import { attach, until } from '../support/dom.js';

const RED = 'rgb(255, 0, 0)';
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const cssAt = (css, origin = '', more = '') =>
  `${origin}/answer?type=text/css&body=${encodeURIComponent(css)}${more}`;

describe('Reading selectors', () => {
  it('splits a list only at its own commas', () =>
    expect(splitSelectors(String.raw`a[title="x,\"]"], :is(b, :not(c, d)), .e\,f`)).toEqual([
      String.raw`a[title="x,\"]"]`,
      ':is(b, :not(c, d))',
      String.raw`.e\,f`,
    ]));

  it('narrows before a pseudo-element', () =>
    expect(
      ['a > b', 'a::before', '::selection', '[x="::"]'].map((text) => narrowSelector(text, '.v')),
    ).toEqual(['a > b:where(.v)', 'a:where(.v)::before', ':where(.v)::selection', '[x="::"]:where(.v)']));

  it("knows which are for the page's own elements", () => {
    const KINDS = {
      'html > body.open': 'body',
      'body[dir="a b"]': 'body',
      'html:not(.a .b)': 'html',
      ':root': 'html',
      'body .menu': undefined,
      'body::before': undefined,
      '.body': undefined,
      'body-copy': undefined,
      ':not(:root)': undefined,
    };
    expect(Object.keys(KINDS).map(pageElementOf)).toEqual(Object.values(KINDS));
  });
});

describe('A confined style sheet', () => {
  let inside, outside;
  const styleOf = (element, name, pseudo) => getComputedStyle(element, pseudo).getPropertyValue(name);
  const colors = () => [inside, outside].map((element) => styleOf(element, 'color') === RED);
  const load = (element) => {
    const loading = confineElement(element, '.view');
    attach(element, document.head);
    return loading;
  };
  const link = (href) => load(make('link', { rel: 'stylesheet', href }));

  beforeEach(() => {
    inside = attach(make('div', { className: 'view', innerHTML: '<p></p>' })).firstChild;
    outside = attach(make('p'));
  });

  afterEach(() =>
    document.head.querySelectorAll('link[href*=answer]').forEach((element) => element.remove()),
  );

  for (const css of [
    'p { color: red }',
    '* { color: red !important }',
    'body { color: red }',
    'html body p { color: red }',
    ':root { --own: red } p { color: var(--own) }',
    '@media screen { @supports (color: red) { html, body, b { color: red } } }',
    '@layer own { p { color: red } }',
    `@import "${cssAt('p { color: red }')}";`,
  ]) {
    it(`styles only the views with ${css}`, async () => {
      expect(await link(cssAt(css))).toBeTrue();
      expect(colors()).toEqual([true, false]);
    });
  }

  it("gives neither the page nor a view the page's box, and keeps Umbraco's variables", async () => {
    await link(cssAt('html, body { padding: 7px } html { font-size: 3px } :root { --uui-color-text: red }'));
    const { body, documentElement } = document;
    for (const element of [documentElement, body, inside.parentNode]) {
      expect([styleOf(element, 'padding-top'), styleOf(element, 'font-size')]).toEqual(['0px', '16px']);
    }
    expect([body, inside].map((element) => styleOf(element, '--uui-color-text'))).toEqual(['', 'red']);
  });

  it('keeps which rule wins, and its pseudo-elements', async () => {
    await link(cssAt('div p { color: red } p { color: blue } p:before { content: "x" }'));
    expect([styleOf(inside, 'color'), styleOf(inside, 'content', '::before')]).toEqual([RED, '"x"']);
    expect(styleOf(outside, 'content', '::before')).toBe('none');
  });

  it('stays confined when the text of a <style> changes', async () => {
    const style = attach(make('style', { textContent: 'p { color: blue }' }));
    void confineElement(style, '.view');
    expect(styleOf(outside, 'color')).toBe('rgb(0, 0, 0)');
    style.textContent = 'p { color: red }';
    await until(() => !colors()[1]);
    expect(colors()).toEqual([true, false]);
  });

  describe('from another server', () => {
    const other = location.origin.replace(/127\.0\.0\.1|localhost/, (name) =>
      name === 'localhost' ? '127.0.0.1' : 'localhost',
    );
    for (const [how, wrap] of [
      ['linked', (href) => href],
      ['imported', (href) => cssAt(`@import "${href}";`)],
    ]) {
      it(`is confined when ${how}, if that server allows it to be read`, async () => {
        expect(await link(wrap(cssAt('p { color: red }', other, '&cors')))).toBeTrue();
        expect(colors()).toEqual([true, false]);
      });

      it(`is refused when ${how}, if not`, async () => {
        expect(await link(wrap(cssAt('p { color: red }', other)))).toBeFalse();
        expect(colors()).toEqual([false, false]);
      });
    }
  });

  it("is not overruled by Umbraco's text styles, which stay for everything else", () => {
    attach(make('style', { textContent: '.uui-p, .uui-text p { color: red }' }), document.head);
    document.body.classList.add('uui-text');
    keepUmbracoTextStylesOut('.view');
    expect(colors()).toEqual([false, true]);
    document.body.classList.remove('uui-text');
  });
});
