import { join } from 'node:path';
import { builtPlugin, REPOSITORY } from '../support/built.js';
import { eventually, HOSTS, useBackoffice } from '../support/hosts.js';

const BYSTANDER = join(REPOSITORY, 'spec/fixtures/bystander-classic/Bystander');
const THEIRS = { alias: 'theirs', label: 'Theirs', editor: 'Bystander.Editor' };
const OURS = { alias: 'ours', label: 'Ours', editor: 'Probe.Editor' };

/** What any copy of Lit defines, and the UUI that the bridge brings where Umbraco has none. */
const LIBRARY_GLOBALS = [
  'litElementVersions',
  'litHtmlVersions',
  'litPropertyMetadata',
  'reactiveElementVersions',
  'uui',
];
const LIBRARY_MEMBERS = ['Symbol.metadata'];
/** jQuery keeps its data on the window and the document, under a name that differs on every page. */
const JQUERY_DATA = /\bjQuery\d+$/;

const api = {
  'POST /umbraco/backoffice/bystander/echo': ({ body, headers }) => ({
    $type: 'Receipt',
    body,
    header: headers['x-bystander'],
  }),
};

/** Runs in the page. Gives the source of each member of the browser's classes, AngularJS and jQuery, by name. */
function describeSharedObjects() {
  const { angular, jQuery } = window;
  const injector = angular.element(document).injector();
  const owners = {
    angular,
    jQuery,
    'jQuery.fn': jQuery.fn,
    Scope: Object.getPrototypeOf(injector.get('$rootScope')),
    $http: injector.get('$http'),
    customElements,
    document,
    history,
  };
  for (const name of Object.getOwnPropertyNames(window).filter((name) => /^[A-Z]/.test(name))) {
    owners[name] = window[name];
    owners[`${name}.prototype`] = window[name]?.prototype;
  }
  const members = { fetch: String(fetch), setTimeout: String(setTimeout) };
  for (const [name, owner] of Object.entries(owners)) {
    for (const key of Reflect.ownKeys(Object(owner))) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(Object(owner), key);
      members[`${name}.${String(key)}`] = [value, get, set]
        .filter((part) => typeof part === 'function')
        .join();
    }
  }
  return members;
}

/** Opens Home, and has the bridge's editor, if it is there, take a value through a save. */
async function openHome({ page, user, preview }, properties) {
  preview.site.properties = properties;
  await user.openDocument('Home');
  await page.getByLabel('Remark').waitFor();
  if (properties.includes(OURS)) await page.getByLabel('Text', { exact: true }).fill('new');
  await page.getByLabel('Remark').focus();
  await user.save();
}

async function resultOf({ page }, button, output) {
  await page.locator('#bystander').getByRole('button', { name: button }).click();
  return JSON.parse(await page.locator(output).filter({ hasText: '{' }).textContent());
}

for (const host of HOSTS.filter(({ isModern }) => !isModern)) {
  describe(`A plain AngularJS plugin beside a bridged one, on ${host.name},`, () => {
    // The same backoffice without the bridge shows what the plugin should see.
    const alone = useBackoffice(host, () => ({ api, plugins: [BYSTANDER] }));
    const beside = useBackoffice(host, async () => ({
      api,
      plugins: [await builtPlugin('spec/fixtures/probe'), BYSTANDER],
    }));
    const inBoth = (observe) => Promise.all([observe(alone), observe(beside)]);

    beforeEach(async () => {
      const isOpen = ({ page }) => page.locator('#bystander').isVisible();
      if (!(await isOpen(alone))) await openHome(alone, [THEIRS]);
      if (!(await isOpen(beside))) await openHome(beside, [OURS, THEIRS]);
    });

    it('sees no new global but those of Lit and UUI', async () => {
      const [before, after] = await inBoth(({ page }) =>
        page.evaluate(() => Object.getOwnPropertyNames(window)),
      );
      const added = after.filter((name) => !before.includes(name) && !JQUERY_DATA.test(name));
      // The fixture's own code defines this one, for other specs.
      expect(added.filter((name) => !LIBRARY_GLOBALS.includes(name))).toEqual(['probe']);
    });

    it('finds the built-in prototypes, AngularJS and jQuery unchanged', async () => {
      const [before, after] = await inBoth(({ page }) => page.evaluate(describeSharedObjects));
      const changed = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
      expect(before['Document.prototype.querySelector']).toContain('[native code]');
      expect(changed.filter((name) => !LIBRARY_MEMBERS.includes(name) && !JQUERY_DATA.test(name))).toEqual(
        [],
      );
    });

    it('sends and receives the same, through its own interceptor', async () => {
      const [before, after] = await inBoth((session) => resultOf(session, 'Send', '#bystander-sent'));
      expect(after).toEqual(before);
      expect(after).toEqual({
        data: { $type: 'Receipt', body: { lines: [{ name: 'Tea' }] }, header: 'request' },
        isSeenByBystander: true,
        isPlain: true,
      });
    });

    it("gets a document with the bridged editor's value just as the server sent it", async () => {
      const [response, loaded] = await Promise.all([
        beside.page.waitForResponse(/content\/GetById/i),
        resultOf(beside, 'Load', '#bystander-loaded'),
      ]);
      const data = JSON.parse((await response.text()).replace(/^\)\]\}',\n/, ''));
      expect(JSON.stringify(data)).toContain('"$type":"Note"');
      expect(loaded).toEqual({ data, isSeenByBystander: true, isPlain: true });
    });

    it('hears its hotkeys, but not what the user types in either editor', async () => {
      const { page } = beside;
      await page.getByLabel('Text', { exact: true }).press('a');
      await page.getByLabel('Remark').press('b');
      await page.locator('#bystander').getByRole('button', { name: 'Send' }).press('c');
      await eventually(() => page.locator('#bystander-keys').textContent(), 'c');
      expect(await page.locator('#bystander [disable-hotkeys]').count()).toBe(0);
    });

    it('shows the same icon', async () => {
      const [before, after] = await inBoth(({ page }) =>
        page.locator('#bystander .umb-icon svg').evaluate((svg) => {
          const { width, height, fill } = getComputedStyle(svg);
          return { markup: svg.outerHTML, width, height, fill };
        }),
      );
      expect(after).toEqual(before);
    });
  });
}
