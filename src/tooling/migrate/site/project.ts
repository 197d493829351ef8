import { readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { findInAnyCase } from '../../read/find-files.js';
import { InputError, messageOf } from '../../read/input-error.js';
import { decodeLegacyText } from '../../read/legacy-text.js';
import { namesIn } from './disk.js';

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
  readonly removed: readonly string[];
  /** Why its file could not be read. Then it is taken to name nothing. */
  readonly fault?: string;
}

const WEB_APPLICATION = /349c5851-65df-11da-9384-00065b846f21/i;

/** The projects whose files are directly in a folder. */
export async function readProjectsIn(folder: string): Promise<Project[]> {
  const names = (await namesIn(folder)).filter((name) => /\.csproj$/i.test(name)).sort();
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
  for (const [place, found] of [await readSharedProperties(folder), [folder, own] as const]) {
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
  return {
    folder,
    name,
    kind: toKind(sdk, valueOf('projecttypeguids') ?? '', valueOf('outputtype') ?? ''),
    packageId,
    basePath: `/${basePath}/`.replace(/\/(\.?\/)+/g, '/'),
    packages: [...items('PackageReference'), ...items('package', 'id', oldPackages)],
    references: items('ProjectReference').map((path) => resolve(folder, path)),
    removed: items('Compile', 'Remove'),
    fault,
  };
}

function toKind(sdk: string, typeGuids: string, outputType: string): Project['kind'] {
  if (WEB_APPLICATION.test(typeGuids) || /SystemWeb/i.test(sdk)) return 'classic-web';
  if (/Sdk\.Web\b/i.test(sdk)) return /^library$/i.test(outputType) ? 'razor' : 'web';
  return /Sdk\.(Razor|StaticWebAssets)\b/i.test(sdk) ? 'razor' : 'library';
}

/** The nearest Directory.Build.props, which MSBuild reads before the project, with its folder. */
async function readSharedProperties(folder: string): Promise<readonly [string, XmlElement[]]> {
  const elements = await readElements(join(folder, 'Directory.Build.props')).catch(() => undefined);
  if (elements || dirname(folder) === folder) return [folder, elements ?? []];
  return readSharedProperties(dirname(folder));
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
