import { settle, until } from '../../support/dom.js';
import { KEY, legacyView, outcome } from './legacy-view.js';

const UDI = `umb://document/${KEY.replaceAll('-', '')}`;
const HOME = {
  id: KEY,
  documentType: { id: 'type', icon: 'icon-home' },
  variants: [{ name: 'Home', culture: null, state: 'Published' }],
  values: [{ alias: 'title', culture: null, value: 'Hi', editorAlias: 'Umbraco.TextBox' }],
};
const MANAGEMENT_API = {
  'item/document': [HOME],
  [`document/${KEY}`]: HOME,
  'document/urls': [{ id: KEY, urlInfos: [{ culture: null, url: '/home/' }] }],
  'document-type/type': { alias: 'page' },
  'tree/document/root': { total: 1, items: [HOME] },
  language: { items: [{ isoCode: 'da-DK', name: 'Danish', isDefault: true }] },
};
const server = (path) => MANAGEMENT_API[path.split('/v1/')[1]];

describe("The old backoffice's services on 14+:", () => {
  describe('$http', () => {
    it('sends moved endpoints to their new place, by the longest prefix and in any case', async () => {
      const endpoints = { 'backoffice/Shop/': '/shop/v1/', 'backoffice/Shop/Orders/': '~/orders/' };
      const app = await legacyView('', {
        plugin: { endpoints },
        server: (path, { url }) => ({ at: path + new URL(url).search }),
      });
      const at = async (url) =>
        (await outcome(app, app.get('$http').get(url, { params: { Q: 'a b' } }))).data.at;
      expect(await at('backoffice/shop/GetCart')).toBe('/shop/v1/GetCart?Q=a+b');
      expect(await at('/backoffice//Shop/orders/7')).toBe('/orders/7?Q=a+b');
      expect(await at('backoffice/Other')).toBe('/backoffice/Other?Q=a+b');
    });

    it("posts as Umbraco 8-13 did, and keeps a form's files", async () => {
      const app = await legacyView('', { server: () => ({}), culture: 'da-DK' });
      const form = new FormData();
      form.set('file', new Blob(['text']));
      await outcome(app, app.get('$http').post('a', { $type: 'x', list: [{ $$hashKey: 1, n: 1 }] }));
      await outcome(app, app.get('$http').post('b', form));
      await outcome(app, app.get('$http').get('https://elsewhere.test/c'));
      const [json, multipart, elsewhere] = app.requests;
      expect([await json.text(), json.headers.get('x-umb-culture')]).toEqual(['{"list":[{"n":1}]}', 'da-DK']);
      expect(await (await multipart.formData()).get('file').text()).toBe('text');
      expect([...elsewhere.headers.keys()]).toEqual(['accept']);
    });

    it('names an endpoint that has not been ported, unless told not to', async () => {
      const app = await legacyView();
      await outcome(app, app.get('$http').get('quiet', { umbIgnoreErrors: true }));
      const { error } = await outcome(app, app.get('$http').get('backoffice/Shop/Gone'));
      expect(error.status).toBe(404);
      expect(app.backoffice.notifications.map(({ message }) => message)).toEqual([
        jasmine.stringContaining('/backoffice/Shop/Gone was not found'),
      ]);
    });

    it('can be cancelled', async () => {
      const app = await legacyView('', { server: () => new Promise(() => {}) });
      const { error } = await outcome(
        app,
        app.get('$http').get('slow', { timeout: app.get('$timeout')(() => {}, 20) }),
      );
      expect(error.status).toBe(-1);
    });
  });

  it('umbRequestHelper unwraps answers, shows their notifications and describes failures', async () => {
    const answers = {
      '/ok': { notifications: [{ header: 'Saved', message: 'All of it', type: 3 }] },
      '/bad': Response.json({ why: 1 }, { status: 500 }),
    };
    const app = await legacyView('', {
      server: (path) => answers[path],
      plugin: { serverVariables: { umbracoUrls: { shop: '/shop/' } } },
    });
    const helper = app.get('umbRequestHelper');
    const ask = (url) => outcome(app, helper.resourcePromise(app.get('$http').get(url), 'It failed.'));
    expect(await ask('/ok')).toEqual(answers['/ok']);
    expect((await ask('/bad')).error).toEqual({
      errorMsg: 'It failed.',
      data: { why: 1 },
      status: 500,
      xhrStatus: 'complete',
    });
    expect(app.backoffice.notifications.map(({ level, message }) => `${level} ${message}`)).toEqual([
      'success All of it',
      'error It failed.',
    ]);
    expect(helper.getApiUrl('shop', 'Find', [{ q: 'a&b' }, { n: 0 }])).toBe('/shop/Find?q=a%26b&n=0');
  });

  it('notificationsService shows text, and removes what it has shown', async () => {
    const app = await legacyView();
    const service = app.get('notificationsService');
    service.error('Oops', 'It <b>broke</b><img src=x>');
    service.success('Only a headline');
    service.remove(1);
    expect(app.backoffice.notifications).toEqual([
      jasmine.objectContaining({ level: 'error', headline: 'Oops', message: 'It broke' }),
    ]);
    expect(service.current.length).toBe(1);
  });

  it('localizationService follows the old rules', async () => {
    const app = await legacyView('', { texts: { en: { general_ok: 'OK', own_hello: 'Hello %0%' } } });
    const service = app.get('localizationService');
    expect(await outcome(app, service.localizeMany(['ok', '@general_ok', 'own_none']))).toEqual([
      'OK',
      'OK',
      '[own_none]',
    ]);
    expect(await outcome(app, service.localize('own_hello', ['<b>$&']))).toBe('Hello &#60;b&#62;$&#38;');
    expect(await outcome(app, service.localize('own_none', null, 'Fallback'))).toBe('Fallback');
  });

  it('localizationService leaves the question mark after a name to the view', async () => {
    const app = await legacyView('', { texts: { en: { defaultdialogs_confirmdelete: 'Delete?' } } });
    expect(await outcome(app, app.get('localizationService').localize('defaultdialogs_confirmdelete'))).toBe(
      'Delete',
    );
  });

  it('editorState and $routeParams describe the open document before a controller starts', async () => {
    let seen;
    const app = await legacyView('<div ng-controller="Own"></div>', {
      server,
      entity: { type: 'document', key: KEY, name: 'Home, renamed', culture: undefined },
      register: (module) =>
        module.controller('Own', [
          'editorState',
          '$routeParams',
          function ({ current }, { id }) {
            seen = [
              id,
              current.udi,
              current.contentTypeAlias,
              current.variants[0].name,
              current.urls[0].text,
            ];
          },
        ]),
    });
    expect(seen).toEqual([KEY, UDI, 'page', 'Home, renamed', '/home/']);
    app.backoffice.setEntity({ type: 'document', key: KEY, name: 'Start' });
    expect(app.get('editorState').getCurrent().variants[0].name).toBe('Start');
  });

  it('the resources answer in the old shapes, and refuse numeric ids', async () => {
    const app = await legacyView('', { server });
    const [entities, content] = [app.get('entityResource'), app.get('contentResource')];
    expect(await outcome(app, entities.getById(UDI, 'Document'))).toEqual(
      jasmine.objectContaining({ id: KEY, name: 'Home', icon: 'icon-home', parentId: -1 }),
    );
    expect(await outcome(app, entities.getUrl(KEY, 'Document'))).toBe('/home/');
    expect((await outcome(app, content.getById(KEY))).variants[0].tabs[0].properties).toEqual([
      { alias: 'title', value: 'Hi', editor: 'Umbraco.TextBox' },
    ]);
    expect((await outcome(app, content.getChildren(-1))).items[0].published).toBeTrue();
    expect((await outcome(app, app.get('languageResource').getAll()))[0].culture).toBe('da-DK');
    expect((await outcome(app, entities.getById(1234, 'Document'))).error.errorMsg).toContain(
      '"1234" is not a key',
    );
    expect(app.problems.length).toBe(1);
  });

  it('userService knows the user', async () => {
    const app = await legacyView();
    expect(await outcome(app, app.get('userService').getCurrentUser())).toEqual(
      jasmine.objectContaining({
        locale: 'en-US',
        userGroups: ['admin'],
        allowedSections: ['content', 'media', 'settings'],
      }),
    );
  });

  it('assetsService loads a script once, and rejects one that is gone', async () => {
    const app = await legacyView();
    const assets = app.get('assetsService');
    await outcome(app, assets.load(['~/App_Plugins/Spec/late.js', '/App_Plugins/Spec/late.js']));
    expect(window.lateScriptRuns).toBe(1);
    expect((await outcome(app, assets.loadJs('/App_Plugins/Spec/gone.js'))).error.message).toContain(
      'gone.js',
    );
  });

  it("formHelper stops an invalid form, and shows a server's errors until the field changes", async () => {
    const own = {};
    const app = await legacyView(
      '<form name="f" ng-init="own.scope = this"><input name="n" ng-model="n" required val-server-field="Name">{{f.n.errorMsg}}</form>',
      { scope: { own } },
    );
    const helper = app.get('formHelper');
    expect(helper.submitForm(own)).toBeFalse();
    await app.type('input', 'a');
    expect(helper.submitForm(own)).toBeTrue();
    own.scope.$apply(() => helper.handleError({ status: 400, data: { ModelState: { Name: ['Taken.'] } } }));
    expect(app.texts('form')).toEqual(['Taken.']);
    await app.type('input', 'b');
    expect(own.scope.f.$valid).toBeTrue();
  });

  describe('editorService', () => {
    const views = { 'editor.html': '<button id="submit" ng-click="model.submit(model.title)"></button>' };
    const open = (app, model) =>
      app.get('editorService').open({ view: '/App_Plugins/Spec/editor.html', ...model });

    it('shows a view with its model until the plugin closes it', async () => {
      const app = await legacyView('', { views });
      const [submit, close] = [jasmine.createSpy(), jasmine.createSpy()];
      open(app, { title: 'Own', size: 'small', submit, close });
      await app.click('#submit');
      expect(submit).toHaveBeenCalledOnceWith('Own');
      expect(app.backoffice.dialogs[0].options).toEqual(
        jasmine.objectContaining({ type: 'sidebar', size: 'small' }),
      );
      app.get('editorService').close();
      await settle();
      expect(app.backoffice.dialogs).toEqual([]);
      expect(close).not.toHaveBeenCalled();
    });

    it('closes only the top editor when the user dismisses it, or has picked', async () => {
      const app = await legacyView('', { views, server });
      const editors = app.get('editorService');
      const picked = [];
      open(app, {});
      open(app, { close: editors.close });
      await until(() => app.all('#submit').length === 2);
      app.backoffice.dialogs[1].cancel();
      await settle();
      editors.contentPicker({ submit: ({ selection }) => (picked.push(...selection), editors.close()) });
      app.backoffice.dialogs[1].submit([{ type: 'document', key: KEY, name: 'Home' }]);
      await until(() => picked.length);
      expect(picked[0].udi).toBe(UDI);
      expect([editors.getNumberOfEditors(), app.backoffice.dialogs.length]).toEqual([1, 1]);
    });

    it('converts a link both ways', async () => {
      const app = await legacyView('', { server });
      let target;
      app
        .get('editorService')
        .linkPicker({ currentTarget: { udi: UDI, anchor: 'top' }, submit: (model) => ({ target } = model) });
      const [picker] = app.backoffice.dialogs;
      expect(picker.options.current).toEqual(
        jasmine.objectContaining({ type: 'document', key: KEY, queryString: '#top' }),
      );
      picker.submit({
        type: 'document',
        key: KEY,
        name: 'Home',
        url: '',
        queryString: '?a=b',
        target: '_blank',
      });
      expect(await until(() => target)).toEqual({
        id: KEY,
        udi: UDI,
        isMedia: false,
        name: 'Home',
        url: '/home/',
        anchor: '?a=b',
        target: '_blank',
      });
    });
  });

  describe('overlayService', () => {
    it('submits only a valid form, after formSubmitting, by its button or Enter', async () => {
      const app = await legacyView('', {
        views: { 'own.html': '<input ng-controller="Own" ng-model="model.text" required>' },
        register: (module) =>
          module.controller('Own', [
            '$scope',
            function (scope) {
              scope.$on('formSubmitting', () => (scope.model.heard = true));
            },
          ]),
      });
      const submit = jasmine.createSpy();
      app.get('overlayService').open({ view: '/App_Plugins/Spec/own.html', submit });
      await app.find('input');
      await app.click('.btn', 'Submit');
      expect(submit).not.toHaveBeenCalled();
      await app.type('input', 'a');
      await app.click('.btn', 'Submit');
      expect(submit).toHaveBeenCalledOnceWith(jasmine.objectContaining({ text: 'a', heard: true }));
      app.all('input')[0].dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
      expect(submit).toHaveBeenCalledTimes(2);
    });

    it('shows one at a time, and compiles none of its texts', async () => {
      const app = await legacyView();
      const overlays = app.get('overlayService');
      overlays.open({ content: 'First' });
      overlays.confirmDelete({
        title: '<b>{{1 + 1}}</b>',
        content: '<i ng-init="x = 1">{{2 + 2}}</i><script></script>',
        submit() {},
      });
      await app.find('.btn-danger');
      expect(app.texts('.umb-overlay :is(h1, i, script, .btn)')).toEqual([
        '<b>{{1 + 1}}</b>',
        '{{2 + 2}}',
        'Cancel',
        'Delete',
      ]);
      await app.click('.btn', 'Cancel');
      expect(app.backoffice.dialogs).toEqual([]);
    });
  });
});
