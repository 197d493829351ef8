import { defineElement } from '../../../src/kinds/dashboard/browser/html-view.js';
import * as supported from '../../../src/compat/angular/supported.js';
import { create, settle, until } from '../../support/dom.js';
import { KEY, legacyPlugin, legacyView, SVG } from './legacy-view.js';

/** The others are in optional/trees.ts, which needs Umbraco's own modules. old-trees.spec.js runs it. */
const isInRuntime = (name) =>
  !/^(umb-tree|umb-editor-menu|tree(Resource|Service)$|navigationService$)/.test(name);

const breadcrumbs = () => import('../../../src/compat/angular/optional/breadcrumbs.js');
const datePicker = () => import('../../../src/compat/angular/optional/date-picker.js');

describe('The AngularJS runtime', () => {
  it('has everything that its list names', async () => {
    const app = await legacyView('', {
      plugin: {
        libraries: [
          () => import('../../../src/compat/angular/optional/moment.js'),
          () => import('../../../src/compat/angular/optional/anchors.js'),
          () => import('../../../src/compat/angular/optional/saving.js'),
          breadcrumbs,
          datePicker,
        ],
      },
    });
    const injector = app.get('$injector');
    const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    const ofOneController = ['$attrs', '$element', '$scope', '$transclude'];
    const names = [
      ...supported.ANGULAR_SERVICES.filter(
        (name) => !ofOneController.includes(name) && !/Provider$|^\$provide$/.test(name),
      ),
      ...Object.keys(supported.DIRECTIVES)
        .filter(isInRuntime)
        .map((name) => `${camel(name)}Directive`),
      ...[...supported.FILTERS, ...supported.ANGULAR_FILTERS].map((name) => `${name}Filter`),
    ];
    expect(names.filter((name) => !injector.has(name))).toEqual([]);
    for (const [name, members] of Object.entries(supported.SERVICES).filter(([name]) => isInRuntime(name))) {
      expect((members ?? []).filter((member) => !(member in app.get(name))))
        .withContext(name)
        .toEqual([]);
    }
    for (const [target, members] of [
      [Utilities, supported.GLOBALS.Utilities],
      [Object, supported.OBJECT_EXTENSIONS],
      [String, supported.STRING_EXTENSIONS.static],
      [String.prototype, supported.STRING_EXTENSIONS.prototype],
    ]) {
      expect(members.filter((name) => typeof target[name] !== 'function')).toEqual([]);
    }
  });

  it('compiles every directive and core editor without an error', async () => {
    const elements = Object.keys(supported.DIRECTIVES).filter((name) =>
      /^umb-(?!auto-focus|sticky-bar|overlay|tree|editor-menu)/.test(name),
    );
    const editors = supported.CORE_EDITORS.map(
      (view) =>
        `<umb-property-editor ng-init="${view} = { view: '${view}' }" model="${view}"></umb-property-editor>`,
    );
    const app = await legacyView([...elements.map((name) => `<${name}></${name}>`), ...editors].join(''), {
      plugin: {
        libraries: [() => import('../../../src/compat/angular/optional/editors.js'), breadcrumbs, datePicker],
      },
    });
    expect(console.error).not.toHaveBeenCalled();
    expect(app.all('.umb-property-editor.db:not(:empty)').length).toBe(editors.length);
  });

  it('injects by parameter name, and loads a module pushed onto app.requires', async () => {
    const app = await legacyView('<p ng-controller="Own">{{text}}</p>', {
      register(module) {
        angular.module('extra', []).value('extraText', 'from extra');
        window.app.requires.push('extra');
        module.controller('Own', new Function('$scope', 'extraText', '$scope.text = extraText'));
      },
    });
    expect(app.texts('p')).toEqual(['from extra']);
  });

  it('keeps two plugins apart, even where their names clash', async () => {
    const show = (text) =>
      legacyView('<p>{{"" | own}}</p>', { register: (module) => module.filter('own', () => () => text) });
    const [first, second] = [await show('first'), await show('second')];
    await first.show('<p>{{"" | own}}</p>');
    expect([first.texts('p'), second.texts('p')]).toEqual([['first', 'first'], ['second']]);
  });

  it("has the plugin's server variables beside Umbraco's, and the old helpers", async () => {
    await legacyView('', {
      plugin: { serverVariables: { shop: { api: '/x' }, umbracoSettings: { own: 1 } } },
    });
    expect(Umbraco.Sys.ServerVariables.shop).toEqual({ api: '/x' });
    expect(Umbraco.Sys.ServerVariables.umbracoSettings).toEqual(
      jasmine.objectContaining({ own: 1, appPluginsPath: '/App_Plugins' }),
    );
    expect(['1', 'True', 1, '0', '', null].map(Object.toBoolean)).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(['blood orange', 'URLPicker'].map((text) => text.toCamelCase())).toEqual([
      'bloodOrange',
      'urlPicker',
    ]);
    expect(String.CreateGuid()).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  });

  it("hides with ng-show, lets the plugin's styles win, and draws icon classes", async () => {
    const app = await legacyView(
      '<p ng-show="false"></p><button class="btn btn-danger"></button><i class="icon-home"></i>',
      {
        plugin: { styles: ['own.css'] },
        icons: { 'icon-home': SVG },
      },
    );
    expect(getComputedStyle(app.all('p')[0]).display).toBe('none');
    expect(getComputedStyle(app.all('button')[0]).backgroundColor).toBe('rgb(1, 2, 3)');
    expect(getComputedStyle(app.all('i')[0], '::before').maskImage).toContain('M0%200h1v1z');
  });

  describe('says by name, on screen and in the console, what is missing:', () => {
    const controller = (...parts) => ({ register: (module) => module.controller('Own', parts) });
    const CASES = {
      'an element': ['<umb-tree></umb-tree>', {}, '<umb-tree>'],
      'an attribute': ['<div ngf-select></div>', {}, 'ngf-select'],
      'a service': [
        '<div ng-controller="Own"></div>',
        controller('nosuchService', () => {}),
        'nosuchService',
      ],
      'a member': [
        '<div ng-controller="Own"></div>',
        controller('editorService', function (editors) {
          editors.macroPicker();
        }),
        'editorService.macroPicker()',
      ],
      'a service that it only injects': [
        '<div ng-controller="Own"></div>',
        controller('treeService', function (tree) {
          tree.clearCache();
        }),
        'treeService.clearCache()',
      ],
      'an event': [
        '<div ng-controller="Own"></div>',
        controller('eventsService', function (events) {
          events.on('content.saved', () => {});
        }),
        'content.saved',
      ],
      'a controller': [
        '<div ng-if="true"><div ng-controller="Umbraco.Core"></div></div>',
        {},
        'Umbraco.Core',
      ],
      'a core editor': [
        `<umb-property-editor ng-init="m = { view: 'rte' }" model="m"></umb-property-editor>`,
        {},
        '"rte"',
      ],
      'a view': [`<div ng-include="'/App_Plugins/Spec/gone.html'"></div>`, {}, 'gone.html'],
      'a module': ['', { register: (module) => module.requires.push('ngAbsent') }, 'ngAbsent'],
      'what a config block needs': [
        '',
        { register: (module) => module.config(['chartProvider', () => {}]) },
        'chartProvider',
      ],
      'a script': ['', { plugin: { scripts: ['gone.js', 'register.js'] } }, 'gone.js'],
    };
    for (const [kind, [template, options, name]] of Object.entries(CASES)) {
      it(kind, async () => {
        const app = await legacyView(`<h1>{{1 + 1}}</h1>${template}`, options);
        await app.find('[role=alert]');
        expect(app.problems).toEqual([jasmine.stringContaining(name)]);
        expect(console.error.calls.allArgs().join()).toContain(name);
        expect(app.texts('h1')).toEqual(['2']);
      });
    }

    it('and disables the markup of a controller that could not start', async () => {
      const app = await legacyView('<p ng-controller="Gone"></p><p></p>');
      expect(app.all('p:not([role])').map(({ inert }) => inert)).toEqual([true, false]);
    });

    it('in the view that asked for it', async () => {
      const app = await legacyPlugin(
        controller('treeService', function (tree) {
          tree.clearCache();
        }),
      );
      const state = { isOn: false };
      const [first, second] = [
        await app.show('<div ng-if="state.isOn" ng-controller="Own"></div>', { state }),
        await app.show(''),
      ];
      app.get('$rootScope').$apply(() => (state.isOn = true));
      expect([first, second].map(({ anchor }) => anchor.querySelectorAll('[role=alert]').length)).toEqual([
        1, 0,
      ]);
    });
  });

  describe('and the router:', () => {
    it('tells it to leave links alone, and opens old routes', async () => {
      const app = await legacyView(
        `<a ng-click="n = 1">none</a><a href="#">hash</a><a href="#/content/content/edit/${KEY}?mculture=da">page</a><a href="#/media">media</a>`,
      );
      const before = location.href;
      await app.click('a', 'none');
      await app.click('a', 'hash');
      expect(app.backoffice.location).toBeUndefined();
      await app.click('a', 'page');
      expect(app.backoffice.location).toBe(`document/${KEY}`);
      await app.click('a', 'media');
      expect(app.backoffice.location).toBe('section/Umb.Section.Media');
      expect(app.all('a:not([data-router-slot=disabled])')).toEqual([]);
      expect(location.href).toBe(before);
    });

    it('gives $location an address of its own', async () => {
      const app = await legacyView();
      const [before, $location] = [location.href, app.get('$location')];
      app.get('$rootScope').$apply(() => $location.search('page', '2'));
      expect([$location.url(), app.get('$routeParams').page, app.backoffice.location]).toEqual([
        '/content?page=2',
        '2',
        undefined,
      ]);
      app.get('$rootScope').$apply(() => $location.path(`/media/media/edit/${KEY}`));
      await settle();
      expect([app.backoffice.location, location.href]).toEqual([`media/${KEY}`, before]);
    });

    it('refuses a numeric id and a tree of the plugin', async () => {
      const app = await legacyView(
        '<a href="#/content/content/edit/1234">id</a><a href="#/shop/orders/list">tree</a>',
      );
      await app.click('a', 'id');
      await app.click('a', 'tree');
      expect(app.problems).toEqual([
        jasmine.stringContaining('/shop/orders/list'),
        jasmine.stringContaining('"1234" is not a key'),
      ]);
      expect(app.backoffice.location).toBeUndefined();
    });
  });

  describe('in a dashboard', () => {
    async function dashboard(view, options) {
      const app = await legacyPlugin({ ...options, views: { 'view.html': view } });
      const element = Object.assign(create(defineElement('Spec', 'view.html')), {
        manifest: { type: 'dashboard', alias: 'own' },
      });
      app.root.append(element);
      await app.find('input');
      return Object.assign(app, { element });
    }

    it('asks before the user leaves unsaved input', async () => {
      const app = await dashboard(
        '<input id="free" ng-model="a" no-dirty-check><input id="kept" ng-model="b"><a href="#/media">go</a>',
      );
      await app.type('#free', 'x');
      await app.click('a');
      expect(app.backoffice.dialogs).toEqual([]);
      await app.type('#kept', 'x');
      await app.click('a');
      expect(app.backoffice.dialogs.map(({ kind }) => kind)).toEqual(['confirm']);
    });

    it('starts again on $route.reload(), survives a move, and ends with its element', async () => {
      const lives = [];
      const app = await dashboard('<input ng-controller="Own">', {
        register: (module) =>
          module.controller('Own', [
            '$scope',
            function (scope) {
              lives.push('start');
              scope.$on('$destroy', () => lives.push('end'));
            },
          ]),
      });
      app.root.append(app.element);
      app.get('$route').reload();
      await until(() => lives.length === 3);
      app.element.remove();
      await settle();
      expect(lives).toEqual(['start', 'end', 'start', 'end']);
    });
  });
});
