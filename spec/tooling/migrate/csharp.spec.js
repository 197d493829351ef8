import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { shop } from './fixtures.js';

const CONSTANTS = `namespace Shop;
public static class Names {
  public const string Alias = nameof(Shop);
  public static string Root => $"/App_Plugins/{Alias}/";
  public static class Views { public static readonly string Orders = Root + @"orders.html"; }
}`;

describe('a plugin read from its C#', () => {
  const write = useTempFolder();
  async function read(code) {
    const folder = await write({
      ...shop({ 'package.manifest': null, 'extra.js': ';', 'shop.css': 'a {}' }),
      'cs/Names.cs': CONSTANTS,
      'cs/Plugin.cs': code,
    });
    const plugin = await readPlugin(join(folder, 'Shop'), { source: [join(folder, 'cs')] });
    return { ...plugin, notes: plugin.declared.notes.map(({ message }) => message).join('\n') };
  }
  const dashboard = (rules) => `
    // class Old : IDashboard { }
    abstract class Tab : IDashboard { public string View => $"{Names.Views.Orders}?v={Build.Id()}"; }
    [Weight(-5)] class Orders : Tab {
      public string Alias => Names.Alias + "Orders";
      public string[] Sections => [Constants.Applications.Members];
      public IAccessRule[] AccessRules { get { ${rules} } }
    }`;

  it('has its dashboard, through constants in other files and a base class', async () => {
    const { extensions } = await read(
      dashboard(
        'var rules = new[] { new AccessRule { Type = AccessRuleType.Grant, Value = Constants.Security.AdminGroupAlias } }; return rules;',
      ),
    );
    expect(extensions).toEqual([
      jasmine.objectContaining({
        alias: 'ShopOrders',
        view: 'orders.html',
        weight: 105,
        conditions: [
          { alias: 'Umb.Condition.SectionAlias', match: 'Umb.Section.Members' },
          { alias: 'Umb.Condition.CurrentUser.IsAdmin' },
        ],
      }),
    ]);
  });

  for (const rules of [
    'return _settings.Rules;',
    'var rules = new List<IAccessRule>(); rules.Add(Deny()); return rules.ToArray();',
    'var rules = new List<IAccessRule>(); Fill(rules); return rules.ToArray();',
    'if (_open) return Array.Empty<IAccessRule>(); return Strict();',
  ]) {
    it(`leaves out a dashboard whose access is computed: ${rules}`, async () => {
      const { extensions, notes } = await read(dashboard(rules));
      expect(extensions).toEqual([]);
      expect(notes).toContain('The dashboard ShopOrders is left out');
    });
  }

  it('does not take a field’s first value for its only one', async () => {
    const { extensions } = await read(`class Orders : IDashboard {
      public Orders(Settings settings) { AccessRules = settings.Rules; }
      public string Alias => "orders"; public string View => Names.Views.Orders; public string[] Sections => ["content"];
      public IAccessRule[] AccessRules { get; } = Array.Empty<IAccessRule>();
    }`);
    expect(extensions).toEqual([]);
  });

  it('has its property editor, with the settings and their defaults', async () => {
    const { extensions } = await read(`
      [DataEditor("Shop.Sku", EditorType.PropertyValue, "SKU", "~/App_Plugins/Shop/orders.html", ValueType = ValueTypes.Json, Icon = "icon-tag")]
      class Sku : DataEditor { protected override IConfigurationEditor CreateConfigurationEditor() => new SkuEditor(); }
      class SkuEditor : ConfigurationEditor<SkuSettings> {
        public SkuEditor() { Fields.Add(new ConfigurationField { Key = "hint", Name = "Hint", View = "textarea" }); }
        public override IDictionary<string, object> DefaultConfiguration => new Dictionary<string, object> { ["hint"] = "Say \\"hi\\"" };
      }
      class SkuSettings { [ConfigurationField("max", "Most", "number", Description = "Of all")] public int Max { get; set; } = 3; }`);
    expect(extensions[0].alias).toBe('Shop.Sku');
    expect(JSON.parse(JSON.stringify(extensions[0].meta))).toEqual({
      label: 'SKU',
      icon: 'icon-tag',
      group: 'common',
      propertyEditorSchemaAlias: 'Umbraco.Plain.Json',
      settings: {
        properties: [
          {
            alias: 'max',
            label: 'Most',
            description: 'Of all',
            propertyEditorUiAlias: 'Umb.PropertyEditorUi.Integer',
          },
          { alias: 'hint', label: 'Hint', propertyEditorUiAlias: 'Umb.PropertyEditorUi.TextArea' },
        ],
        defaultData: [
          { alias: 'max', value: 3 },
          { alias: 'hint', value: 'Say "hi"' },
        ],
      },
    });
  });

  const factory = (test) => `class Apps : IContentAppFactory {
    public ContentApp? GetContentAppFor(object source, IEnumerable<IReadOnlyUserGroup> who) {
      if (${test}) return null;
      return new ContentApp { Alias = "sales", Name = "Sales", View = Names.Views.Orders, Weight = 100 };
    } }`;

  it('has its content app, unless the factory asks who the user is', async () => {
    expect((await read(factory('source is not IMedia'))).extensions).toEqual([
      jasmine.objectContaining({
        alias: 'sales',
        weight: 100,
        conditions: [{ alias: 'Umb.Condition.WorkspaceAlias', match: 'Umb.Workspace.Media' }],
      }),
    ]);
    expect((await read(factory('source is not IMedia || !who.Any()'))).extensions).toEqual([]);
    expect((await read(factory('source is IMedia'))).extensions).toEqual([]);
  });

  it('has its section, scripts and styles', async () => {
    const { extensions, scripts, styles, notes } = await read(`
      class Section : ISection { public string Alias => Names.Alias; public string Name => "The shop"; }
      class Files : IManifestFilter { public void Filter(List<PackageManifest> all) => all.Add(new() {
        Scripts = new[] { Names.Root + "orders.js", Bundle() }, Stylesheets = [Path.Combine(Names.Root, "shop.css")] }); }`);
    expect(extensions.map(({ type, alias, name }) => [type, alias, name])).toEqual([
      ['section', 'Shop', 'The shop'],
    ]);
    expect([scripts, styles]).toEqual([['orders.js'], ['shop.css']]);
    expect(notes).toContain('Some Scripts of Files are left out');
  });

  it('has its server variables, and names those that are computed', async () => {
    const { declared, notes } = await read(`
      [PluginController("Shop")] class OrdersController : UmbracoAuthorizedJsonController { }
      class Handler { void Handle(ServerVariablesParsingNotification n) {
        n.ServerVariables.Add("shop", new { api = _links.GetUmbracoApiServiceBaseUrl<OrdersController>(c => c.List()), key = _settings.Key });
        var urls = (Dictionary<string, object>)n.ServerVariables["umbracoUrls"];
        urls["shopUrl"] = "/shop";
      } }
      class Eight { void Start() { ServerVariablesParser.Parsing += (sender, e) => e.Add("old", true); } }`);
    expect({ ...declared.serverVariables }).toEqual({
      shop: { api: '/umbraco/backoffice/Shop/Orders/' },
      umbracoUrls: { shopUrl: '/shop' },
      old: true,
    });
    expect(notes).toContain('--server-variable shop.key=');
  });

  it('gets past constants that name each other, and code that is nested too deep', async () => {
    expect(
      (
        await read(
          'class S : ISection { const string A = B + B; const string B = A + A; public string Alias => A; }',
        )
      ).notes,
    ).toContain('The section S is left out');
    expect((await read(`class S { int a = ${'('.repeat(600)}1${')'.repeat(600)}; }`)).notes).toContain(
      'Plugin.cs is nested more than 500 deep',
    );
  });
});
