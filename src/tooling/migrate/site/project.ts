import { readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { findInAnyCase } from '../../read/find-files.js';
import { InputError, messageOf } from '../../read/input-error.js';
import { decodeLegacyText } from '../../read/legacy-text.js';
import { sameText } from '../../read/letter-case.js';
import { namesIn, wayTo } from './disk.js';

/** A C# project, as far as its file says without MSBuild. Conditions are taken to hold. */
export interface Project {
  /** A real path. */
  readonly folder: string;
  readonly name: string;
  /** `classic-web` is ASP.NET on .NET Framework, which Umbraco 8 runs on. */
  readonly kind: 'web' | 'classic-web' | 'razor' | 'library';
  readonly packageId: string;
  /** The URL of a library's `wwwroot`, with a slash at each end. */
  readonly basePath: string;
  /** The NuGet packages that it names. */
  readonly packages: readonly string[];
  /** The absolute paths of the project files that it names, as written. */
  readonly references: readonly string[];
  /** Patterns, from its folder, of the C# that it does not compile. */
  readonly removed: readonly RegExp[];
  readonly build: BuildSettings;
  /** Why its file could not be read. Then it is taken to name nothing. */
  readonly fault?: string;
}

/** What it takes to compile a project's C# in another project. */
export interface BuildSettings {
  readonly assemblyName: string;
  readonly rootNamespace: string;
  readonly hasWebSdk: boolean;
  readonly hasImplicitUsings: boolean;
  readonly isNullable: boolean;
  /** The attributes of each of its `<Using>` items. */
  readonly usings: readonly Readonly<Record<string, string>>[];
  /** Patterns, from its folder, of the files that it embeds. */
  readonly resources: readonly string[];
  /** The version of each of its packages that has one. */
  readonly versions: ReadonlyMap<string, string>;
}

const WEB_APPLICATION = /349c5851-65df-11da-9384-00065b846f21/i;

/** Whether a name or a path is that of a C# project's file. */
export const isProjectFile = (name: string): boolean => /\.csproj$/i.test(name);

/** The folder of the project that a folder belongs to: the nearest with a .csproj file, from it upwards. */
export async function findProjectAround(folder: string): Promise<string | undefined> {
  if ((await namesIn(folder)).some(isProjectFile)) return folder;
  return dirname(folder) === folder ? undefined : findProjectAround(dirname(folder));
}

/** The projects whose files are directly in a folder. */
export async function readProjectsIn(folder: string): Promise<Project[]> {
  const names = (await namesIn(folder)).filter(isProjectFile).sort();
  return Promise.all(names.map((name) => readProject(join(folder, name))));
}

/** A project, and all that it references, at any depth. `note` hears of those that cannot be read. */
export async function withReferences(first: Project, note: (message: string) => void): Promise<Project[]> {
  const projects = [first];
  // The loop also reaches the projects that it adds.
  for (const { name, references, fault } of projects) {
    if (fault) note(`${fault} Its references and packages are not known.`);
    for (const reference of references) {
      const file = await findInAnyCase(reference);
      if (!file) {
        note(
          `${name} references ${basename(reference)}, which was not found. Its views and its C# are left out. Check out the whole solution.`,
        );
        continue;
      }
      const project = await readProject(file);
      if (!projects.some(({ folder }) => folder === project.folder)) projects.push(project);
    }
  }
  return projects;
}

/** Whether a project compiles a C# file under its folder. */
export const isCompiledIn = ({ folder, removed }: Project, file: string): boolean =>
  !removed.some((pattern) => pattern.test(wayTo(folder, file)));

/** A pattern of MSBuild, such as `Old/**`. */
function toRegExp(pattern: string): RegExp {
  const wildcards: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
  const source = pattern.replace(/\*\*\/?|\W/g, (part) => wildcards[part] ?? `\\${part}`);
  return new RegExp(`^${source}$`, 'i');
}

async function readProject(file: string): Promise<Project> {
  const folder = await realpath(dirname(file));
  const name = basename(file).replace(/\.\w+$/, '');
  let fault: string | undefined;
  const own = await readElements(file).catch((error: unknown) => {
    fault = messageOf(error);
    return [];
  });
  const properties = new Map([
    ['msbuildprojectname', name],
    ['msbuildprojectdirectory', folder],
    ['projectdir', `${folder}/`],
    ['assemblyname', name],
  ]);
  const valueOf = (key: string): string | undefined =>
    properties.get(key) ?? (key === 'packageid' ? properties.get('assemblyname') : undefined);
  const expand = (text: string): string =>
    text
      .replace(/\$\((\w+)\)/g, (whole, key: string) => valueOf(key.toLowerCase()) ?? whole)
      .replaceAll('\\', '/');

  const elements: XmlElement[] = [];
  for (const [place, found] of [await readNearest(folder, 'Directory.Build.props'), [folder, own] as const]) {
    properties.set('msbuildthisfiledirectory', `${place}/`);
    for (const element of found.filter(({ parent }) => (parent as XmlElement).name === 'PropertyGroup'))
      properties.set(element.name.toLowerCase(), expand(element.text.trim()));
    elements.push(...found);
  }
  const items = (type: string, key = 'Include', among = elements): string[] =>
    among
      .filter((element) => element.name === type)
      .flatMap(({ attributes }) => expand(attributes[key] ?? '').split(';'))
      .map((item) => item.trim())
      .filter(Boolean);

  const sdk = [...items('Project', 'Sdk'), ...items('Sdk', 'Name'), ...items('Import', 'Sdk')].join();
  const packageId = valueOf('packageid')!;
  const basePath = valueOf('staticwebassetbasepath') || `_content/${packageId}`;
  const oldPackages = await readElements(join(folder, 'packages.config')).catch(() => []);
  const [, central] = await readNearest(folder, 'Directory.Packages.props');
  const isOn = (key: string): boolean => /^(enable|true|annotations)$/i.test(valueOf(key) ?? '');
  return {
    folder,
    name,
    kind: toKind(sdk, valueOf('projecttypeguids') ?? '', valueOf('outputtype') ?? ''),
    packageId,
    basePath: `/${basePath}/`.replace(/\/(\.?\/)+/g, '/'),
    packages: [...items('PackageReference'), ...items('package', 'id', oldPackages)],
    references: items('ProjectReference').map((path) => resolve(folder, path)),
    removed: items('Compile', 'Remove').map(toRegExp),
    build: {
      assemblyName: valueOf('assemblyname')!,
      rootNamespace: valueOf('rootnamespace') ?? name,
      hasWebSdk: /Sdk\.Web\b/i.test(sdk),
      hasImplicitUsings: isOn('implicitusings'),
      isNullable: isOn('nullable'),
      usings: elements.filter(({ name }) => name === 'Using').map(({ attributes }) => attributes),
      resources: items('EmbeddedResource'),
      versions: listVersions(elements, central, expand),
    },
    fault,
  };
}

function listVersions(
  own: readonly XmlElement[],
  central: readonly XmlElement[],
  expand: (text: string) => string,
): Map<string, string> {
  const versionIn = (element: XmlElement | undefined): string | undefined =>
    element?.attributes.VersionOverride ??
    element?.attributes.Version ??
    element?.children.find((child): child is XmlElement => (child as XmlElement).name === 'Version')?.text;
  const versions = new Map<string, string>();
  for (const reference of own.filter(({ name }) => name === 'PackageReference')) {
    const id = reference.attributes.Include ?? '';
    const shared = central.find(({ attributes }) => sameText(attributes.Include ?? '', id));
    const version = versionIn(reference) ?? versionIn(shared);
    if (id && version) versions.set(id, expand(version.trim()));
  }
  return versions;
}

function toKind(sdk: string, typeGuids: string, outputType: string): Project['kind'] {
  if (WEB_APPLICATION.test(typeGuids) || /SystemWeb/i.test(sdk)) return 'classic-web';
  if (/Sdk\.Web\b/i.test(sdk)) return /^library$/i.test(outputType) ? 'razor' : 'web';
  return /Sdk\.(Razor|StaticWebAssets)\b/i.test(sdk) ? 'razor' : 'library';
}

/** The nearest file of a name, from a folder upwards, as MSBuild finds its shared settings. Gives its folder too. */
async function readNearest(folder: string, name: string): Promise<readonly [string, XmlElement[]]> {
  const elements = await readElements(join(folder, name)).catch(() => undefined);
  if (elements || dirname(folder) === folder) return [folder, elements ?? []];
  return readNearest(dirname(folder), name);
}

/** Every element of an XML file, in order. */
async function readElements(file: string): Promise<XmlElement[]> {
  const flatten = (element: XmlElement): XmlElement[] => [
    element,
    ...element.children.filter((child) => child instanceof XmlElement).flatMap(flatten),
  ];
  try {
    return flatten(parseXml(decodeLegacyText(await readFile(file), file).text.trimStart()).root!);
  } catch (cause) {
    throw new InputError(`${basename(file)} could not be read: ${messageOf(cause).split('\n')[0]}.`, {
      cause,
    });
  }
}
