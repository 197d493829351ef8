import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { isProjectFile } from '../../migrate/site/project.js';
import { InputError } from '../../read/input-error.js';
import { cacheFolderFor } from '../cache-folder.js';
import { buildOnce } from '../modern/build-once.js';
import { SITE_TEMPLATE, toLiteral } from './msbuild.js';
import { dotnetEnvironment } from './sdk.js';

type Log = (message: string) => void;

const PROGRESS_INTERVAL = 10_000;
const MOST_ERRORS = 100;

/** A site that is ready to run. */
export interface BuiltSite {
  /** The path of the assembly that `dotnet` starts. */
  readonly program: string;
  /** The path of its appsettings.json. */
  readonly settings: string;
}

/** Writes the site into the cache and builds it, with the given C# projects. Each set of projects has its own. */
export async function buildSite(projects: readonly string[], log: Log): Promise<BuiltSite> {
  const files = await siteFiles(await Promise.all(projects.map(requireProject)));
  const folder = cacheFolderFor('server', files);
  await buildOnce(folder, async (draft) => {
    for (const [name, text] of files) await writeFile(join(draft, name), text);
  }).catch((cause: NodeJS.ErrnoException) => {
    throw new InputError(
      `${folder} could not be written (${cause.code}). Set UMBRACO_LIT_BRIDGE_CACHE to a folder that you can write to.`,
    );
  });

  const builtMark = join(folder, 'built');
  const isFirst = !existsSync(builtMark);
  if (isFirst) log(`Building an Umbraco 18 site in ${folder}. The first time, NuGet downloads its packages.`);
  else if (projects.length > 0) log('Building the C# projects.');
  if (isFirst || projects.length > 0) await compile(folder, log);
  await writeFile(builtMark, '');
  return {
    program: join(folder, 'bin/Debug/net10.0/UmbracoLitBridge.Preview.dll'),
    settings: join(folder, 'appsettings.json'),
  };
}

async function requireProject(given: string): Promise<string> {
  const project = resolve(given);
  const found = await stat(project).catch(() => undefined);
  if (found?.isFile() && isProjectFile(project)) return project;
  throw new InputError(`${project} is not a C# project. Give --csproj the path of a .csproj file.`);
}

async function siteFiles(projects: readonly string[]): Promise<[name: string, text: string][]> {
  const files: [string, string][] = [];
  for (const entry of await readdir(SITE_TEMPLATE, { withFileTypes: true })) {
    if (entry.isFile()) files.push([entry.name, await readFile(join(SITE_TEMPLATE, entry.name), 'utf8')]);
  }
  const references = projects.map((project) => `<ProjectReference Include="${toLiteral(project)}" />`);
  return [...files, ['Plugins.props', `<Project><ItemGroup>${references.join('')}</ItemGroup></Project>\n`]];
}

async function compile(folder: string, log: Log): Promise<void> {
  const build = spawn('dotnet', ['build', 'Site.csproj', '--disable-build-servers', '--tl:off'], {
    cwd: folder,
    env: dotnetEnvironment(),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = (): void => void build.kill();
  process.once('exit', stop);

  const lines = new Set<string>();
  createInterface(build.stdout).on('line', (line) => {
    // MSBuild ends each message with its project, and C# guesses at a cause that is rarely the one here.
    lines.add(line.trim().replace(/( \(are you missing [^)]*\))? \[[^\]]*\.csproj[^\]]*\]$/, ''));
    if (/^\s*(Restored |\S+ -> )/.test(line)) log(line.replace(/^(\s*)(\S+) -> .*/, '$1Compiled $2'));
  });
  const started = Date.now();
  const progress = setInterval(
    () => log(`  Still building (${Math.round((Date.now() - started) / 1000)} s)`),
    PROGRESS_INTERVAL,
  );
  const [code] = (await once(build, 'close').finally(() => {
    clearInterval(progress);
    process.off('exit', stop);
  })) as [number | null];
  for (const line of lines) if (/\bwarning LITBRIDGE\d/.test(line)) log(line);
  if (code !== 0) throw new InputError(describeFailure([...lines]));
}

function describeFailure(lines: readonly string[]): string {
  const errors = lines.filter((line) => /\berror\b.*:/.test(line));
  const advice = errors.some((line) => /\bNU1\d{3}\b/.test(line))
    ? 'NuGet could not restore a package. Check that "dotnet restore" can reach a feed that has it.'
    : 'It must compile for Umbraco 18 on .NET 10. "scan" names the successor of each API that is gone.';
  return [
    'The C# did not build:',
    ...(errors.length > 0 ? errors.slice(0, MOST_ERRORS) : lines).map((line) => `  ${line}`),
    ...(errors.length > MOST_ERRORS ? [`  And ${errors.length - MOST_ERRORS} more.`] : []),
    advice,
    'With --source, --leave-out <path or package> skips what the backoffice does not need.',
  ].join('\n');
}
