import { realpath } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import {
  findProjectAround,
  isCompiledIn,
  type Project,
  readProjectsIn,
  withReferences,
} from '../../migrate/site/project.js';
import { CSHARP_FILE, CSharpSource, openSourceFolder } from '../../read/csharp/source.js';
import { InputError } from '../../read/input-error.js';
import { InputFolder, isInside } from '../../read/input-folder.js';
import { sameText } from '../../read/letter-case.js';

/** The C# that `--source` compiles. Its paths are real ones. */
export interface SourceFiles {
  readonly files: readonly string[];
  /** What ModelsBuilder generated. These are not among `files`. */
  readonly models: readonly string[];
  /** The projects that the files belong to. */
  readonly projects: readonly Project[];
  /** The folders of the copies of the companion that they have. */
  readonly companions: readonly string[];
}

const MODEL_FILE = /^(?!umbraco\/Data\/).*\.generated\.cs$/i;

const isTests = ({ packages }: Project): boolean =>
  packages.some((id) => /^(Microsoft\.NET\.Test\.Sdk|xunit|nunit)/i.test(id));

/**
 * Finds the C# under some folders, and that of the projects which they reference. It leaves out tests, what starts a
 * site, and the paths in `leftOut`, each from the current folder or from one of `folders`.
 */
export async function findSourceFiles(
  folders: readonly string[],
  leftOut: readonly string[],
  log: (message: string) => void,
): Promise<SourceFiles> {
  const found = await listFiles(folders, log);

  const unwanted = new Set<string>();
  for (const given of leftOut) {
    const places = await Promise.all(
      ['.', ...folders].map((from) => realpath(resolve(from, given)).catch(() => [])),
    );
    const files = [...found.keys()].filter((file) => places.flat().some((place) => isInside(file, place)));
    const isPackage = [...found.values()].some((project) =>
      project?.packages.some((id) => sameText(id, given)),
    );
    if (files.length === 0 && !isPackage)
      throw new InputError(
        `--leave-out: --source has no C# at "${given}", and no such package. Give a path from its folder.`,
      );
    files.forEach((file) => unwanted.add(file));
  }

  const input = InputFolder.gather(resolve('.'));
  const models: string[] = [];
  for (const [file, project] of found) {
    if (unwanted.has(file) || (project && (isTests(project) || !isCompiledIn(project, file)))) continue;
    if (CSHARP_FILE.test(file)) await input.add(file, file);
    else models.push(file);
  }
  const source = await CSharpSource.read(input, () => {});
  const starters = findStarters(source);
  if (starters.length > 0)
    log(
      `Left out, as the preview starts the site itself: ${starters.join(', ')}. A service that is registered there needs a composer.`,
    );
  const files = input.files.filter(
    (file) => !starters.includes(file) && !source.companionFiles.includes(file),
  );
  return {
    files,
    models,
    projects: [...new Set(files.flatMap((file) => found.get(file) ?? []))],
    companions: [...new Set(source.companionFiles.map((file) => dirname(file)))],
  };
}

/** The C# under some folders and under the projects that they reference, each file with its project. */
async function listFiles(
  folders: readonly string[],
  log: (message: string) => void,
): Promise<Map<string, Project | undefined>> {
  const roots = new Set<string>();
  for (const folder of folders) {
    const { root } = await openSourceFolder(folder);
    const [project] = await readProjectsIn(root);
    roots.add(root);
    for (const referenced of project ? await withReferences(project, log) : []) roots.add(referenced.folder);
  }
  const projects = new Map<string | undefined, Project | undefined>();
  const found = new Map<string, Project | undefined>();
  for (const root of roots) {
    for (const path of (await InputFolder.open(root, /\.cs$/i)).files) {
      if (!CSHARP_FILE.test(path) && !MODEL_FILE.test(path)) continue;
      const place = await findProjectAround(dirname(join(root, path)));
      if (place && !projects.has(place)) projects.set(place, (await readProjectsIn(place))[0]);
      found.set(join(root, path), projects.get(place));
    }
  }
  return found;
}

/** The files of a site's own start: its top-level statements, or its Program and Startup. */
function findStarters(source: CSharpSource): string[] {
  const nodes = [
    ...source.roots.filter(
      (root) => !root.hasError && root.children.some((node) => node?.type === 'global_statement'),
    ),
    ...source.classes
      .filter(({ name, members }) => members.has('Main') || (name === 'Startup' && members.has('Configure')))
      .map(({ node }) => node),
  ];
  return [...new Set(nodes.map((node) => source.diskPathOf(node)))];
}
