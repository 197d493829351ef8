import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readdir, readFile } from 'node:fs/promises';
import { BuiltProject } from '../../../dist/tooling/migrate/removed/built-file.js';
import { COMPANION_TYPES } from '../../../dist/tooling/migrate/removed/covered.js';
import { findRemovedApis } from '../../../dist/tooling/migrate/removed/find-removed.js';
import { SUCCESSORS } from '../../../dist/tooling/migrate/removed/successors.js';
import { RemovalTable } from '../../../dist/tooling/migrate/removed/table.js';
import { CSharpSource, openSourceFolder } from '../../../dist/tooling/read/csharp/source.js';
import { useTempFolder } from '../temp-folder.js';

const USINGS = [
  'Core',
  'Core.Models',
  'Core.Models.PublishedContent',
  'Core.Notifications',
  'Core.PropertyEditors',
  'Core.Services',
  'Core.Web',
]
  .map((name) => `using Umbraco.Cms.${name};`)
  .join(' ');

/** A file whose second line is the first of some code. */
const file = (code) => `${USINGS} namespace Shop;\n${code}`;
const method = (parameters, body) => file(`class Orders { async void Run(${parameters}) { ${body} } }`);

describe('the APIs that Umbraco removed', () => {
  const write = useTempFolder();
  let folders = 0;

  async function find(files) {
    const folder = `project${folders++}`;
    const entries = Object.entries(typeof files === 'string' ? { 'Shop.cs': files } : files);
    const root = await write(Object.fromEntries(entries.map(([path, text]) => [`${folder}/${path}`, text])));
    const source = await CSharpSource.read(await openSourceFolder(join(root, folder)), fail);
    return findRemovedApis(new BuiltProject([source]));
  }
  const list = async (files) =>
    (await find(files)).removedApis.map(
      ({ api, removedIn, places }) => `${api} ${removedIn} @${places.map(({ line }) => line)}`,
    );
  const names = async (files) => (await find(files)).removedApis.map(({ api }) => api);

  it('are listed with their version, their successor and each line', async () => {
    const { removedApis } = await find(
      file('class Orders(IFileService files) {\nvoid Run() => files.GetTemplates(); }'),
    );
    expect(removedApis).toEqual([
      {
        api: 'IFileService',
        removedIn: 18,
        successor: jasmine.stringContaining('ITemplateService'),
        places: [
          { file: 'Shop.cs', line: 2 },
          { file: 'Shop.cs', line: 3 },
        ],
      },
    ]);
  });

  it('include a namespace, and a type however it is named', async () => {
    const code = `using Umbraco.Cms.Core.Tour;
      using Node = Umbraco.Cms.Core.Models.Trees.TreeRootNode;
      [Umbraco.Cms.Web.BackOffice.Filters.AppendUserModifiedHeader]
      class Orders : TourFilterCollection {
        List<Node> nodes;
        global::Umbraco.Cms.Core.Services.IMacroService macros;
      }`;
    expect(await list(code)).toEqual([
      'AppendUserModifiedHeaderAttribute 14 @3',
      'IMacroService 14 @6',
      'namespace Umbraco.Cms.Core.Tour 14 @1',
      'TourFilterCollection 14 @4',
      'TreeRootNode 14 @2,5',
    ]);
  });

  it('are found through a global using in another file', async () => {
    const files = {
      'Usings.cs': 'global using Umbraco.Cms.Core.Composing;',
      'Start.cs': 'class Start : IComponent {}',
    };
    expect(await list(files)).toEqual(['IComponent 18 @1']);
  });

  it('include members, by the type that the code gives their owner', async () => {
    const cases = [
      ['IDataTypeService types', 'types?.GetAll();', 'IDataTypeService.GetAll()'],
      ['Lazy<IDomainService> domains', 'domains.Value.GetAll(true);', 'IDomainService.GetAll()'],
      [
        'IServiceProvider all',
        'all.GetRequiredService<IDomainService>().Save(null);',
        'IDomainService.Save()',
      ],
      [
        'IUmbracoContextFactory factory',
        'var it = factory.EnsureUmbracoContext(); it.UmbracoContext.Content.GetContentType("a");',
        'IPublishedCache.GetContentType()',
      ],
      [
        'IUmbracoContextAccessor web',
        'web.TryGetUmbracoContext(out var it); var page = it.Content.GetById(1).Parent;',
        'IPublishedContent.Parent',
      ],
      [
        'IContentTypeService types',
        'types.GetAll().Where(type => type.IsContainer);',
        'IContentTypeBase.IsContainer',
      ],
      [
        'DataTypeSavedNotification saved',
        'foreach (var type in saved.SavedEntities) Use(type.Configuration);',
        'IDataType.Configuration',
      ],
      ['ValueListConfiguration list', 'list.Items.Select(item => item.Value);', 'ValueListItem.Value'],
      ['', 'Use(Constants.PropertyEditors.Aliases.TinyMce);', 'Constants.PropertyEditors.Aliases.TinyMce'],
      ['', 'Use(new ConfigurationField { Key = "a", View = "b" });', 'ConfigurationField.View'],
      [
        '',
        'app.WithEndpoints(u => u.UseInstallerEndpoints());',
        jasmine.stringContaining('.UseInstallerEndpoints()'),
      ],
    ];
    for (const [parameters, body, api] of cases)
      expect(await names(method(parameters, body)))
        .withContext(body)
        .toEqual([api]);
  });

  it('include only the overloads that are gone', async () => {
    const body = `types.GetAll();
      types.GetAll(1, 2);
      context.Content.GetById(key);
      context.Content.GetById(udi);
      Use(page.Children());
      Use(page.Children);`;
    const parameters =
      'IContentTypeService types, IUmbracoContext context, Guid key, GuidUdi udi, IPublishedContent page';
    expect(await list(method(parameters, body))).toEqual([
      'IContentTypeBaseService.GetAll() with 2 arguments 15 @3',
      'IPublishedCache.GetById(Udi) 17 @5',
      'IPublishedContent.Children 18 @7',
    ]);
  });

  it('leave out the forms of SaveAndPublish that the companion has', async () => {
    const calls = 'content.SaveAndPublish(page); content.SaveAndPublish(page, "da", 1);';
    expect(await list(method('IContentService content', calls))).toEqual([]);
  });

  it("include Umbraco's extensions of .NET's own types, and the packages that it no longer brings", async () => {
    const code = method('object shop', 'var assembly = shop.GetType().Assembly; assembly.GetAssemblyFile();');
    expect(await names(`using NUglify.Helpers; ${code}`)).toEqual([
      'namespace NUglify',
      'Assembly.GetAssemblyFile()',
    ]);
  });

  it('say when a later version has one again', async () => {
    const { removedApis } = await find(
      method('IContentService content', 'content.SaveAndPublish(page, ["da"], 1);'),
    );
    expect(removedApis).toEqual([jasmine.objectContaining({ removedIn: 16, backIn: 18 })]);
  });

  it("include a data editor's old attributes, constructors and overrides, and not its new ones", async () => {
    const old = `[DataEditor("Shop.Pick", "Pick", "pick.html")] class Pick : DataEditor {}
      class Settings { [ConfigurationField("max", "Most", "number")] public int Max { get; set; } }
      class Form(IIOHelper io) : ConfigurationEditor<Settings>(io, null) {
        public override IDictionary<string, object> ToValueEditor(object? settings) => null; }
      class Value : DataValueEditor { Value() : base(text, strings, json) {} }`;
    expect(await list(file(old))).toEqual([
      'new ConfigurationEditor() with 2 arguments 14 @4',
      'new ConfigurationFieldAttribute() with 3 arguments 14 @3',
      'new DataEditorAttribute() with 3 arguments 14 @2',
      'override ConfigurationEditor.ToValueEditor(object) 14 @5',
      'new DataValueEditor() with 3 arguments 16 @6',
    ]);
    const ported = `[DataEditor("Shop.Pick", ValueType = "JSON")] class Pick : DataEditor {}
      class Settings { [ConfigurationField("max")] public int Max { get; set; } }
      class Form(IIOHelper io) : ConfigurationEditor<Settings>(io) {
        public override IDictionary<string, object> ToValueEditor(IDictionary<string, object> settings) => null; }
      class Value : DataValueEditor { Value() : base(strings, json) {} }`;
    expect(await list(file(ported))).toEqual([]);
  });

  it('include a member that an interface now asks for, until the class has it', async () => {
    const validator = (more) =>
      file(
        `class Check : IValueValidator { public object Validate(object? a, string? b, object? c${more}) => null; }`,
      );
    expect(await list(validator(''))).toEqual([
      jasmine.stringMatching(/^IValueValidator without Validate.* 15 @2$/),
    ]);
    expect(await list(validator(', PropertyValidationContext d'))).toEqual([]);
  });

  it('leave out what the companion gives back, and say that it is needed', async () => {
    const code = `using Umbraco.Cms.Core.Dashboards; using Umbraco.Cms.Core.Manifest; using Umbraco.Cms.Web.BackOffice.Controllers;
      class Orders : UmbracoAuthorizedJsonController {}
      class Board : IDashboard {}
      class Start { void Run(IUmbracoBuilder builder) { builder.Dashboards().Add<Board>(); Use(new PackageManifest { Scripts = [] }); } }`;
    expect(await find(code)).toEqual({ needsCompanion: true, removedApis: [] });
  });

  it('include what the companion leaves out of a type that it has', async () => {
    const body = `texts.GetAllLanguages(); texts.GetDictionaryItemById(key); Links().GetUmbracoApiService<Orders>("List");
      texts.Save(item);
      texts.GetDictionaryItemById(12);
      Url.GetUmbracoApiService<Orders>("List");`;
    expect(await list(method('ILocalizationService texts, Guid key', body))).toEqual([
      'ILocalizationService.GetDictionaryItemById(int) 18 @4',
      'ILocalizationService.Save() 18 @3',
      'IUrlHelper.GetUmbracoApiService() 18 @5',
    ]);
  });

  it('are not confused with what only has their name', async () => {
    const cases = {
      'a comment or a text': method('', '/* IMacroService */ Use("IFileService"); // IMacro'),
      'a namespace that is not imported': 'using Other; class Orders { IFileService files; }',
      "the user's own type": {
        'A.cs': file('class Orders { IFileService files; }'),
        'B.cs': 'namespace Shop; interface IFileService {}',
      },
      "the user's own constants": file(
        'class Constants { public class Icons { public const string Macro = ""; } } class A { string b = Constants.Icons.Macro; }',
      ),
      'a property or a variable': file(
        'class Orders { Order Macro { get; } void Run(Order IMacro) { Use(Macro.Name, IMacro.Name); } }',
      ),
      "another type's member": method(
        'Repository types, DirectoryInfo folder',
        'types.GetDataType(1); types.GetAtRoot(); Use(folder.Parent);',
      ),
      "the user's own member": file('class Tree { void GetAtRoot() {} void Run() => Make().GetAtRoot(); }'),
      "the user's own extension": file(
        'static class Old { static void GetAll(this IDataTypeService types) {} static void Run(IDataTypeService types) => types.GetAll(); }',
      ),
      'a moved type whose new namespace is imported':
        'using Umbraco.Cms.Infrastructure.HostedServices; using Umbraco.Cms.Core.HostedServices; class A { IBackgroundTaskQueue queue; }',
      'a folder of tests': {
        'Shop.cs': 'class A {}',
        'Shop.Tests/Fakes.cs': file('class Fake : IMacroService {}'),
      },
      'a test': `using NUnit.Framework; ${file('class Fake : IMacroService {}')}`,
    };
    for (const [what, files] of Object.entries(cases))
      expect(await list(files))
        .withContext(what)
        .toEqual([]);
  });

  it('count under #if only where a build for 18 may have them', async () => {
    const lines = (condition) =>
      file(`#if ${condition}\nclass A : IMacro {}\n#else\nclass B : IMacro {}\n#endif`);
    const cases = {
      NET472: '5',
      'NET6_0 || NET8_0': '5',
      NET8_0_OR_GREATER: '3',
      '!UMBRACO_14_OR_GREATER': '5',
      'NETCOREAPP && !(UMBRACO_13 || NETFRAMEWORK)': '3',
      'NET472 == false': '3',
      SHOP_EXTRAS: '3,5',
      'SHOP_EXTRAS && NET48': '5',
    };
    for (const [condition, found] of Object.entries(cases))
      expect(await list(lines(condition)))
        .withContext(condition)
        .toEqual([`IMacro 14 @${found}`]);
  });

  it('are still found in code that refers to itself, or does not parse', async () => {
    const code = file('class A : A { void Run() { var b = b.Parent; IMacro macro = ; } }\n#endif\n#if (');
    expect(await names(code)).toEqual(['IMacro']);
  });

  it('are found in a very long expression, and in a file of many classes', async () => {
    const chain = `class A { void Run(IPublishedContent page) => Use(${'Name + '.repeat(1000)}page.Parent); }`;
    const classes = Array.from(
      { length: 1000 },
      (_, index) => `class B${index} : C { B${index}(IDomainService all) : base(all.GetAll()) {} }`,
    );
    expect(await names(file([chain, ...classes].join('\n')))).toEqual([
      'IDomainService.GetAll()',
      'IPublishedContent.Parent',
    ]);
  }, 30_000);

  describe('table', () => {
    const table = new RemovalTable();

    it('has a use for each successor that was written for it', () => {
      const changes = [
        ...table.namespaces.values(),
        ...table.types.values(),
        ...[...table.kept.values()].flatMap(({ changes }) => changes),
      ];
      const all = [
        'Umbraco.Core',
        'NUglify',
        ...changes.map(({ owner, name }) => (name ? `${owner}.${name}` : owner)),
      ];
      const used = new Set(all.map((name) => SUCCESSORS.find(([pattern]) => pattern.test(name))));
      expect(SUCCESSORS.filter((entry) => !used.has(entry))).toEqual([]);
    });

    it("counts as covered exactly the removed types that the companion's files declare", async () => {
      const folder = fileURLToPath(new URL('../../../templates/companion/', import.meta.url));
      const declared = [];
      for (const name of (await readdir(folder)).filter((other) => other.endsWith('.cs'))) {
        let space;
        const text = await readFile(join(folder, name), 'utf8');
        for (const [, kind, word] of text.matchAll(/^[ \w]*\b(namespace|class|interface|enum) ([\w.]+)/gm)) {
          if (kind === 'namespace') space = word;
          else if (table.types.has(`${space}.${word}`)) declared.push(`${space}.${word}`);
        }
      }
      const covered = Object.entries(COMPANION_TYPES).flatMap(([space, types]) =>
        types.map((type) => `${space}.${type}`),
      );
      expect(covered.sort()).toEqual(declared.sort());
    });
  });
});
