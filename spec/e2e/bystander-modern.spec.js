import { join } from 'node:path';
import { REPOSITORY } from '../support/built.js';
import { eventually, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';
import { widgetsPlugin } from '../support/widgets-plugin.js';

const BYSTANDER = join(REPOSITORY, 'spec/fixtures/bystander-modern/Bystander');

/** jQuery keeps its data on the window and the document, under a name that differs on every page. */
const JQUERY_DATA = /\bjQuery\d+$/;

/** Runs in the page. Gives the globals, and the members of the browser's classes and objects, with their sources. */
function describePage() {
  const owners = { window, document, body: document.body, history, customElements };
  for (const name of Object.getOwnPropertyNames(window).filter((name) => /^[A-Z]/.test(name))) {
    if (!String(window[name]).includes('[native code]')) continue;
    owners[name] = window[name];
    owners[`${name}.prototype`] = window[name].prototype;
  }
  const members = {};
  for (const [name, owner] of Object.entries(owners)) {
    for (const key of Object.getOwnPropertyNames(Object(owner))) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key);
      members[`${name}.${key}`] = [value, get, set].filter((part) => typeof part === 'function').join();
    }
  }
  return members;
}

/** Runs in the page. Gives every computed style of the elements that Umbraco's own markup inherits from. */
function describeStyles() {
  return ['html', 'body', 'umb-app'].map((selector) =>
    Array.from(document.querySelector(selector).computedStyleMap(), ([name, value]) => `${name}: ${value}`)
      // UUI changes this one whenever the user switches between mouse and keyboard.
      .filter((style) => !style.startsWith('--uui-show-focus-outline'))
      .sort(),
  );
}

for (const host of HOSTS.filter(({ isModern }) => isModern)) {
  describe(`A plain plugin beside an AngularJS view, on ${host.name},`, () => {
    const session = useBackoffice(host, async () => ({ plugins: [await widgetsPlugin(), BYSTANDER] }));
    let page, before;

    beforeAll(async () => {
      ({ page } = session);
      await page.locator('bystander-header button').waitFor();
      before = { members: await page.evaluate(describePage), styles: await page.evaluate(describeStyles) };
      await session.user.openDashboard('Widgets');
      await page.locator('#view .stop').first().waitFor();
    });

    it('sees only the documented additions, and nothing replaced', async () => {
      const after = await page.evaluate(describePage);
      const changed = Object.keys(after).filter((name) => after[name] !== before.members[name]);
      expect(changed.filter((name) => name in before.members)).toEqual([]);
      expect(changed.filter((name) => !JQUERY_DATA.test(name))).toEqual(
        jasmine.arrayWithExactContents([
          // The build takes a name in the minified jQuery UI for underscore.
          'window._',
          // The sample plugin's own script sets this one.
          'window.loadHubClient',
          ...['$', 'jQuery', 'angular', 'Umbraco', 'Utilities'].map((name) => `window.${name}`),
          'Object.toBoolean',
          'String.CreateGuid',
          ...['detectIsJson', 'toCamelCase', 'toPascalCase', 'toUmbracoAlias'].map(
            (name) => `String.prototype.${name}`,
          ),
        ]),
      );
    });

    it('keeps its window.app', async () => {
      expect(await page.evaluate(() => window.app)).toEqual({ owner: 'bystander' });
    });

    it('inherits the same styles', async () => {
      expect(await page.evaluate(describeStyles)).toEqual(before.styles);
    });

    it('adds markup to body that keeps its own looks, and whose link the router follows', async () => {
      const banner = page.locator('.bystander-banner');
      await page.locator('bystander-header button').click();
      await expectShown(banner);
      const paddings = await banner.evaluate((element) =>
        [element, element.firstChild].map((part) => getComputedStyle(part).paddingLeft),
      );
      expect(paddings).toEqual(['0px', '0px']);
      await banner.getByText('To the media').click();
      await eventually(() => page.url().includes('/section/media'), true);
      expect(await banner.count())
        .withContext('the page was not loaded again')
        .toBe(1);
    });
  });
}
