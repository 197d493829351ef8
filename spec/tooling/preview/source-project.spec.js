import { readFile, realpath } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { writeSourceProject } from '../../../dist/tooling/preview/dotnet/source-project.js';
import { runCommand } from '../../support/command-line.js';
import { listFiles } from '../migrate/fixtures.js';
import { useTempFolder } from '../temp-folder.js';

const project = (content = '', sdk = 'Microsoft.NET.Sdk') => `<Project Sdk="${sdk}">${content}</Project>`;
const items = (content) => `<ItemGroup>${content}</ItemGroup>`;

describe('The project that preview --server --source compiles', () => {
  const write = useTempFolder();
  const { UMBRACO_LIT_BRIDGE_CACHE: usualCache = '' } = process.env;
  afterEach(() => (process.env.UMBRACO_LIT_BRIDGE_CACHE = usualCache));

  async function generate(files, folder, leftOut) {
    const root = await realpath(await write(files));
    process.env.UMBRACO_LIT_BRIDGE_CACHE = join(root, '.cache');
    const log = [];
    const options = {
      folders: [join(root, folder)],
      leftOut,
      plugins: ['Shop'],
      log: (line) => log.push(line),
    };
    const file = await writeSourceProject(options);
    const text = await readFile(file, 'utf8');
    const compiled = [...text.matchAll(/<Compile Include="(.+?)"/g)].map(([, path]) =>
      relative(root, path).replaceAll('\\', '/'),
    );
    return { root, file, text, compiled: compiled.sort(), log: log.join('\n') };
  }

  it("has a site's C# and its references', without its start or its build output, and writes nothing there", async () => {
    const { root, file, compiled, log } = await generate(
      {
        'Site/Site.csproj': project(
          items('<ProjectReference Include="..\\Core\\Core.csproj" /><Compile Remove="Old\\**" />'),
        ),
        'Site/Program.cs': 'var builder = WebApplication.CreateBuilder(args);',
        'Site/Startup.cs': 'class Startup { void Configure() { } }',
        'Site/Orders.cs': 'class Orders { }',
        'Site/Old/Gone.cs': 'class Gone { }',
        'Site/obj/Made.cs': 'class Made { }',
        'Site/Tests/Tests.csproj': project(items('<PackageReference Include="xunit" Version="2" />')),
        'Site/Tests/OrdersTests.cs': 'class OrdersTests { }',
        'Core/Core.csproj': project(),
        'Core/Order.cs': 'class Order { }',
      },
      'Site',
    );
    expect(compiled).toEqual(['Core/Order.cs', 'Site/Orders.cs']);
    expect(log).toMatch(/Program\.cs.*Startup\.cs.*needs a composer/);
    expect(await readFile(join(dirname(file), 'LitBridgeCompanion/Settings.cs'), 'utf8')).toContain(
      '["Shop"]',
    );
    expect(await listFiles(join(root, 'Core'))).toEqual(['Core.csproj', 'Order.cs']);
  });

  it('carries its packages and usings, but not those of the old Umbraco or those left out', async () => {
    const references = [
      'Umbraco.Cms',
      'Our.Umbraco.Extra',
      'CsvHelper',
      'Stripe.net',
      'Microsoft.EntityFrameworkCore',
    ].map((id) => `<PackageReference Include="${id}" />`);
    const versions = references.map((line) => line.replace('Reference', 'Version Version="8.0.1"'));
    const { file, text, compiled, log } = await generate(
      {
        'Directory.Packages.props': `<Project>${items(versions.join(''))}</Project>`,
        'Site/Site.csproj': project(
          `<PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>${items(`${references.join('')}<Using Include="Shop.Models" /><Using Alias="C" Include="Shop.Constants" />`)}`,
          'Microsoft.NET.Sdk.Web',
        ),
        'Site/100% $(Odd);.cs': 'class Odd { }',
        'Site/Front/Basket.cs': 'class Basket { }',
      },
      'Site',
      ['Front', 'stripe.net'],
    );
    expect(compiled).toEqual(['Site/100%25 %24(Odd)%3b.cs']);
    const packages = await readFile(join(dirname(file), 'Packages/SourcePackages.csproj'), 'utf8');
    expect(
      [...packages.matchAll(/Include="(\S+)" Version="(\S+)"/g)].map(([, ...pair]) => pair.join()),
    ).toEqual(['CsvHelper,8.0.1', 'Microsoft.EntityFrameworkCore,10.0.0']);
    for (const name of ['Shop.Models', 'Microsoft.AspNetCore.Http', 'Umbraco.Extensions'])
      expect(text).toContain(`<Using Include="${name}" />`);
    expect(text).toContain('<Using Alias="C" Include="Shop.Constants" />');
    expect(log).toContain('Our.Umbraco.Extra');
  });

  it("compiles a copy of ModelsBuilder's files, with the one type that has changed", async () => {
    const { file, text } = await generate(
      {
        'Site/Orders.cs': 'class Orders { }',
        'Site/umbraco/models/Home.generated.cs': 'class Home { Home(IPublishedSnapshotAccessor cache) { } }',
        'Site/umbraco/Data/TEMP/all.generated.cs': 'class Home { }',
      },
      'Site',
    );
    expect(text.match(/[^"]*generated\.cs/g)).toEqual(['Models/0-Home.generated.cs']);
    expect(await readFile(join(dirname(file), 'Models/0-Home.generated.cs'), 'utf8')).toMatch(
      /^#line 1 ".*models.Home\.generated\.cs"\nclass Home { Home\(IPublishedContentTypeCache cache/,
    );
  });

  it("uses the project's own companion, with its settings and edits", async () => {
    const root = await write({ 'Shop/Shop.csproj': project(), 'Shop/Orders.cs': 'class Orders { }' });
    runCommand('companion', join(root, 'Shop'), '--plugin', 'Shop');
    const { text, compiled } = await generate({}, 'Shop');
    expect(compiled).toEqual(['Shop/Orders.cs']);
    expect(text).toContain(`${join('Shop', 'LitBridgeCompanion', 'Companion.targets')}" />`);
  });

  it('refuses to leave out what is not there, or without --server', async () => {
    await expectAsync(generate({ 'Shop/Orders.cs': '' }, 'Shop', ['Front'])).toBeRejectedWithError(
      /no C# at "Front"/,
    );
    expect(runCommand('preview', '--leave-out', 'Front')).toEqual({
      status: 2,
      output: jasmine.stringContaining('--server --source'),
    });
  });
});
