// The faults that the stand-in shares with Umbraco. To check them against the real client as well, name each
// site's `umbraco` folder in UMBRACO_CLIENTS (comma-separated).
/* global probe */
import * as user from '../support/classic-driver.js';
import { useProbe } from './use-probe.js';

const CLIENTS = (process.env.UMBRACO_CLIENTS ?? '').split(',').filter(Boolean);
const HOSTS = [{ umbraco: 8 }, { umbraco: 13 }, ...CLIENTS.map((client) => ({ client }))];

for (const host of HOSTS) {
  describe(`the quirks of ${host.client ?? `the stand-in for Umbraco ${host.umbraco}`}`, () => {
    const run = useProbe(host);
    const inPage = (script) => run.page.evaluate(script);
    const logged = (count) => run.page.waitForFunction((count) => probe.log.length >= count, count);

    it('runs plugins before AngularJS, with reduced variables and no debug info', async () => {
      const seen = await inPage(() => ({
        hadInjector: probe.hadInjector,
        earlyVersion: probe.earlyVariables.application.version,
        scope: angular.element('probe-element').scope(),
        uui: [
          !!customElements.get('uui-box'),
          !!getComputedStyle(document.body).getPropertyValue('--uui-size-1'),
        ],
      }));
      const hasUui = run.major >= 10;
      expect(seen).toEqual({
        hadInjector: false,
        earlyVersion: undefined,
        scope: undefined,
        uui: [hasUui, hasUui],
      });
    });

    it('brackets missing texts, escapes tokens and wraps icons', async () => {
      const texts = await inPage(async () => {
        const { localize } = probe.get('localizationService');
        const { svgString } = await probe.get('iconHelper').getIcon('icon-home');
        const texts = [localize('nosuch'), localize('probe_empty'), localize('probe_greeting', ["O'B"])];
        return [...(await Promise.all(texts)), typeof svgString, String(svgString).slice(0, 4)];
      });
      expect(texts).toEqual(['[general_nosuch]', '[probe_empty]', 'Hello O&#x27;B, %0%', 'object', '<svg']);
    });

    it('drops $ keys and ruins FormData in a POST', async () => {
      const [post, put, form] = await inPage(() => {
        const send = (method, data, headers) =>
          probe
            .get('$http')({ method, url: '/umbraco/backoffice/probe/echo', data, headers })
            .then(({ data }) => data);
        const value = { item: { $type: 'a', name: 'b' } };
        return Promise.all([
          send('POST', value),
          send('PUT', value),
          send('POST', new FormData(), { 'Content-Type': undefined }),
        ]);
      });
      expect([post.body, put.body, form.body]).toEqual([
        { item: { name: 'b' } },
        { item: { $type: 'a', name: 'b' } },
        '[object FormData]',
      ]);
      expect(post.headers['x-requested-with']).toBe('XMLHttpRequest');
    });

    it('removes the last toast when asked for one that has gone, and on 8 is stuck after removeAll', async () => {
      await inPage(() => {
        const toasts = probe.get('notificationsService');
        ['One', 'Two'].forEach((headline) => toasts.add({ headline, message: 'text', sticky: true }));
        toasts.remove({});
      });
      await user.toasts(run.page, 'Two').waitFor({ state: 'detached' });
      await inPage(() => {
        probe.get('notificationsService').removeAll();
        probe.get('notificationsService').add({ headline: 'Three', sticky: true });
      });
      await user.toasts(run.page, run.major === 8 ? 'Three' : 'One').waitFor({ state: 'detached' });
      expect(await user.toasts(run.page).locator('strong').allTextContents()).toEqual([
        run.major === 8 ? 'One: ' : 'Three',
      ]);
    });

    it('builds a dashboard twice on a tab click, and keeps it for a language or a soft redirect', async () => {
      await user.openDashboard(run.page, 'Second');
      await logged(5);
      await user.chooseLanguage(run.page, 'Danish');
      await inPage(
        () =>
          void probe.get('$rootScope').$apply(() => probe.get('$location').search('a', 1).search('sr', true)),
      );
      await run.page.waitForURL((url) => url.hash.includes('a=1') && !url.hash.includes('sr'));
      expect(await inPage(() => probe.log)).toEqual(['+first', '-first', '+second', '-second', '+second']);
      await user.openSection(run.page, 'Media');
      await run.page.waitForURL(/media\?mculture=da-DK$/);
    });

    it("submits an overlay on Enter in a shadow textarea, and closes a replacement with the first one's close", async () => {
      await inPage(() => {
        probe.log = [];
        probe.get('$templateCache').put('notes.html', '<probe-element></probe-element>');
        probe.open = (title) =>
          probe.get('$rootScope').$apply(() =>
            probe.get('overlayService').open({
              title,
              view: 'notes.html',
              submit: () => probe.log.push(`submit ${title}`),
              close: () => probe.log.push(`close ${title}`),
            }),
          );
        probe.open('one');
      });
      const lockedFocus = () => run.page.locator('[data-element="button-overlaySubmit"] :focus').waitFor();
      await lockedFocus();
      expect(await inPage(() => document.querySelector('#mainwrapper').inert)).toBeTrue();
      await user.modal(run.page).getByLabel('Notes').press('Enter');
      await inPage(() => probe.get('$rootScope').$apply(probe.get('overlayService').close));
      await user.modal(run.page).waitFor({ state: 'detached' });
      await inPage(() => probe.open('two'));
      await lockedFocus();
      await inPage(() => probe.open('three'));
      await run.page.keyboard.press('Escape');
      expect(await inPage(() => probe.log)).toEqual(['submit one', 'close two']);
    });

    it('asks before leaving an infinite editor, and discards it without calling close', async () => {
      await inPage(() => {
        probe.get('$templateCache').put('note.html', '<p>{{model.text}}</p>');
        const open = (text) =>
          probe.get('editorService').open({ view: 'note.html', text, close: () => probe.log.push('close') });
        probe.get('$rootScope').$apply(() => ['Lower', 'Upper'].forEach(open));
      });
      await user.modal(run.page).getByText('Upper').waitFor();
      await inPage(() => (location.hash = '#/media'));
      await run.page.locator('.umb-overlay').waitFor();
      await user.answerDiscardChanges(run.page, true);
      await logged(2);
      await user.modal(run.page).waitFor({ state: 'detached' });
      expect(await inPage(() => probe.log)).toEqual(['+first', '-first']);
    });

    it('eats digits typed in a shadow root before 10, and lets an invalid property be saved but not published', async () => {
      await user.openDocument(run.page, 'Home');
      const notes = user.property(run.page, 'Probe').getByLabel('Notes');
      await notes.pressSequentially('a1b2');
      expect(await notes.inputValue()).toBe(run.major < 10 ? 'ab2' : 'a1b2');
      expect(await inPage(() => probe.scope.readonly)).toBe(run.major < 10 ? undefined : false);

      await inPage(() => {
        probe.scope.model.value = { $type: 'a', name: 'b' };
        probe.scope.propertyForm.$setValidity('probe', false, {});
      });
      await user.pressSave(run.page, /^Save and publish/i);
      await run.page.locator('.show-validation').first().waitFor({ state: 'attached' });
      await user.save(run.page);
      expect(run.preview.requests.filter(({ url }) => /PostSave/.test(url)).length).toBe(1);
      expect(run.preview.site.documents[0].values).toEqual({ probe: { name: 'b' } });
    });
  });
}
