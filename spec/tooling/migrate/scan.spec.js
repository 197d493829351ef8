import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { scanPlugin } from '../../../dist/tooling/migrate/scan/scan-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { dashboard, run, shop, url } from './fixtures.js';

const MODULE = `angular.module('umbraco')`;
const controller = (parameters, body = '') =>
  `${MODULE}.controller('Orders', function (${parameters}) {\n${body} });`;
const view = (markup) => `<div ng-controller="Orders">\n${markup}</div>`;

describe('scan', () => {
  const write = useTempFolder();
  const scan = async (files, manifest, flags = {}) =>
    scanPlugin(await readPlugin(join(await write(shop(files, manifest)), 'Shop'), flags));
  const brief = (findings) => findings.map(({ file, line, message }) => `${file}:${line} ${message}`);

  it('prints a view’s verdict, endpoints and server variables as JSON', async () => {
    const script = `${MODULE}.constant('paths', { root: 'backoffice/Shop/' }).controller('Orders', ['$http', 'paths', function (http, paths) {
      var shop = Umbraco.Sys.ServerVariables['shop'];
      http.get(paths.root + 'List?page=' + this.page);
      http({ method: 'put', url: \`\${shop.api}Save/\${this.id}\` });
    }]);`;
    const { stdout } = await run(
      await write(shop({ 'orders.js': script })),
      'scan',
      'Shop',
      '--json',
      '--server-variable',
      'shop.api=/api/',
    );
    expect(JSON.parse(stdout)).toEqual({
      name: 'Shop',
      summary: jasmine.objectContaining({
        kinds: [{ kind: 'dashboard', ready: 1, unknown: 0, notReady: 0 }],
      }),
      views: [
        {
          file: 'orders.html',
          type: 'dashboard',
          kind: 'dashboard',
          alias: 'orders',
          verdict: 'ready',
          lines: 6,
          missing: [],
          doubts: [],
          endpoints: ['GET backoffice/Shop/List', 'PUT /api/Save/*'],
          serverVariables: ['shop.api'],
        },
      ],
      notes: [],
    });
  });

  describe('of a property editor that gets items', () => {
    const picking = (value) =>
      controller(
        '$scope, editorService',
        `editorService.contentPicker({ submit(model) { $scope.model.value = ${value}; } });`,
      );
    const manifest = (valueType) => ({
      dashboards: [],
      propertyEditors: [
        { alias: 'Shop.Page', name: 'Page', editor: { view: url('orders.html'), valueType } },
      ],
    });
    const doubtsOf = async (script, valueType = 'JSON') =>
      brief((await scan({ 'orders.js': script }, manifest(valueType))).views[0].doubts);

    for (const [what, script] of Object.entries({
      'an id in hand-built JSON': picking(
        `'{"udi":"' + model.selection[0].udi + '","id":' + model.selection[0].id + '}'`,
      ),
      'plucked ids': picking(`_.pluck(model.selection, 'id').join() + model.key`),
      'a look-up by whatever is stored': controller(
        '$scope, entityResource',
        `entityResource.getByIds($scope.model.value, 'Document');`,
      ),
    })) {
      it(`doubts ${what}`, async () => {
        expect(await doubtsOf(script)).toEqual([
          jasmine.stringMatching(/^orders.js:2 The editor may store ids from \w+\.\w+/),
        ]);
      });
    }

    it('trusts one that knows them by udi, unless its value type is INT', async () => {
      const script = picking('model.selection[0].udi');
      expect(await doubtsOf(script)).toEqual([]);
      expect(await doubtsOf(script, 'INT')).toEqual([jasmine.stringContaining('value type INT cannot hold')]);
    });

    it('has its doubt repeated by wrap', async () => {
      const folder = await write(shop({ 'orders.js': picking('model.selection[0].id') }, manifest('INT')));
      const { stderr } = await run(folder, 'wrap', 'Shop', '--out', 'out');
      expect(stderr).toMatch(/Shop.Page: The editor may store ids .* INT cannot hold.*\(orders.js:2\)/);
    });
  });

  const tree = '\n<umb-grid></umb-grid>';
  const MISSING = [
    ['a service', { 'orders.js': controller('macroService') }, 'orders.js:1 The service macroService'],
    [
      'a member',
      { 'orders.js': controller('editorService', 'var e = editorService; e.macroPicker();') },
      'orders.js:2 The member editorService.macroPicker',
    ],
    [
      'a member, in a class',
      {
        'orders.js': `class C { static $inject = ['editorService']; constructor(a) { this.e = a; }\n go() { this.e.macroPicker(); } }\n${MODULE}.controller('Orders', C);`,
      },
      'orders.js:2 The member editorService.macroPicker',
    ],
    [
      'a service of its own service',
      {
        'orders.js': `${controller('stock')}\nfunction stock(t) {}\nstock.$inject = ['macroService']; app.factory('stock', stock);`,
      },
      'orders.js:3 The service macroService',
    ],
    [
      'a service from the injector',
      { 'orders.js': controller('$injector', `$injector.get('macroService');`) },
      'orders.js:2 The service macroService',
    ],
    [
      'a service in a run block',
      { 'orders.js': `${controller('')}\n${MODULE}.run(function (macroService) {});` },
      'orders.js:3 The service macroService',
    ],
    [
      'a module',
      { 'orders.js': `${controller('')}\napp.requires.push('ngTable');` },
      'orders.js:3 The module ngTable',
    ],
    ['a controller', { 'orders.js': ';' }, 'orders.html:1 The controller Orders'],
    ['an element', { 'orders.html': view('<umb-grid></umb-grid>') }, 'orders.html:2 The element <umb-grid>'],
    [
      'an attribute',
      { 'orders.html': view('<a data-ngf-select></a>') },
      'orders.html:2 The attribute ngf-select',
    ],
    [
      'a filter',
      { 'orders.html': view(`{{ (a || '|x') | json | timespan }}`) },
      'orders.html:2 The filter timespan',
    ],
    [
      'an element in an include',
      { 'orders.html': view(`<p ng-include="'${url('part.html')}'"></p>`), 'part.html': tree },
      'part.html:2 The element <umb-grid>',
    ],
    [
      'an element in an inline template',
      {
        'orders.html': view(
          `<p ng-include="'row'"></p><script type="text/ng-template" id="row">${tree}</script>`,
        ),
      },
      'orders.html:3 The element <umb-grid>',
    ],
    [
      'an element in a dialog',
      {
        'orders.js': controller(
          'editorService',
          `editorService.open({ view: Umbraco.Sys.ServerVariables.umbracoSettings.appPluginsPath + '/Shop/PART.html' });`,
        ),
        'part.html': tree,
      },
      'part.html:2 The element <umb-grid>',
    ],
    [
      'an element in a component',
      {
        'orders.html': view('<shop-row></shop-row>'),
        'orders.js': `${controller('')}\n${MODULE}.component('shopRow', { template: '<umb-grid></umb-grid>' });`,
      },
      'orders.js:3 The element <umb-grid>',
    ],
    [
      'a file',
      { 'orders.js': controller('overlayService', `overlayService.open({ view: '${url('gone.html')}' });`) },
      `orders.js:2 The file ${url('gone.html')}`,
    ],
    [
      'a core editor',
      { 'orders.js': controller('', `this.text = { alias: 'text', view: 'rte' };`) },
      "orders.js:2 Umbraco's view rte",
    ],
    [
      'a global, in a shared function',
      { 'orders.js': `function start() { tinymce.init(); }\n${controller('', 'start();')}` },
      'orders.js:1 The global tinymce',
    ],
    [
      'a server variable',
      { 'orders.js': controller('', 'this.key = Umbraco.Sys.ServerVariables.shop.key;') },
      'orders.js:2 The server variable shop.key',
    ],
    [
      'an event',
      { 'orders.js': controller('eventsService', `eventsService.on('appState.menuState.changed', alert);`) },
      'orders.js:2 The event appState.menuState.changed',
    ],
    [
      'a route',
      { 'orders.html': view('<a href="#/shop/stock/edit/{{ id }}"></a>') },
      'orders.html:2 The route /shop/stock/edit/…',
    ],
    [
      'an old endpoint',
      { 'orders.js': controller('$http', `$http.get('backoffice/UmbracoApi/Log/Get');`) },
      "orders.js:2 Umbraco's old endpoint backoffice/UmbracoApi/Log/Get",
    ],
  ];
  for (const [what, files, finding] of MISSING) {
    it(`finds ${what} that is missing, with its file and line`, async () => {
      const { views } = await scan(files);
      expect(views.map(({ verdict, missing }) => [verdict, brief(missing)])).toEqual([
        ['not-ready', [finding]],
      ]);
    });
  }

  const UNKNOWN = [
    ['an include', { 'orders.html': view('<p ng-include="vm.view"></p>') }, /chosen at run time/],
    [
      'a dialog',
      { 'orders.js': controller('editorService', 'editorService.open(this.options);') },
      /chosen at run time/,
    ],
    [
      'a service that is passed on',
      { 'orders.js': controller('editorService', 'this.helper.use(editorService);') },
      /editorService is passed on/,
    ],
    [
      'a service by a computed name',
      { 'orders.js': controller('$injector', '$injector.get(this.name);') },
      /service is chosen/,
    ],
    [
      'an attribute that is ignored',
      { 'orders.html': view('<umb-button glow="true"></umb-button>') },
      /ignores its attribute glow/,
    ],
    [
      'the old SignalR client',
      {
        'orders.js': controller(
          'assetsService',
          `assetsService.loadJs('lib/signalr/signalr.min.js').then(() => new signalR.HubConnectionBuilder());`,
        ),
      },
      /16\.5/,
    ],
    ['an outer scope', { 'orders.js': controller('$scope', '$scope.$parent.save();') }, /\$scope\.\$parent/],
    [
      'an editor from data',
      { 'orders.html': view('<umb-property-editor model="p"></umb-property-editor>') },
      /may be given an editor/,
    ],
  ];
  for (const [what, files, message] of UNKNOWN) {
    it(`does not vouch for ${what}`, async () => {
      const [{ verdict, doubts }] = (await scan(files)).views;
      expect([verdict, brief(doubts)]).toEqual(['unknown', [jasmine.stringMatching(message)]]);
    });
  }

  it("lets a view open Umbraco's own items", async () => {
    const { views } = await scan({
      'orders.html': view('<a href="#/settings/dataTypes/edit/{{ id }}"></a>'),
      'orders.js': controller(
        'editorService',
        `editorService.open({ view: 'views/member/edit.html', id: this.key });`,
      ),
    });
    expect(views.map(({ verdict }) => verdict)).toEqual(['ready']);
  });

  it('holds comments, texts and unused code against no view', async () => {
    const { views } = await scan({
      'orders.html': view('<!-- <umb-grid> --><input pattern="a|b" data-row-id="1"> a | b'),
      'orders.js': `${controller('', `// macroService\nvar tinymce = {}; tinymce.name = 'macroService';`)}\n${MODULE}.controller('Other', function (macroService) { ace.edit(); });`,
    });
    expect(views.map(({ verdict }) => verdict)).toEqual(['ready']);
  });

  it('never runs the plugin', async () => {
    await scan({ 'orders.js': `globalThis.hasRun = true;\n${controller('')}` });
    expect(globalThis.hasRun).toBeUndefined();
  });

  for (const [what, code, finding] of [
    ['a syntax error', '\nif (', /^broken\.js:2 .*Unexpected token/],
    ['code that is too deep', '['.repeat(100_000), /^broken\.js:1 .*(nested more than 500|stack space)/],
    ['a chain that is too long', `a${'.b'.repeat(600)}`, /^broken\.js:1 .*nested more than 500/],
    ['a file that is too large', ' '.repeat(6 * 2 ** 20), /^broken\.js:1 .*larger than 5 MB/],
  ]) {
    it(`lets ${what} spoil only the view that needs the file, which comes first`, async () => {
      const { views } = await scan(
        {
          'broken.js': `${MODULE}.controller('Broken', alert);${code}`,
          'broken.html': '<p ng-controller="Broken"></p>',
        },
        {
          javascript: [url('broken.js'), url('orders.js')],
          dashboards: [dashboard(), dashboard({ alias: 'b', view: url('broken.html') })],
        },
      );
      expect(views.map(({ file, missing }) => [file, brief(missing)])).toEqual([
        ['broken.html', [jasmine.stringMatching(finding)]],
        ['orders.html', []],
      ]);
    });
  }

  it('refuses markup that is too deep', async () => {
    const [{ missing }] = (await scan({ 'orders.html': '<div>'.repeat(200_000) })).views;
    expect(brief(missing)).toEqual([jasmine.stringMatching(/^orders\.html:1 .*nested more than 500/)]);
  });

  it('reports a view that nothing declares, but not a dialog of that view', async () => {
    const { views } = await scan({
      'tree/edit.html': `<p ng-include="'${url('tree/part.html')}'"></p>`,
      'tree/part.html': 'Part',
    });
    expect(views.map(({ file, type }) => `${type} ${file}`)).toEqual([
      'dashboard orders.html',
      'undeclared tree/edit.html',
    ]);
  });
});
