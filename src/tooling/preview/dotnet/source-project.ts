import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { escapeHtml } from '../../../dom/escape-html.js';
import { COMPANION_TARGETS, companionFiles, servesPlugin } from '../../migrate/companion/companion-files.js';
import { COMPANION_FOLDER } from '../../read/csharp/companion-mark.js';
import { decodeLegacyText } from '../../read/legacy-text.js';
import { cacheFolderFor } from '../cache-folder.js';
import { SITE_TEMPLATE, toLiteral } from './msbuild.js';
import { findSourceFiles, type SourceFiles } from './source-files.js';
import { toPackagesProject } from './source-packages.js';

/** What to compile over the companion. */
export interface SourceOptions {
  readonly folders: readonly string[];
  /** Paths and NuGet packages to do without. */
  readonly leftOut?: readonly string[];
  /** The folders in `App_Plugins` whose views use this C#. */
  readonly plugins: readonly string[];
  readonly log: (message: string) => void;
}

const PACKAGES_PROJECT = 'Packages/SourcePackages.csproj';
/** The parts of Umbraco that a site's C# can use. */
const UMBRACO_PACKAGES = [
  'Api.Management',
  'Web.Website',
  'Examine.Lucene',
  'Persistence.Sqlite',
  'Persistence.EFCore.Sqlite',
];

/** What `ImplicitUsings` adds in a site: ASP.NET's namespaces, and Umbraco's two. */
const SITE_USINGS = [
  'System.Net.Http.Json',
  ...['Builder', 'Hosting', 'Http', 'Routing'].map((name) => `Microsoft.AspNetCore.${name}`),
  ...['Configuration', 'DependencyInjection', 'Hosting', 'Logging'].map(
    (name) => `Microsoft.Extensions.${name}`,
  ),
];
const UMBRACO_USINGS = ['Umbraco.Cms.Core.DependencyInjection', 'Umbraco.Extensions'];

/**
 * Writes a project into the cache that compiles C# for 9-13 against Umbraco 18 and the companion, and gives its path.
 * The user's folders are only read.
 */
export async function writeSourceProject(options: SourceOptions): Promise<string> {
  const { folders, leftOut = [], plugins, log } = options;
  const source = await findSourceFiles(folders, leftOut, log);
  const fresh = await companionFiles({ plugins, sections: [] });
  // Another release's companion gets another folder, where none of its files is left over.
  const folder = cacheFolderFor('source', [folders.map((path) => resolve(path)), ...fresh.keys()]);

  const isOwn = source.companions.length === 1;
  if (source.companions.length > 1)
    log(
      'The projects are compiled as one, over a fresh companion. To run each with its own settings and edits, use --csproj.',
    );
  const companion = isOwn ? source.companions[0]! : join(folder, COMPANION_FOLDER);
  if (isOwn && !(await Promise.all(plugins.map((name) => servesPlugin(companion, name)))).includes(true))
    log(
      `${join(companion, 'Settings.cs')} does not name ${plugins[0]}, so its views get no server variables or integer ids. Add it to Plugins.`,
    );
  const files = new Map([
    ['Source.csproj', await toProject(source, companion)],
    [PACKAGES_PROJECT, toPackagesProject(source.projects, leftOut, log)],
    ['Directory.Build.props', await readFile(join(SITE_TEMPLATE, 'Directory.Build.props'), 'utf8')],
  ]);
  for (const [name, text] of isOwn ? [] : fresh) files.set(join(COMPANION_FOLDER, name), text);
  for (const [index, model] of source.models.entries())
    files.set(copyOf(model, index), await upgradeModel(model));
  for (const [name, text] of files) {
    const file = join(folder, name);
    await mkdir(dirname(file), { recursive: true });
    // MSBuild compiles again whatever has a newer date.
    if ((await readFile(file, 'utf8').catch(() => undefined)) !== text) await writeFile(file, text);
  }
  return join(folder, 'Source.csproj');
}

function toUsing(attributes: Readonly<Record<string, string>>): string {
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${escapeHtml(value)}"`);
  return `<Using ${written.join(' ')} />`;
}

const copyOf = (model: string, index: number): string => `Models/${index}-${basename(model)}`;

/** What ModelsBuilder would generate after the upgrade. Umbraco 15 changed one type in it. */
async function upgradeModel(file: string): Promise<string> {
  const { text } = decodeLegacyText(await readFile(file), file);
  // With this line, an error names the user's own file.
  return `#line 1 "${file}"\n${text.replaceAll('IPublishedSnapshotAccessor', 'IPublishedContentTypeCache')}`;
}

async function toProject({ files, models, projects }: SourceFiles, companion: string): Promise<string> {
  const site = await readFile(join(SITE_TEMPLATE, 'Site.csproj'), 'utf8');
  const umbraco = /"Umbraco\.Cms\.StaticAssets" Version="(.+?)"/.exec(site)![1]!;
  const implicit = projects.filter(({ build }) => build.hasImplicitUsings);
  const usings = [
    ...(implicit.some(({ build }) => build.hasWebSdk) ? SITE_USINGS : []),
    ...(projects.length === 0 ||
    implicit.some(({ packages }) => packages.some((id) => /^Umbraco\.Cms(\.Targets)?$/i.test(id)))
      ? UMBRACO_USINGS
      : []),
  ].map((name): Readonly<Record<string, string>> => ({ Include: name }));
  usings.push(...projects.flatMap(({ build }) => build.usings));
  const [first] = projects;
  const resources = projects.flatMap(({ folder, build }) =>
    build.resources.map((pattern) => {
      // A resource is named by its place in its project, which LinkBase keeps.
      const base = /^([^*?]*)\//.exec(pattern)?.[1] ?? '';
      return `<EmbeddedResource Include="${toLiteral(folder)}/${escapeHtml(pattern)}" LinkBase="${toLiteral(base)}" />`;
    }),
  );
  const items = [
    ...UMBRACO_PACKAGES.map(
      (name) => `<PackageReference Include="Umbraco.Cms.${name}" Version="${umbraco}" />`,
    ),
    `<ProjectReference Include="${PACKAGES_PROJECT}" />`,
    ...usings.map(toUsing),
    ...[...files, ...models.map(copyOf)].map((file) => `<Compile Include="${toLiteral(file)}" />`),
    ...resources,
  ];
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <AssemblyName>${toLiteral(first?.build.assemblyName ?? 'Source')}</AssemblyName>
    <RootNamespace>${toLiteral(first?.build.rootNamespace ?? 'Source')}</RootNamespace>
    <ImplicitUsings>${projects.length === 0 || implicit.length > 0}</ImplicitUsings>
    <Nullable>${projects.some(({ build }) => build.isNullable) ? 'annotations' : 'disable'}</Nullable>
    <EnableDefaultItems>false</EnableDefaultItems>
    <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
    <RunAnalyzers>false</RunAnalyzers>
  </PropertyGroup>
  <ItemGroup>
    ${items.join('\n    ')}
  </ItemGroup>
  <Import Project="${toLiteral(join(companion, COMPANION_TARGETS))}" />
</Project>
`;
}
