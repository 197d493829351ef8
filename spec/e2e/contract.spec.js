// One suite, with the same assertions for every implementation of the services.
import { join } from 'node:path';
import { build } from 'vite';
import { builtPlugin, REPOSITORY } from '../support/built.js';
import {
  eventually,
  expectGone,
  expectShown,
  HOSTS,
  PATIENCE,
  RUNS_IN_MEMORY,
  useBackoffice,
} from '../support/hosts.js';
import * as memoryDriver from '../support/memory-driver.js';
import { observe } from '../support/observations.js';

const IN_MEMORY = { name: 'the in-memory services', options: {}, driver: memoryDriver };
const MARKUP = '<b>bold</b> {{1+1}} &amp; #general_close';

const api = {
  '*/probe/echo': async ({ method, query, body }) => ({
    method,
    query,
    body: body instanceof FormData ? { note: body.get('note'), file: await body.get('file').text() } : body,
  }),
  '*/probe/prefixed': new Response(`\ufeff)]}',\n{"ok":true}`),
  '*/probe/nothing': () => undefined,
  '*/probe/refused': Response.json({ title: 'The cart is locked.' }, { status: 409 }),
  '*/probe/broken': new Response('{"a":'),
  '*/probe/never': () => new Promise(() => {}),
};

async function buildProbe(host) {
  const outDir = await builtPlugin('spec/fixtures/probe');
  const lib = {
    entry: join(REPOSITORY, 'spec/fixtures/probe/src/in-memory.js'),
    formats: ['iife'],
    name: 'probe',
    fileName: () => 'in-memory.js',
  };
  if (host === IN_MEMORY)
    await build({ configFile: false, logLevel: 'error', build: { outDir, emptyOutDir: false, lib } });
  return outDir;
}

