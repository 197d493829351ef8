import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { scanPlugin } from '../../../dist/tooling/migrate/scan/scan-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { run, shop, url } from './fixtures.js';

const companion = (sections = '') => ({
  'src/LitBridgeCompanion/Settings.cs': `// Part of umbraco-lit-bridge's C# companion.\nclass Settings { string[] Sections = [${sections}]; }`,
});
const script = (body) => ({
  'orders.js': `angular.module('umbraco').controller('Orders', function ($http, $window, $scope, editorService, contentResource) {\n${body} });`,
});
const editor = (alias, changes) => ({
  propertyEditors: [{ alias, editor: { view: url('orders.html') }, ...changes }],
});

describe('the scan of a plugin and its C#', () => {
  const write = useTempFolder();

  async function scan(code, { files, manifest, others } = {}) {
    const root = await write({ ...shop(files, manifest), 'src/Shop.cs': code, ...others });
    return scanPlugin(await readPlugin(join(root, 'Shop'), { source: [join(root, 'src')] }));
  }
  const risks = async (code, options) =>
    (await scan(code, options)).csharp.risks.flatMap(({ kind, findings }) =>
      findings.map(({ line, message }) => `${kind} ${line} ${message}`),
    );
  const titles = ({ summary }) => summary.steps.map(({ title }) => title);

  describe('names a controller', () => {
    const controller = (attribute, body = 'public void Get() {}') =>
      `${attribute} public class OrdersController : UmbracoAuthorizedApiController {\n${body} }`;

    it('that any backoffice user may call', async () => {
      for (const attribute of [
        '',
        '[Authorize]',
        '[Authorize(Policy = AuthorizationPolicies.BackOfficeAccess)]',
      ])
        expect(await risks(controller(attribute)))
          .withContext(attribute)
          .toEqual(['no-section-check 1 OrdersController']);
    });

    it('with the actions that are open, where others check', async () => {
      const body = `[Authorize(Policy = "Shop")] public void Save() {}
        public void Delete() { if (!MayDelete()) return; }
        bool MayDelete() => user.AllowedSections.Contains("shop");
        public void List() {}`;
      expect(await risks(controller('', body))).toEqual(['no-section-check 1 OrdersController: List']);
    });

    it("only if neither it, its base class nor the companion's settings check", async () => {
      const policy = '[Authorize(Policy = AuthorizationPolicies.SectionAccessSettings)]';
      expect(await risks(controller(policy))).toEqual([]);
      expect(
        await risks(`${controller(policy)} class More : OrdersController { public void Get() {} }`),
      ).toEqual([]);
      expect(await risks(controller(''), { others: companion() })).toHaveSize(1);
      expect(await risks(controller(''), { others: companion('"settings"') })).toEqual([]);
    });

    it('whose [AllowAnonymous] has no effect', async () => {
      const code = controller('[Authorize(Policy = "Shop")]', '[AllowAnonymous] public void Ping() {}');
      expect(await risks(code)).toEqual(['allow-anonymous 2 OrdersController.Ping']);
    });

    it('that visitors can no longer call on 18, and no plain one', async () => {
      const code = `abstract class Base : UmbracoApiController {}
        class Prices : Base { public void Get() {} }
        class Plain : Controller { [AllowAnonymous] public void Get() {} }`;
      expect(await risks(code)).toEqual(['public-controller 2 Prices']);
    });
  });

  it("names the removal of Umbraco's own views, and not of the plugin's", async () => {
    const code = `using Umbraco.Cms.Core.Dashboards; using Umbraco.Cms.Core.Sections;
      class Start { void Compose(IUmbracoBuilder builder) {
        builder.Dashboards().Remove<OrdersDashboard>()
          .Remove<RedirectUrlDashboard>();
        builder.Sections().Remove(typeof(PackagesSection));
        builder.ContentApps().Clear();
        builder.Components().Clear(); } }`;
    expect(await risks(code)).toEqual([
      'removed-view 4 RedirectUrlDashboard',
      'removed-view 5 PackagesSection',
      "removed-view 6 All of Umbraco's content apps",
    ]);
  });

  describe('names a value converter', () => {
    const converter = (
      test,
    ) => `class Picks : PropertyValueConverterBase { const string Alias = "Shop." + "Pick";
      public override bool IsConverter(IPublishedPropertyType type) => ${test}; }`;
    const manifest = editor('Shop.Pick');

    it("that knows a manifest's editor by its alias", async () => {
      for (const test of ['type.EditorAlias == "Shop.Pick"', 'Alias.InvariantEquals(type.EditorAlias)'])
        expect(await risks(converter(test), { manifest }))
          .withContext(test)
          .toEqual(['unhooked-converter 2 Picks.IsConverter tests for Shop.Pick']);
    });

    it("unless it tests the UI's alias, or for one of Umbraco's editors", async () => {
      for (const test of [
        'type.EditorUiAlias == Alias || type.EditorAlias == Alias',
        'type.EditorAlias == "Umbraco.TextBox"',
        'type.EditorAlias == Constants.PropertyEditors.Aliases.TextBox + "2"',
      ])
        expect(await risks(converter(test), { manifest }))
          .withContext(test)
          .toEqual([]);
    });

    it('only by its data editor, where that is in C#', async () => {
      const code = `${converter('type.EditorAlias == Alias')}\n[DataEditor(Picks.Alias)] class Pick : DataEditor {}`;
      expect(await risks(code)).toEqual(['data-editor 3 Pick (Shop.Pick)']);
    });
  });

  it('names the settings whose keys the upgrade changes', async () => {
    const prevalues = {
      fields: ['MaxItems', 'minItems'].map((key) => ({ key, label: key, view: 'number' })),
    };
    expect(await risks('', { manifest: editor('Our.Umbraco.Pick', { prevalues }) })).toEqual([
      jasmine.stringMatching(/^setting-keys .* Our.Umbraco.Pick: MaxItems$/),
    ]);
    expect(await risks('', { manifest: editor('Shop.Pick', { prevalues }) })).toEqual([]);
  });

  describe('of requests', () => {
    const orders = `'/umbraco/backoffice/Shop/Orders/Export?id=' + $scope.id`;
    const judge = async (files) => (await scan('', { files })).views[0];

    it('names those that will get 401, with the fix', async () => {
      const cases = [
        ...[
          `fetch(${orders})`,
          `$window.open(${orders})`,
          `window.location.href = ${orders}`,
          `location = ${orders}`,
          `new EventSource(${orders})`,
          `var request = new XMLHttpRequest(); request.open('GET', ${orders})`,
          `$.ajax({ url: ${orders}, async: false })`,
        ].map(script),
        ...[
          '<img ng-src="backoffice/Shop/Logo/{{ vm.id }}">',
          `<iframe ng-src="{{ 'backoffice/Shop/Page?id=' + id }}"></iframe>`,
          '<form action="/umbraco/backoffice/Shop/Orders/Save"></form>',
        ].map((markup) => ({ 'orders.html': `<div>\n${markup}</div>` })),
      ];
      for (const files of cases) {
        const { missing } = await judge({ ...script(''), ...files });
        expect(missing)
          .withContext(Object.values(files)[0])
          .toEqual([
            {
              message: jasmine.stringMatching(/401 on 14\+\. Use \$http$/),
              file: Object.keys(files)[0],
              line: 2,
            },
          ]);
      }
    });

    it('doubts one whose address is not known', async () => {
      const { verdict, doubts } = await judge(script('fetch($scope.address)'));
      expect([verdict, doubts[0].message]).toEqual(['unknown', jasmine.stringContaining('sign-in')]);
    });

    it('passes those that carry the token, or need none', async () => {
      const cases = [
        ...[
          `$http.get(${orders})`,
          `$.ajax({ url: ${orders} })`,
          `$.getJSON(${orders})`,
          `window.open('https://example.test/backoffice/')`,
          `window.open($scope.link)`,
          `fetch('${url('backoffice/shop/texts')}')`,
        ].map(script),
        {
          'orders.html': '<a href="/umbraco/backoffice/Shop/Orders/Export"><img ng-src="{{ vm.logo }}"></a>',
        },
      ];
      for (const files of cases)
        expect((await judge({ ...script(''), ...files })).verdict)
          .withContext(Object.values(files)[0])
          .toBe('ready');
    });
  });

  describe('with the companion', () => {
    it('no longer asks for it, nor doubts numeric ids', async () => {
      const files = script(`$http.get('backoffice/Shop/Orders/List'); contentResource.getById(1234);
        editorService.contentPicker({ submit(model) { $scope.model.value = model.selection[0].id; } });`);
      const options = { files, manifest: { dashboards: [], ...editor('Shop.Pick') } };
      const without = await scan('class A {}', options);
      expect(without.views[0].verdict).toBe('not-ready');
      expect(titles(without)).toEqual(
        jasmine.arrayContaining(['Keep stored numeric ids working, or convert them', 'Add the C# companion']),
      );
      const added = await scan('class A {}', { ...options, others: companion() });
      expect(added.views[0].verdict).toBe('ready');
      expect(titles(added).join()).not.toMatch(/companion|numeric/);
    });

    it('knows the server variables that its handlers set', async () => {
      const code = `class Variables { void Handle(ServerVariablesParsingNotification it) {
        it.ServerVariables.Add("shopApi", "/umbraco/backoffice/Shop/"); it.ServerVariables.Add("shopKey", Compute()); } }`;
      const files = script(
        `var all = Umbraco.Sys.ServerVariables; $http.get(all.shopApi + 'List', all.shopKey, all.shopOther);`,
      );
      const [view] = (await scan(code, { files, others: companion() })).views;
      expect(view.missing).toEqual([]);
      expect(view.doubts.map(({ message }) => message)).toEqual([jasmine.stringContaining('shopOther')]);
      expect(view.endpoints).toEqual(['GET /umbraco/backoffice/Shop/List']);
    });
  });

  it('prints each place as text and as a page', async () => {
    const code = `using Umbraco.Cms.Core.Services;
      class OrdersController(IMacroService macros) : UmbracoAuthorizedApiController {
        public object Get() => macros.GetAll(); }`;
    const root = await write({ ...shop(), 'src/Orders.cs': code });
    for (const flags of [[], ['--html']]) {
      const { stdout } = await run(root, 'scan', 'Shop', '--source', 'src', ...flags);
      for (const text of [
        'IMacroService',
        '(since 14)',
        'Orders.cs:2, 3',
        'macros are gone',
        'OrdersController',
        '2 lines in 1 file',
      ])
        expect(stdout).withContext(`${flags}`).toContain(text);
    }
  });
});
