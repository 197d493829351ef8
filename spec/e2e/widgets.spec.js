import { eventually, expectGone, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';
import { widgetsPlugin } from '../support/widgets-plugin.js';

const dateProperty = (alias) => ({ alias, label: alias, editor: 'Widgets.Date' });
const styleOf = (locator, name) =>
  locator.evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);

for (const host of HOSTS) {
  describe(`Old code that expects one document, on ${host.name}:`, () => {
    const session = useBackoffice(host, async () => ({ plugins: [await widgetsPlugin()] }));
    let page, user, site, home;
    beforeEach(() => {
      ({ page, user } = session);
      ({ site } = session.preview);
      [home] = site.documents;
    });

    async function pickDate(field, day) {
      const picker = page.locator('#ui-datepicker-div');
      await field.click();
      await expectShown(picker);
      const [under, box] = [await field.boundingBox(), await picker.boundingBox()];
      expect(box.x).toBeCloseTo(under.x, -1);
      expect(box.y).toBeCloseTo(under.y + under.height, -1);
      expect(await styleOf(picker, 'background-color')).toBe('rgb(255, 250, 220)');
      await session.photograph(`date picker ${day}`);
      await picker.getByText(String(day), { exact: true }).click();
      await expectGone(picker);
    }

    async function drag(from, to, photograph) {
      await from.hover();
      const { x, y, height } = await to.boundingBox();
      await page.mouse.down();
      await page.mouse.move(x + 200, y + height / 2, { steps: 4 });
      await page.mouse.move(x + 200, y + 3, { steps: 4 });
      await photograph?.();
      await page.mouse.up();
    }

    const PLACES = { view: 'a dashboard', dialog1: 'a dialog', dialog2: 'a dialog above another' };

    /** A dialog focuses its first field, whose date picker then covers the rest until the user clicks beside it. */
    async function openDialog(from, id) {
      await page.locator(`#${from} .open`).click();
      await page.locator(`#${id} .date${host.isModern ? ':focus' : ''}`).waitFor();
      // Umbraco 8-13 move the focus once, after half a second, to whatever has loaded by then.
      if (!host.isModern) await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 600)));
      await page.locator(`#${id} h3`).click();
      await page.locator('#ui-datepicker-div').waitFor({ state: 'hidden' });
    }

    /** Opens whatever is not open yet on the way to a place. */
    async function goTo(place) {
      const ids = Object.keys(PLACES);
      for (const [depth, id] of ids.slice(0, ids.indexOf(place) + 1).entries()) {
        if ((await page.locator(`#${id}`).count()) > 0) continue;
        if (depth === 0) await user.openDashboard('Widgets');
        else await openDialog(ids[depth - 1], id);
        await page.locator(`#${id} .stop`).first().waitFor();
      }
    }

    for (const [place, name] of Object.entries(PLACES)) {
      const within = (selector) => page.locator(`#${place} ${selector}`);

      it(`jQuery UI's date picker sets the model in ${name}`, async () => {
        const day = 11 + Object.keys(PLACES).indexOf(place);
        await goTo(place);
        await pickDate(within('.date'), day);
        await eventually(() => within('.chosen').textContent(), `2030-05-${day}`);
      });

      if (place === 'dialog2') continue;

      it(`angular-ui-tree drags, and Bootstrap's tabs switch, in ${name}`, async () => {
        await goTo(place);
        const address = page.url();
        await drag(within('.stop').last(), within('.stop').first(), () =>
          session.photograph(`drag ${place}`),
        );
        await eventually(() => within('.route').textContent(), 'CAB');
        await within('.nav-tabs a').last().click();
        await expectShown(within('.tab-pane').last());
        await expectGone(within('.route'));
        expect(page.url()).toBe(address);
      });

      it(`handlers on the document see the real target, and a link on body downloads, in ${name}`, async () => {
        await goTo(place);
        await within('.filters button').click();
        await within('.delegated').check();
        await eventually(() => within('.heard').textContent(), 'Checked: true');
        expect(await within('.delegated').isVisible()).toBeTrue();
        const [download] = await Promise.all([page.waitForEvent('download'), within('.export').click()]);
        expect(download.suggestedFilename()).toBe('stops.json');
        await expectGone(within('.delegated'));
      });
    }

    it('the date picker still works in the dashboard once the dialogs have closed', async () => {
      await goTo('dialog2');
      for (const place of ['dialog2', 'dialog1']) {
        await page.locator(`.umb-editor-wrapper:has(#${place})`).getByText('Close').click();
        await page.locator(`#${place}`).waitFor({ state: 'detached' });
      }
      await pickDate(page.locator('#view .date'), 20);
      await eventually(() => page.locator('#view .chosen').textContent(), '2030-05-20');
    });

    // On 8-13 a plugin's styles are the page's, and its views have no slots.
    if (host.isModern) {
      it("the plugin's styles reach its view, and not Umbraco", async () => {
        await goTo('view');
        const [heading, header] = [page.locator('#view h3'), page.locator('umb-backoffice-header')];
        expect([await styleOf(heading, 'color'), await styleOf(heading, 'font-size')]).toEqual([
          'rgb(10, 60, 10)',
          '23px',
        ]);
        expect(await styleOf(page.locator('#view .own-link'), 'color')).toBe('rgb(255, 255, 200)');
        expect(await styleOf(page.locator('body'), 'padding-top')).toBe('0px');
        expect(await styleOf(header, 'letter-spacing')).toBe('normal');
        expect(await styleOf(header, 'color')).not.toBe('rgb(10, 60, 10)');
        expect(await styleOf(header, '--uui-color-header-surface')).not.toBe('red');
      });

      it('no slot and no view is left after a change of section', async () => {
        const traces = page.locator('[slot^=ulb-], [data-ulb-end], ulb-popups');
        await goTo('view');
        expect(await traces.count()).toBeGreaterThan(2);
        await user.openSection('Media');
        await eventually(() => traces.count(), 0);
        // Umbraco 14 would stay on Media, if the user left it while it was still loading.
        await page.locator('umb-section-sidebar').getByText('Logo').waitFor();
        await user.openSection('Content');
      });
    }

    it('a query finds two editors of one kind in order, and each saves its own date', async () => {
      site.properties = [dateProperty('first'), dateProperty('second')];
      home.values = { first: '2030-05-02', second: '2030-05-03' };
      await user.openDocument('Home');
      const found = () =>
        page.evaluate(() => Array.from(document.querySelectorAll('.date'), ({ value }) => value));
      await eventually(found, ['2030-05-02', '2030-05-03']);
      await user.letEditorSettle();
      await pickDate(page.locator('.date').last(), 21);
      await user.save();
      await eventually(() => home.values, { first: '2030-05-02', second: '2030-05-21' });
    });

    it("a content app keeps its text while the user is on another tab, and hears the item's save there", async () => {
      const remark = page.locator('[aria-label=Remark]');
      await user.openDocument('Contact');
      await user.openWorkspaceView('Remarks');
      await remark.fill('Ring first');
      await user.openWorkspaceView(/Info|Content/);
      await expectGone(remark);
      await user.save();
      await user.openWorkspaceView('Remarks');
      expect([await remark.inputValue(), await page.locator('.sent').textContent()]).toEqual([
        'Ring first',
        'Ring first',
      ]);

      await user.openDocument('Products');
      await user.openWorkspaceView('Remarks');
      await eventually(() => remark.inputValue(), '');
    });

    if (host.isModern) {
      it("the old backoffice's SignalR client is Umbraco's own from 16, and is named as missing before", async () => {
        const hasClient = host.options.umbraco >= 16;
        if (!hasClient) session.expectError('signalr.min.js could not be loaded');
        await session.restart();
        await user.openDashboard('Widgets');
        await expectShown(page.locator('#view'));
        const builder = await page.evaluate(() =>
          window.loadHubClient().then(
            () => typeof window.signalR.HubConnectionBuilder,
            () => 'missing',
          ),
        );
        expect(builder).toBe(hasClient ? 'function' : 'missing');
      });
    }

    // Umbraco 14 never asks, and on 8-13 the bridge has no part in it.
    if (host.options.umbraco > 14) {
      it('Umbraco asks before an edit in a content app is left behind', async () => {
        const remark = page.locator('[aria-label=Remark]');
        await user.openDocument('Home');
        await user.openWorkspaceView('Remarks');
        await remark.fill('Not saved');
        await user.openWorkspaceView(/Info|Content/);
        // The tab still changes the address as it opens, which would close the question.
        await expectShown(page.locator('.date'));
        await user.letEditorSettle();
        await user.clickInTree('Contact');
        await user.answerDiscardChanges(false);
        await user.openWorkspaceView('Remarks');
        expect(await remark.inputValue()).toBe('Not saved');
      });
    }
  });
}
