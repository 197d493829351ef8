import { InputError } from '../../read/input-error.js';
import { InputFolder } from '../../read/input-folder.js';
import { matchName, sameText } from '../../read/letter-case.js';
import { BUILD_RECORD } from '../../vite-plugin/written-files.js';
import type { PluginFlags } from '../from-flags.js';
import { namesIn, wayTo } from './disk.js';
import { type FolderFlags, readFolderFlags } from './folder-flags.js';
import type { FolderPlace } from './folder-places.js';
import { compareAsWindows } from './loading-order.js';
import type { SiteFolder } from './old-site.js';
import { explainVendored, findNamesake, type PackageEvidence } from './vendored.js';

type Choice = Pick<SiteFolder, 'status' | 'reason'>;

/** A note names this many of the files that differ between two copies of a folder. */
const NAMED_DIFFERENCES = 5;

/** Decides which of a site's folders to wrap, and gathers their files as the site serves them. */
export async function openSiteFolders(
  root: string,
  allPlaces: readonly FolderPlace[],
  evidence: PackageEvidence,
  flags: PluginFlags,
  note: (message: string) => void,
): Promise<{ folders: SiteFolder[]; input: InputFolder }> {
  const names = allPlaces
    .filter((place) => place === allPlaces.find(({ name }) => sameText(name, place.name)))
    .sort((a, b) => Number(b.isInWebRoot) - Number(a.isInWebRoot) || compareAsWindows(a.name, b.name))
    .map(({ name }) => name);
  const chosen = readFolderFlags(flags, names);
  const input = InputFolder.gather(root, chosen.files);

  const folders: SiteFolder[] = [];
  for (const name of names) {
    const named = allPlaces.filter((place) => sameText(place.name, name));
    const places = named.filter((place) => place === named.find(({ folder }) => folder === place.folder));
    let choice = await choose(name, places, evidence, chosen);
    try {
      if (choice.status === 'wrapped') await addFolder(input, name, places, note);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cause = error.message.replace(/ Name a folder that holds.*/, '');
      choice = { status: 'excluded', reason: `It could not be read. ${cause}` };
      note(`App_Plugins/${name} is left out, with all that it declares. ${cause}`);
    }
    const namesake =
      choice.status === 'wrapped' && !chosen.included.has(name) && findNamesake(name, evidence);
    if (namesake)
      note(
        `App_Plugins/${name} is taken for the site's own. If it is the package ${namesake}, add --exclude ${name}.`,
      );
    folders.push({
      name,
      url: `/App_Plugins/${name}/`,
      ...choice,
      places,
    });
  }

  const unused = chosen.files.findUnused(input.files);
  if (unused !== undefined)
    throw new InputError(
      `--include: no folder that is wrapped has a file at "${unused}". Give a path such as Folder/file, and a private file's own name.`,
    );
  return { folders, input };
}

async function choose(
  name: string,
  places: readonly FolderPlace[],
  evidence: PackageEvidence,
  { included, excluded }: FolderFlags,
): Promise<Choice> {
  const exclude = (reason: string): Choice => ({ status: 'excluded', reason });
  if (excluded.has(name)) return exclude('--exclude names it.');
  if (places.some(({ leadsOut }) => leadsOut))
    return exclude(
      "It is a link that leads out of the site's projects. Put a copy of the folder in its place.",
    );
  if (included.has(name)) return { status: 'wrapped' };
  const reason = places.some(({ isSource }) => isSource) ? undefined : explainVendored(name, evidence);
  if (reason) return { status: 'vendored', reason };
  const files = (await Promise.all(places.map(({ folder }) => namesIn(folder)))).flat();
  if (files.includes(BUILD_RECORD))
    return exclude(
      'It is wrapped or built already. To wrap it again, name a copy of the site from before that.',
    );
  if (matchName(files, 'umbraco-package.json'))
    return exclude('It has an umbraco-package.json, so Umbraco 14+ load it as it is.');
  return { status: 'wrapped' };
}

/** The site looks for each file in every place in turn, so two copies of a folder add up. */
async function addFolder(
  input: InputFolder,
  name: string,
  places: readonly FolderPlace[],
  note: (message: string) => void,
): Promise<void> {
  // All are listed first, so that a folder which cannot be read adds nothing.
  const copies: [prefix: string, copy: InputFolder][] = [];
  for (const { folder, subfolder } of places) {
    const parts = [name, ...subfolder.split('/').filter(Boolean)];
    const included = parts.reduce((files, part) => files.under(part), input.included);
    copies.push([`${name}/${subfolder}`, await InputFolder.open(folder, undefined, included)]);
  }
  for (const [prefix, copy] of copies) {
    const served = new Map(copy.files.map((file) => [file, input.find(prefix + file)]));
    const different: string[] = [];
    for (const [file, first] of served) {
      if (!first) await input.add(prefix + file, copy.placeOf(file), prefix + copy.targetOf(file));
      else if ((await contentOf(input, first)) !== (await contentOf(copy, file))) different.push(first);
    }
    for (const [path, reason] of copy.skipped) input.skipped.set(prefix + path, reason);
    if (different.length === 0) continue;
    const more = different.length - NAMED_DIFFERENCES;
    note(
      `App_Plugins/${name} is also in ${wayTo(input.root, copy.root)}, where these differ: ${different.slice(0, NAMED_DIFFERENCES).join(', ')}${more > 0 ? ` and ${more} more` : ''}. Those in ${wayTo(input.root, places[0]!.folder)} are used, as the site serves them.`,
    );
  }
}

/** Git may have given two copies different line endings. */
const contentOf = (folder: InputFolder, file: string): Promise<string | undefined> =>
  folder.readBytes(file).then(
    (bytes) => bytes.toString('latin1').replaceAll('\r\n', '\n'),
    () => undefined,
  );
