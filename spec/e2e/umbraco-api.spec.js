import { builtPlugin } from '../support/built.js';
import { eventually, expectShown, HOSTS, useBackoffice } from '../support/hosts.js';

for (const host of HOSTS) {
  describe(`Umbraco's own API, on ${host.name}:`, () => {
    const session = useBackoffice(host, async () => ({
      plugins: [
        await builtPlugin('spec/fixtures/umbraco-api', { withBackoffice: true }),
        await builtPlugin('spec/fixtures/global-context', { withBackoffice: true }),
      ],
    }));
    const { umbraco } = host.options;
    const ask = (run, argument) => session.page.evaluate(`(${run})(window.api, ${JSON.stringify(argument)})`);
    beforeEach(() => session.page.getByText('Playing').first().waitFor({ state: 'attached' }));

    it("feeds Umbraco's consumers from SetContext: late, replaced, and by the nearest root", async () => {
      const seen = await ask(async ({ element, addLit, addUmbraco, consumers, settle, UmbContextToken }) => {
        const token = new UmbContextToken('Cart');
        const outer = addLit(element);
        const inner = addLit(outer);
        const heard = [consumers.umbraco(token, inner), consumers.lit(token, inner)];
        for (const [root, service] of [
          [outer, { name: 'late' }],
          [outer, Object.freeze({ name: 'replaced' })],
          [inner, { name: 'nearer' }],
          [outer, { name: 'shadowed' }],
        ]) {
          await settle();
          root.SetContext(service, token);
        }
        return [...heard, (await addUmbraco(inner).getContext(token)).name];
      });
      expect(seen).toEqual([['late', 'replaced', 'nearer'], ['late', 'replaced', 'nearer'], 'nearer']);
    });

    it("feeds @lit/context consumers from Umbraco's providers, by API alias and discriminator, until they leave", async () => {
      const seen = await ask(async ({ element, addUmbraco, consumers, settle, Named, UmbContextToken }) => {
        const token = new UmbContextToken('Stock', 'Shelves');
        const provider = addUmbraco(element);
        const heard = [
          token,
          new UmbContextToken('Stock'),
          new UmbContextToken('Stock', 'Shelves', ({ name }) => name === 'second'),
        ].map((one) => consumers.lit(one, provider));
        for (const change of [
          () => new Named(provider, token, 'first'),
          () => new Named(provider, token, 'second'),
          () => provider.firstChild.remove(),
          () => new Named(provider, token, 'third'),
        ]) {
          change();
          await settle();
        }
        return heard.map((names) => names.filter(Boolean));
      });
      expect(seen).toEqual([['first', 'second'], [], ['second']]);
    });

    // Before 16, Umbraco does not announce it.
    if (!(umbraco === 14 || umbraco === 15)) {
      it('tells an @lit/context consumer that its provider has gone', async () => {
        const seen = await ask(async ({ element, addUmbraco, consumers, settle, Named, UmbContextToken }) => {
          const token = new UmbContextToken('Fleeting');
          const provider = addUmbraco(element);
          const context = new Named(provider, token, 'here');
          const heard = consumers.lit(token, provider);
          await settle();
          context.destroy();
          await settle();
          return heard;
        });
        expect(seen).toEqual(['here', undefined]);
      });
    }

    it("lets a token reach a dialog, and another plugin's global context reach this one", async () => {
      const name = await ask(({ element, addLit, open, UmbContextToken }) => {
        const [token, opener] = [new UmbContextToken('Secret'), addLit(element)];
        opener.SetContext({ name: 'from the opener' }, token);
        return open(opener, token);
      });
      expect(name).toBe('from the opener');
      expect(
        await ask(
          async ({ element }) =>
            typeof (await element.getContext('GlobalStore', { preventTimeout: true })).all,
        ),
      ).toBe('function');
    });

    it("has Umbraco's texts, notifications, confirm modal and auth", async () => {
      await eventually(() => session.page.locator('[key=general_cancel]', { hasText: 'Cancel' }).count(), 1);
      await ask(({ element, contextOf, requireContext, UMB_NOTIFICATION_CONTEXT }) => {
        requireContext(element, contextOf(UMB_NOTIFICATION_CONTEXT)).peek('positive', {
          data: { message: '<b>Peeked</b>' },
        });
      });
      await expectShown(session.user.toasts('<b>Peeked</b>'));

      const confirm = () =>
        ask(async ({ element, UMB_MODAL_MANAGER_CONTEXT, UMB_CONFIRM_MODAL }) =>
          (await element.getContext(UMB_MODAL_MANAGER_CONTEXT))
            .open(element, UMB_CONFIRM_MODAL, { data: { headline: 'Sure?', content: 'Really?' } })
            .onSubmit()
            .then(
              () => 'resolved',
              () => 'rejected',
            ),
        );
      expect((await Promise.all([confirm(), session.user.answerConfirm(true)]))[0]).toBe('resolved');
      expect((await Promise.all([confirm(), session.user.answerConfirm(false)]))[0]).toBe('rejected');
      const base = await ask(
        async ({ element, UMB_AUTH_CONTEXT }) =>
          (await element.getContext(UMB_AUTH_CONTEXT)).getOpenApiConfiguration().base,
      );
      expect(base).toBe(session.preview.origin);
    });

    it("reads, observes and sets a document's name and values", async () => {
      const { page, user, preview } = session;
      const [home] = preview.site.documents;
      preview.site.properties = [{ alias: 'title', label: 'Title', editor: 'Umbraco.TextBox' }];
      home.values = { title: 'Stored' };
      await user.openDocument('Home');
      await user.property('Title').getByRole('textbox').fill('Typed');
      await user.openWorkspaceView('Playground');
      await page.getByText('Playing').waitFor();
      const seen = await ask(async ({ element, settle, UMB_PROPERTY_DATASET_CONTEXT }) => {
        const dataset = await element.getContext(UMB_PROPERTY_DATASET_CONTEXT);
        const titles = [];
        (await dataset.propertyValueByAlias('title')).subscribe((title) => titles.push(title));
        const before = [dataset.getUnique(), dataset.getName()];
        dataset.setName('Renamed');
        await dataset.setPropertyValue('title', 'Set');
        await settle();
        return [...before, titles];
      });
      expect(seen).toEqual([home.key, 'Home', ['Typed', 'Set']]);
      await user.openWorkspaceView('Content');
      await user.save();
      expect([home.name, home.values.title]).toEqual(['Renamed', 'Set']);
    });

    // On 14+ a workspace context's life is Umbraco's own affair.
    if (!host.isModern) {
      it('keeps a workspace context to its editor', async () => {
        const { page, user, preview } = session;
        const [home, products] = preview.site.documents;
        await session.restart();
        await user.openDocument(home.name);
        await page.waitForFunction(() => window.watchers?.length);
        await user.openSection('Media');
        await user.openSection('Content');
        await user.openDocument('Products');
        const watchers = () =>
          page.evaluate(() => window.watchers.filter(({ isDestroyed }) => !isDestroyed).length);
        await eventually(watchers, 1);
        expect(await page.evaluate(() => [window.watchers[0].key, window.watchers[0].isDestroyed])).toEqual([
          home.key,
          true,
        ]);
        expect(await page.evaluate(() => window.watchers.at(-1).key)).toBe(products.key);
      });

      // A real client stacks its content editor. The stand-in has none to stack, so it gets a view with a document.
      it('gives two stacked editors a workspace context each', async () => {
        const { page, user, preview } = session;
        const [, products, contact] = preview.site.documents;
        const living = () =>
          page.evaluate(() =>
            window.watchers.filter(({ isDestroyed }) => !isDestroyed).map(({ key }) => key),
          );
        await user.openDocument('Products');
        await page.evaluate((node) => {
          const injector = window.angular.element(document).injector();
          const editors = injector.get('editorService');
          const view = `<div ng-init="content = model.content"><div ng-include="'../App_Plugins/Api/classic/Api.View.html'"></div></div>`;
          injector.get('$templateCache').put('stacked.html', view);
          const open = () =>
            editors.contentEditor
              ? editors.contentEditor({ id: node.id })
              : editors.open({ view: 'stacked.html', content: { ...node, variants: [node] } });
          window.closeStacked = () => injector.get('$rootScope').$apply(() => editors.close());
          injector.get('$rootScope').$apply(open);
        }, contact);
        await eventually(living, [products.key, contact.key]);
        await page.evaluate(() => window.closeStacked());
        await eventually(living, [products.key]);
      });
    }
  });
}
