import { symlink, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { readInput } from '../../../../dist/tooling/migrate/site/read-input.js';
import { useTempFolder } from '../../temp-folder.js';
import {
  blockList,
  csproj,
  dashboardFolder,
  manifest,
  notesOf,
  packages,
  property,
  references,
  statusesOf,
  viewsOf,
  web,
} from './sample-sites.js';

describe('Reading a site', () => {
  const write = useTempFolder();
  const read = async (files, flags = {}) => readInput(join(await write(files), 'Web'), flags);
  const inSite = (...names) =>
    Object.assign({}, ...names.map((name) => dashboardFolder(`Web/App_Plugins/${name}`)));
  const matching = jasmine.stringMatching;

  describe('follows its references', () => {
    it("to each place that a library's files are served from", async () => {
      const base = (path) => property('StaticWebAssetBasePath', path);
      const plugin = await read({
        ...web(references('One', 'root', 'Plain', 'Gone')),
        'One/One.csproj': csproj(
          '.Razor',
          base('App_Plugins\\$(MSBuildProjectName)') + references('Deep', 'Web'),
        ),
        ...dashboardFolder('One/wwwroot', 'One'),
        'Deep/Directory.Build.props': `<Project>${base('/App_Plugins/')}</Project>`,
        'Deep/Deep.csproj': csproj('.Razor'),
        ...dashboardFolder('Deep/wwwroot/Two'),
        'Root/Root.csproj': csproj('.Razor', base('/')),
        ...dashboardFolder('Root/wwwroot/App_Plugins/Three'),
        'Plain/Plain.csproj': csproj(''),
        ...dashboardFolder('Plain/App_Plugins/Four'),
        'Stranger/Stranger.csproj': csproj(''),
        ...dashboardFolder('Stranger/App_Plugins/Five'),
      });
      expect(viewsOf(plugin)).toEqual([
        'One/view.html',
        'Three/view.html',
        'Two/view.html',
        'Four/view.html',
      ]);
      expect(notesOf(plugin)).toEqual([matching(/Web references Gone.csproj, which was not found/)]);
    });

    it('to folders that a build step copies, by their manifest or by the views of data types', async () => {
      const plugin = await read({
        ...web(references('Core')),
        'Core/Core.csproj': csproj(''),
        ...dashboardFolder('Core/BackOffice/Dash', 'Reports'),
        'Core/Client/Blocks/views/hero.html': '',
        'Core/Mail/views/hero.html': '',
        'Web/Mockups/card.html': '',
        'Core/Old/package.manifest': manifest({ javascript: ['~/App_Plugins/Old/gone.js'] }),
        ...blockList('~/App_Plugins/blocks/Views/hero.html', '~/App_Plugins/FromNuGet/card.html'),
      });
      expect(Object.keys(statusesOf(plugin))).toEqual(['blocks', 'Reports']);
      expect(plugin.input.placeOf('blocks/views/hero.html')).toContain('Client');
      expect(viewsOf(plugin)).toEqual(
        jasmine.arrayWithExactContents(['blocks/views/hero.html', 'Reports/view.html']),
      );
      expect(notesOf(plugin)).toContain(matching(/^..\/Core\/Old\/package.manifest was not read/));
    });

    it('to C#, with constants from another project, and without what is not compiled', async () => {
      const dashboard = (name) => `class ${name} : IDashboard { public string Alias => "${name}";
        public string View => Urls.Root + "a.html"; public string[] Sections => new[] { "content" };
        public IAccessRule[] AccessRules => Array.Empty<IAccessRule>(); }`;
      const folder = await write({
        ...web(`${references('Core')}<ItemGroup><Compile Remove="Old\\**" /></ItemGroup>`),
        'Core/Core.csproj': csproj(''),
        'Core/Media/Urls.cs': 'static class Urls { public const string Root = "/App_Plugins/Shop/"; }',
        'Web/App_Plugins/Shop/a.html': '',
        'Web/Own.cs': dashboard('Own'),
        'Extra/More.cs': dashboard('More'),
        ...Object.fromEntries(['Old', 'obj', 'Tests'].map((name) => [`Web/${name}/A.cs`, dashboard(name)])),
        'Web/Tests/Tests.csproj': csproj(''),
      });
      const plugin = await readInput(folder, { source: [join(folder, 'Extra'), join(folder, 'Core')] });
      expect(plugin.extensions.map(({ alias }) => alias)).toEqual(['Own', 'More']);
      expect(plugin.declared.notes.map(({ file }) => file)).toEqual(['Web/Own.cs', 'Extra/More.cs']);
    });
  });

  it('loads scripts in the order of Umbraco 13, and none that it would not', async () => {
    const folder = (place, bundleOptions) => ({
      [`${place}/package.manifest`]: manifest({
        bundleOptions,
        javascript: [`${place.replace(/.*(?=\/App_)/, '')}/s.js`],
      }),
      [`${place}/s.js`]: ';',
    });
    const plugin = await read(
      {
        ...web(),
        ...folder('Web/App_Plugins/A', 'None'),
        ...folder('Web/App_Plugins/B', 'Independent'),
        ...folder('Web/App_Plugins/_first'),
        ...folder('Web/App_Plugins/c'),
        ...folder('Web/App_Plugins/c/lib'),
        ...folder('Web/App_Plugins/c/views'),
        ...folder('Web/wwwroot/App_Plugins/Z'),
        'Web/App_Plugins/Code/appended.js': ';',
        'Web/App_Plugins/Code/editor.css': '',
        'Web/App_Plugins/Code/flag.js': ';',
        'Web/App_Plugins/Code/unused.js': 'app.controller("Unused", function () {});',
        'Web/Assets.cs': `class Mine : JavaScriptFile { public Mine() : base("/App_Plugins/Code/appended.js") {} }
          class Never : JavaScriptFile { public Never() : base("/App_Plugins/Code/unused.js") {} }
          [PropertyEditorAsset(AssetType.Css, "~/App_Plugins/Code/editor.css")] class Editor {}
          class C { void Compose(IUmbracoBuilder b) => b.BackOfficeAssets().Append<Mine>(); }`,
      },
      { script: ['code\\Flag.js'] },
    );
    expect(plugin.scripts).toEqual([
      ...['Z/s.js', 'c/lib/s.js', 'c/s.js', 'c/views/s.js', '_first/s.js', 'Code/appended.js'],
      ...['B/s.js', 'A/s.js', 'Code/flag.js'],
    ]);
    expect(plugin.styles).toEqual(['Code/editor.css']);
    expect(notesOf(plugin)).toContain(matching(/is seen to load Code\/unused.js\./));
  });

  it('takes each file of a folder in two places from where the site serves it', async () => {
    const plugin = await read({
      ...web(),
      ...inSite('Shop'),
      'Web/App_Plugins/Shop/same.js': 'a;\r\nb;',
      'Web/wwwroot/App_Plugins/shop/same.js': 'a;\nb;',
      'Web/wwwroot/App_Plugins/shop/View.html': 'served',
    });
    expect(viewsOf(plugin)).toEqual(['shop/View.html']);
    expect(plugin.scripts).toEqual(['shop/main.js']);
    expect(notesOf(plugin)).toEqual([
      matching(/also in App_Plugins\/Shop, where these differ: shop\/View.html\. /),
    ]);
  });

  describe('leaves out', () => {
    it("packages' folders, and none that only sounds like one", async () => {
      const vendored = [
        'uSync',
        'UmbracoForms',
        'Skybrud.Umbraco.Redirects',
        'AcmeMaps',
        'OpeningHours',
        'Deploy',
      ];
      const own = [
        'Forms',
        'Redirects',
        'Workflow',
        'SendGrid',
        'AzureSearch',
        'BlockPreview',
        'uSyncHelpers',
        'Acme.Crm',
      ];
      const plugin = await read({
        ...web(
          packages(
            ...[
              'Umbraco.Forms',
              'Skybrud.Umbraco.Redirects',
              'Acme.Maps',
              'Our.Umbraco.OpeningHours',
              'SendGrid',
            ],
            ...[
              'Umbraco.Deploy.OnPrem',
              'Umbraco.Workflow',
              'Azure.Search',
              'Umbraco.Community.BlockPreview',
              'Acme.Crm',
            ],
          ) + references('Our.Umbraco.Mine'),
        ),
        ...inSite(...vendored, ...own),
        'Web/Crm.cs': 'class Crm { const string View = "/App_Plugins/Acme.Crm/view.html"; }',
        'Our.Umbraco.Mine/Our.Umbraco.Mine.csproj': csproj(''),
        ...dashboardFolder('Our.Umbraco.Mine/App_Plugins/Our.Umbraco.Mine'),
      });
      expect(statusesOf(plugin)).toEqual(
        Object.fromEntries([
          ...vendored.map((name) => [name, 'vendored']),
          ...[...own, 'Our.Umbraco.Mine'].map((name) => [name, 'wrapped']),
        ]),
      );
      expect(plugin.extensions.length).toBe(own.length + 1);
      expect(notesOf(plugin)).toContain(matching(/package SendGrid, add --exclude SendGrid/));
    });

    it('what the flags say', async () => {
      const files = { ...web(), ...inSite('uSync', 'Shop', 'News') };
      expect(statusesOf(await read(files, { include: ['usync/'], exclude: ['App_Plugins\\Shop'] }))).toEqual({
        News: 'wrapped',
        Shop: 'excluded',
        uSync: 'wrapped',
      });
      expect(viewsOf(await read(files, { include: ['Shop'], exclude: ['*'] }))).toEqual(['Shop/view.html']);
      for (const [flags, message] of [
        [{ exclude: ['Shops'] }, /no folder "Shops".* It has News, Shop, uSync/],
        [{ exclude: ['Shop'], include: ['shop'] }, /both name Shop/],
        [{ include: ['uSync/view.html'] }, /no folder that is wrapped has a file/],
        [{ dashboard: ['uSync/view.html'] }, /is in App_Plugins\/uSync, which is left out/],
        [{ dashboard: ['view.html'] }, /as Folder\/file.html/],
      ])
        await expectAsync(read(files, flags)).toBeRejectedWithError(message);
    });

    it('a folder that is for 14+ already, too large or a link, and keeps the others', async () => {
      const folder = await write({
        ...web(),
        ...inSite('Shop', 'Modern', 'Built', 'Huge', 'uSync'),
        ...dashboardFolder('Elsewhere/Linked'),
        'Web/App_Plugins/Modern/umbraco-package.json': '{}',
        'Web/App_Plugins/Built/.build-record.json': '{}',
      });
      const large = [
        'App_Plugins/Huge',
        'App_Plugins/uSync',
        'App_Plugins/Shop/node_modules',
        'wwwroot/media',
        'bin',
      ];
      for (const place of large) {
        await write({ [`Web/${place}/a.js`]: '' });
        await truncate(join(folder, 'Web', place, 'a.js'), 201 * 2 ** 20);
      }
      await symlink(join(folder, 'Elsewhere/Linked'), join(folder, 'Web/App_Plugins/Linked'), 'junction');
      const plugin = await read({});
      expect(viewsOf(plugin)).toEqual(['Shop/view.html']);
      expect(Object.fromEntries(plugin.site.folders.map(({ name, reason }) => [name, reason]))).toEqual({
        Built: matching(/wrapped or built already/),
        Huge: matching(/more than 200 MB/),
        Linked: matching(/link that leads out/),
        Modern: matching(/has an umbraco-package.json/),
        Shop: undefined,
        uSync: matching(/the package uSync/),
      });
    });
  });
});
