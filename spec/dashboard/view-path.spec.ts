import fc from 'fast-check';
import { toViewUrl } from '../../src/dashboard/view-path.js';
import { attach } from '../support/dom.js';

describe("A tab's AngularJS view", () => {
  beforeEach(() =>
    attach(Object.assign(document.createElement('base'), { href: '/intranet/umbraco/' }), document.head),
  );

  it("is a path under this site's App_Plugins", () => {
    const given = [
      '/App_Plugins/Shop/a.html',
      ' ~/App_Plugins/Shop/a.html',
      'App_Plugins/Shop/a.html',
      '/intranet/App_Plugins/Shop/a.html',
    ];
    expect(given.map(toViewUrl)).toEqual(given.map(() => '/intranet/App_Plugins/Shop/a.html'));
    expect(toViewUrl('/app_plugins/Shop/my view.HTML?v=1.2')).toBe(
      '/intranet/app_plugins/Shop/my view.HTML?v=1.2',
    );
  });

  it('is nothing else', () => {
    const refused = [
      '/media/a.html',
      '/App_Plugins/../media/a.html',
      '/App_Plugins/%2e%2e/media/a.html',
      '/App_Plugins/Shop/..%2f..%2fa.html',
      '/App_Plugins/Shop\\..\\..\\a.html',
      '/App_Plugins/Shop/.\t./a.html',
      '//App_Plugins/Shop/a.html',
      'https://example.test/App_Plugins/Shop/a.html',
      '/App_Plugins/Shop/a.js?.html',
      '/App_Plugins/Shop/a.svg#.html',
      '/media/App_Plugins/a.html',
    ];
    expect(refused.filter(toViewUrl)).toEqual([]);
  });

  it('never resolves to anything but an .html file there', () => {
    const parts = fc.constantFrom(
      '/',
      '/',
      'a',
      'b',
      '.',
      '..',
      '%2e',
      '%2f',
      '\\',
      '?',
      '#',
      ' ',
      '\n',
      ':',
      '@',
      '.html',
    );
    const paths = fc.sample(fc.string({ unit: parts, maxLength: 6 }), { seed: 5, numRuns: 3000 });
    const accepted = paths.flatMap((path) => toViewUrl(`/App_Plugins/${path}.html`) ?? []);
    const strays = accepted.filter(
      (url) => !/^\/intranet\/App_Plugins\/.*\.html$/.test(new URL(url, location.href).pathname),
    );
    expect([accepted.length > 50, strays]).toEqual([true, []]);
  });
});
