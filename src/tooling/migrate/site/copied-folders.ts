import { basename, join } from 'node:path';
import { findInAnyCase, isManifest } from '../../read/find-files.js';
import { isInside } from '../../read/input-folder.js';
import { sameText } from '../../read/letter-case.js';
import { readText } from '../../read/text.js';
import { wayTo } from './disk.js';
import type { FolderPlace } from './folder-places.js';
import type { ProjectContents } from './site-projects.js';

const PLUGIN_URL = /App_Plugins[\\/]+([^\\/"'`\r\n{}$]+)[\\/]+([^"'`?#<>)\r\n]+\.(?:html?|js|css))\b/gi;

/** The paths that some texts name in one folder of `App_Plugins`, in lower case. */
interface Named {
  readonly name: string;
  readonly paths: Set<string>;
}

/** A folder that may be the one which some URLs mean. */
interface Candidate {
  readonly folder: string;
  /** How many of the URLs it has files for. */
  readonly count: number;
}

/**
 * Finds the folders that a build step copies into `App_Plugins`, by the URLs that resolve in them: those in a
 * package.manifest of their own, or else those in `texts`, which are the site's C# and its data types' views.
 */
export async function findCopiedFolders(
  projects: readonly ProjectContents[],
  known: readonly FolderPlace[],
  texts: readonly string[],
  note: (message: string) => void,
): Promise<FolderPlace[]> {
  const root = projects[0]!.folder;
  const files = projects
    .flatMap(({ folder, files }) => files.map((file) => join(folder, file)))
    .filter((file) => !/\.cs$/i.test(file) && !known.some(({ folder }) => isInside(file, folder)));
  // A whole project is not a plugin's folder, and copying it would publish too much.
  const isProject = (folder: string): boolean => projects.some((project) => isInside(project.folder, folder));
  const candidatesFor = ({ paths }: Named): Candidate[] =>
    countMatches(files, paths).filter(({ folder }) => !isProject(folder));

  const places: FolderPlace[] = [];
  function choose(name: string, candidates: readonly Candidate[]): void {
    const most = candidates.filter(({ count }) => candidates.every((other) => other.count <= count));
    const named = most.filter(({ folder }) => sameText(basename(folder), name));
    const [best, ...others] = named.length > 0 ? named : most;
    if (others.length > 0) {
      const choices = [best!, ...others].map(({ folder }) => wayTo(root, folder)).join(' or ');
      note(
        `App_Plugins/${name} may be copied from ${choices}. Neither was read. Build the site, so that it has the copy.`,
      );
    } else if (best)
      places.push({ name, folder: best.folder, subfolder: '', isInWebRoot: false, isSource: true });
  }

  const manifests = files.filter((file) => isManifest(basename(file)));
  const manifestTexts = await Promise.all(manifests.map((file) => readText(file).catch(() => '')));
  for (const named of listNamed(manifestTexts)) {
    const isThere = known.some(({ name }) => sameText(name, named.name));
    const own = manifests.filter((_, index) =>
      listNamed([manifestTexts[index]!]).some(({ name }) => sameText(name, named.name)),
    );
    // Beside the folder that the site serves, another in the same project is a backup or a bundler's input.
    const isLibrary = (folder: string): boolean =>
      projects.slice(1).some((project) => isInside(folder, project.folder));
    choose(
      named.name,
      candidatesFor(named).filter(
        ({ folder }) => own.some((file) => isInside(file, folder)) && (!isThere || isLibrary(folder)),
      ),
    );
  }

  for (const { name, paths } of listNamed(texts)) {
    const present = [...known, ...places].filter((place) => sameText(place.name, name));
    const missing = new Set<string>();
    for (const path of paths) {
      const found = await Promise.all(present.map(({ folder }) => findInAnyCase(join(folder, path))));
      if (!found.some(Boolean)) missing.add(path);
    }
    // One file with a common name proves little, so the folder has the name too, or else most of several files.
    const isLikely = ({ folder, count }: Candidate): boolean =>
      sameText(basename(folder), name) ||
      (present.length === 0 && count > missing.size / 2 && (count > 1 || !isInside(folder, root)));
    choose(name, candidatesFor({ name, paths: missing }).filter(isLikely));
  }

  for (const file of manifests.filter((file) => !places.some(({ folder }) => isInside(file, folder))))
    note(
      `${wayTo(root, file)} was not read, as it is not in a folder that the site is seen to have in App_Plugins.`,
    );
  return places;
}

function listNamed(texts: readonly string[]): Named[] {
  const byName = new Map<string, Named>();
  for (const [, name, path] of texts.flatMap((text) => [...text.matchAll(PLUGIN_URL)])) {
    const named = byName.get(name!.toLowerCase()) ?? { name: name!, paths: new Set() };
    named.paths.add(path!.toLowerCase().replace(/[\\/]+/g, '/'));
    byName.set(name!.toLowerCase(), named);
  }
  return [...byName.values()];
}

function countMatches(files: readonly string[], paths: ReadonlySet<string>): Candidate[] {
  const counts = new Map<string, number>();
  for (const file of files) {
    const spelt = file.toLowerCase().replaceAll('\\', '/');
    for (const path of [...paths].filter((path) => spelt.endsWith(`/${path}`))) {
      const folder = file.slice(0, -path.length - 1);
      counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
  }
  return [...counts].map(([folder, count]) => ({ folder, count }));
}