for (const host of RUNS_IN_MEMORY ? [IN_MEMORY, ...HOSTS] : HOSTS) {
  describe(`The services' contract, on ${host.name}:`, () => {
    const session = useBackoffice(host, async () => ({ plugins: [await buildProbe(host)], api }));
    let page, user, site, seen;
    let isFresh = true;

    const ask = (run, argument) => page.evaluate(`(${run})(window.probe, ${JSON.stringify(argument)})`);
    /** Starts something that waits for the user, and gives a function that awaits its result. */
    async function begin(run, argument) {
      const holder = await page.evaluateHandle(`[(${run})(window.probe, ${JSON.stringify(argument)})]`);
      return () =>
        holder.evaluate(
          ([promise], patience) =>
            Promise.race([
              promise,
              new Promise((_, reject) => setTimeout(reject, patience, new Error('It never settled.'))),
            ]),
          PATIENCE,
        );
    }
    const shows = (read, text) => eventually(async () => (await read()).includes(text) || read(), true);
    const leavesThePage = () => (isFresh = false);

    beforeEach(async () => {
      ({ page, user } = session);
      ({ site } = session.preview);
      seen = observe(host, session);
      if (!isFresh) await session.restart();
      isFresh = true;
      await page.locator('#greeting', { hasText: 'Hello Ada' }).waitFor();
    });

    describe('localization', () => {
      it('fills in both kinds of placeholder, every time, and escapes nothing', async () => {
        expect(await ask(({ localization }) => localization.term('probe_both', "O'B <i> $&", 0))).toBe(
          "O'B <i> $& and 0 and O'B <i> $&",
        );
        expect(await ask(({ localization }) => localization.term('probe_greeting', ''))).toBe('Hello ');
        expect(await ask(({ localization }) => localization.term('probe_markup'))).toBe(
          '<i>x</i> {{1+1}} & co',
        );
      });

      it('gives the key for a missing or empty text', async () => {
        const keys = ['probe_nothing', 'probe_empty', 'nothing', 'constructor'];
        expect(
          await ask(({ localization }, keys) => keys.map((key) => localization.term(key)), keys),
        ).toEqual(keys);
      });
    });

    describe('notifications', () => {
      it('shows each level as text, and closes only the one that is closed', async () => {
        await ask(({ notifications }, message) => {
          const levels = ['success', 'info', 'warning', 'error'];
          window.toasts = levels.map((level) =>
            notifications.show({ level, headline: `<u>${level}</u>`, message, sticky: true }),
          );
        }, MARKUP);
        for (const text of ['<u>success</u>', '<u>info</u>', '<u>warning</u>', '<u>error</u>', MARKUP])
          await shows(seen.toasts, text);

        await page.evaluate(() => [0, 0].forEach((index) => window.toasts[index].close()));
        await eventually(async () => (await seen.toasts()).includes('success'), false);
        await page.evaluate(() => window.toasts[0].close());
        expect(await seen.toasts()).toContain('<u>error</u>');
        await page.evaluate(() => window.toasts.forEach((toast) => toast.close()));
        await eventually(seen.toasts, '');
      });

      it('names a level that does not exist', async () => {
        await expectAsync(
          ask(({ notifications }) => notifications.show({ level: 'danger', message: '' })),
        ).toBeRejectedWithError(/"danger" is not a notification level/);
      });
    });

    describe('confirm', () => {
      const confirm = () =>
        begin(
          ({ dialogs }, text) => dialogs.confirm({ headline: `H ${text}`, message: `M ${text}` }),
          MARKUP,
        );

      it('shows its texts as text, and gives true, or false on cancel and on Escape', async () => {
        let answer = await confirm();
        await shows(seen.question, `H ${MARKUP}`);
        await shows(seen.question, `M ${MARKUP}`);
        await user.answerConfirm(true);
        expect(await answer()).toBeTrue();

        answer = await confirm();
        await user.answerConfirm(false);
        expect(await answer()).toBeFalse();

        answer = await confirm();
        await shows(seen.question, `M ${MARKUP}`);
        await seen.escape();
        expect(await answer()).toBeFalse();
      });
    });

    for (const type of ['dialog', 'sidebar']) {
      describe(`an element opened as a ${type}`, () => {
        const note = () => page.getByRole('textbox', { name: 'Note' });
        const hasFocus = (locator) =>
          eventually(() => locator.evaluate((element) => element.matches(':focus')), true);
        async function open() {
          await page.locator('#opener').focus();
          const result = await begin(
            ({ dialogs, element, NoteDialog }, options) => dialogs.open(element, NoteDialog, options),
            { type, headline: MARKUP, data: { text: '' } },
          );
          await hasFocus(note());
          return result;
        }

        it("gets its opener's contexts, keeps Enter and Tab to itself, and gives its result", async () => {
          const result = await open();
          await expectShown(page.getByRole('heading', { name: MARKUP }));
          await expectShown(page.getByText('from the opener'));
          await page.keyboard.type('a1\nb2');
          await page.keyboard.press('Tab');
          await page.keyboard.press('Tab');
          await hasFocus(note());
          await page.keyboard.press('Shift+Tab');
          await page.keyboard.press('Enter');
          expect(await result()).toEqual({ text: 'a1\nb2' });
          await expectGone(note());
          await hasFocus(page.locator('#opener'));
        });

        it('gives undefined on Escape', async () => {
          const result = await open();
          await page.keyboard.press('Escape');
          expect(await result()).toBeUndefined();
          await expectGone(note());
        });

        it("keeps the user's work through a question and a picker of its own", async () => {
          const result = await open();
          await note().fill('draft');
          const sure = await begin(({ dialogs }) =>
            dialogs.confirm({ headline: 'Sure?', message: 'Really?' }),
          );
          await shows(seen.question, 'Really?');
          await user.answerConfirm(true);
          const picked = await begin(({ dialogs }) => dialogs.pickContent());
          await user.chooseDocuments('Contact');
          await page.getByRole('button', { name: 'Keep' }).click();
          expect([await sure(), (await picked()).length, await result()]).toEqual([
            true,
            1,
            { text: 'draft' },
          ]);
          await expectGone(note());
        });
      });
    }

    describe('pickers', () => {
      const item = (type, { key, name }) => ({ type, key, name });

      it('give documents, media and links in one shape', async () => {
        let picked = await begin(({ dialogs }) => dialogs.pickContent());
        await user.chooseDocuments('Products');
        expect(await picked()).toEqual([item('document', site.documents[1])]);

        picked = await begin(({ dialogs }) => dialogs.pickContent({ multiple: true }));
        await user.chooseDocuments('Home', 'Contact');
        expect(await picked()).toEqual([
          item('document', site.documents[0]),
          item('document', site.documents[2]),
        ]);

        picked = await begin(({ dialogs }) => dialogs.pickMedia({ multiple: true }));
        await user.chooseMedia('Banner');
        expect(await picked()).toEqual([item('media', site.media[1])]);

        picked = await begin(({ dialogs }) => dialogs.pickLink());
        await user.chooseLink({ url: 'https://example.test/a', name: 'A', newWindow: true });
        expect(await picked()).toEqual({
          type: 'external',
          url: 'https://example.test/a',
          name: 'A',
          queryString: '',
          target: '_blank',
        });
      });

      it('give undefined when cancelled', async () => {
        for (const kind of ['pickContent', 'pickMedia', 'pickLink']) {
          const picked = await begin(({ dialogs }, kind) => dialogs[kind](), kind);
          await user.cancelPicker();
          expect(await picked())
            .withContext(kind)
            .toBeUndefined();
        }
      });
    });

    describe('HTTP', () => {
      const failureOf = (path) =>
        ask(
          ({ http, HttpError }, path) =>
            http
              .get(`backoffice/probe/${path}`)
              .catch((error) => ({ ...error, message: error.message, isOurs: error instanceof HttpError })),
          path,
        );

      it('is let in, and keeps $ keys and queries intact with every method', async () => {
        const body = { $type: 'Cart', lines: [{ $id: 1, text: 'æ & <b>' }] };
        for (const method of ['post', 'put', 'patch']) {
          const echo = await ask(
            ({ http }, [method, body]) =>
              http[method]('backoffice/probe/echo', body, { query: { q: 'a&b=c ø', none: null } }),
            [method, body],
          );
          expect(echo).toEqual({ method: method.toUpperCase(), query: { q: 'a&b=c ø' }, body });
        }
      });

      it('sends FormData as it is', async () => {
        const { body } = await ask(({ http }) => {
          const form = new FormData();
          form.set('note', 'hi');
          form.set('file', new File(['content'], 'a.txt'));
          return http.post('backoffice/probe/echo', form);
        });
        expect(body).toEqual({ note: 'hi', file: 'content' });
      });

      it('reads prefixed and empty answers, from an API whose base differs by host', async () => {
        const answers = await ask(({ http }) => {
          const probe = http.api({ classic: 'backoffice/probe', modern: 'management/api/v1/probe/' });
          return Promise.all([probe.get('prefixed'), probe.delete('nothing')]);
        });
        expect(answers).toEqual([{ ok: true }, undefined]);
      });

      it('has one error type, which explains itself and raises no toast', async () => {
        const like = jasmine.objectContaining;
        expect(await failureOf('refused')).toEqual(
          like({
            isOurs: true,
            reason: 'status',
            status: 409,
            message: jasmine.stringContaining('The cart is locked.'),
          }),
        );
        expect(await failureOf('missing')).toEqual(like({ isOurs: true, reason: 'status', status: 404 }));
        expect(await failureOf('broken')).toEqual(like({ isOurs: true, reason: 'format' }));
        expect(await seen.toasts()).toBe('');
      });

      it('aborts a request that is under way', async () => {
        const reason = await begin(({ http }) =>
          http
            .get('backoffice/probe/never', { signal: (window.stopper = new AbortController()).signal })
            .catch(({ reason }) => reason),
        );
        await eventually(() => session.preview.requests.some(({ url }) => url.endsWith('/never')), true);
        await page.evaluate(() => window.stopper.abort());
        expect(await reason()).toBe('aborted');
      });

      it('sends no credentials to another origin', async () => {
        let headers;
        // The browser answers this itself, so nothing leaves it.
        await page.route('https://elsewhere.example.test/**', async (route) => {
          headers = await route.request().allHeaders();
          await route.fulfill({ json: 1, headers: { 'access-control-allow-origin': '*' } });
        });
        expect(await ask(({ http }) => http.get('https://elsewhere.example.test/data'))).toBe(1);
        expect(Object.keys(headers).filter((name) => /authorization|cookie|xsrf/.test(name))).toEqual([]);
        await page.unrouteAll();
      });
    });

    it("finds Umbraco's icons, for <uui-icon> too", async () => {
      expect(await ask(({ icons }) => icons.svg('icon-home color-red'))).toContain('<svg');
      expect(await ask(({ icons }) => icons.svg('icon-no-such'))).toBeUndefined();
      await expectShown(page.locator('#greeting + uui-icon svg'));
    });

    it('keeps a tab in the URL, with Back, and without rebuilding the view', async () => {
      const element = await page.evaluateHandle(() => window.probe.element);
      const tab = () => ask(({ navigation }) => navigation.tab.value);
      for (const alias of ['first', 'a b&c/ø']) {
        await ask(({ navigation }, alias) => navigation.setTab(alias), alias);
        await eventually(tab, alias);
        await ask(({ http }) => http.get('backoffice/probe/echo'));
      }
      await seen.back();
      await eventually(tab, 'first');
      await seen.back();
      await eventually(tab, undefined);
      expect(await element.evaluate(({ isConnected }) => isConnected)).toBeTrue();
    });

    it('refuses to open what cannot be opened, and says why', async () => {
      await expectAsync(ask(({ navigation }) => navigation.openDocument('1001'))).toBeRejectedWithError(
        /"1001" is not a key/,
      );
      await expectAsync(ask(({ navigation }) => navigation.openSection('Nowhere'))).toBeRejectedWithError(
        /"Nowhere" cannot be opened/,
      );
    });

    it('tells of changes to the culture, the user and their language', async () => {
      leavesThePage();
      const current = () =>
        ask(({ currentUser, culture }) => ({
          ...currentUser.value,
          sections: currentUser.value?.sections.includes('Umb.Section.Media'),
          culture: culture.value,
        }));
      const before = {
        name: site.user.name,
        email: site.user.email,
        language: 'en-us',
        isAdmin: true,
        sections: true,
        culture: 'en-US',
      };
      await eventually(current, before);
      await ask(({ currentUser, culture }) => {
        window.heard = new Set();
        culture.subscribe(() => window.heard.add(culture.value));
        currentUser.subscribe(() => window.heard.add(currentUser.value?.name));
      });
      try {
        await user.chooseLanguage('Danish');
        await seen.changeUser('Karen', 'da-DK');
        await eventually(current, { ...before, name: 'Karen', language: 'da-dk', culture: 'da-DK' });
        expect(await page.evaluate(() => [...window.heard])).toEqual(
          jasmine.arrayContaining(['da-DK', 'Karen']),
        );
        await expectShown(page.getByText('Hej Ada'));
        expect(
          await ask(({ localization }) => [localization.language, localization.term('probe_englishOnly')]),
        ).toEqual(['da-dk', 'Only in English']);
      } finally {
        Object.assign(site.user, { name: before.name, language: 'en-US' });
      }
    });

    it('asks before leaving unsaved changes, and opens a document', async () => {
      leavesThePage();
      const [, products] = site.documents;
      await ask(({ navigation }) => void navigation.guard(() => true));
      await ask(({ navigation }, key) => navigation.openDocument(key), products.key);
      await user.answerConfirm(false);
      expect(await ask(({ element }) => element.isConnected)).toBeTrue();
      await ask(({ navigation }, key) => navigation.openDocument(key), products.key);
      await user.answerConfirm(true);
      await eventually(() => seen.isAt('document', products), true);
    });

    it('settles an open dialog when the user is taken to a media item', async () => {
      leavesThePage();
      const result = await begin(({ dialogs, element, NoteDialog }) => dialogs.open(element, NoteDialog));
      await page.getByRole('button', { name: 'Keep' }).waitFor();
      await ask(({ navigation }, key) => navigation.openMedia(key), site.media[0].key);
      expect(await result()).toBeUndefined();
      await expectGone(page.getByRole('button', { name: 'Keep' }));
      await eventually(() => seen.isAt('media', site.media[0]), true);
    });

    it('opens a section, without a question once the guard has ended', async () => {
      leavesThePage();
      await ask(({ navigation }) => navigation.guard(() => true)());
      await ask(({ navigation }) => navigation.openSection('Umb.Section.Media'));
      await eventually(seen.isInMediaSection, true);
    });
  });
}
