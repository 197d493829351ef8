import { basename } from 'node:path';
import { Declarations } from '../../model/declarations.js';
import { sameText } from '../../read/letter-case.js';
import { readSiteSchema } from '../../read/schema/read-schema.js';
import { isFolderName } from '../../vite-plugin/source-package.js';
import { locateAssets } from '../assets.js';
import { addCSharp } from '../csharp/registrations.js';
import { type PluginFlags, VIEW_FLAGS } from '../from-flags.js';
import type { OldPlugin } from '../old-plugin.js';
import { PluginTexts } from '../plugin-texts.js';
import { listDeclaredUrls, translatePlugin } from '../translate-plugin.js';
import { noteMissingStylesheets } from './block-stylesheets.js';
import { findCopiedFolders } from './copied-folders.js';
import { addCSharpAssets } from './csharp-assets.js';
import type { FoundSite } from './find-site.js';
import { findFolderPlaces } from './folder-places.js';
import { inLoadingOrder, inReadingOrder } from './loading-order.js';
import type { OldSite, SiteFolder } from './old-site.js';
import { addOutsideFiles, addUserLanguages } from './outside-files.js';
import { readSiteCSharp } from './site-csharp.js';
import { openSiteFolders } from './site-folders.js';
import { noteUnloaded } from './site-notes.js';
import { SitePaths } from './site-paths.js';
import { readSiteProjects } from './site-projects.js';

/** Reads a site as one plugin, since its folders share one injector on Umbraco 8-13. */
export async function readSite(found: FoundSite, flags: PluginFlags): Promise<OldPlugin> {
  const { given, root } = found;
  const declared = new Declarations();
  const note = declared.note.bind(declared);
  const projects = await readSiteProjects(found, note);
  const schema = await readSiteSchema(root, note);
  const source = await readSiteCSharp(projects, flags.source ?? [], declared);
  const code = source.roots.map(({ text }) => text);
  const blockViews = schema.dataTypes.flatMap(({ blocks }) => blocks.flatMap(({ view }) => view ?? []));

  const places = await findFolderPlaces(projects);
  places.push(...(await findCopiedFolders(projects, places, [...blockViews, ...code], note)));
  const evidence = {
    packages: projects.flatMap(({ project }) => project?.packages ?? []),
    ownNames: projects.flatMap(({ project }) => (project ? [project.name, project.packageId] : [])),
    code,
  };
  const { folders, input } = await openSiteFolders(root, places, evidence, flags, note);
  const paths = new SitePaths(input, folders);
  const texts = new PluginTexts(input, declared);
  await addUserLanguages({ input, paths, texts });
  for (const file of inReadingOrder(input.files, folders)) await texts.read(file);
  addCSharp(declared, [source]);
  addCSharpAssets(declared, source);

  const mounts = projects.flatMap(({ mount }) => mount ?? []);
  const { appPlugins } = projects[0]!;
  const looseFiles = appPlugins ? [{ url: '/App_Plugins/', folder: appPlugins }] : [];
  const urls = [...listDeclaredUrls(declared), ...blockViews, ...listFlagFiles(flags)];
  await addOutsideFiles({ input, paths, texts }, [...mounts, ...looseFiles], urls);

  const site: OldSite = {
    root,
    webRoots: mounts.filter(({ url }) => url === '/').map(({ folder }) => folder),
    mounts,
    folders,
    inputs: [given, ...projects.map(({ folder }) => folder)],
  };
  const parts = { name: chooseName(found, folders), input, paths, schema, declared };
  const plugin: OldPlugin = {
    ...parts,
    ...translatePlugin(parts, texts, flags),
    csharp: [source],
    texts: texts.all,
    scripts: locateAssets(declared, paths, 'javascript', inLoadingOrder(declared.scripts)),
    styles: locateAssets(declared, paths, 'css', inLoadingOrder(declared.styles)),
    site,
  };
  noteUnloaded(plugin);
  await noteMissingStylesheets(plugin, mounts);
  return plugin;
}

const listFlagFiles = (flags: PluginFlags): string[] =>
  [...VIEW_FLAGS.map(({ flag }) => flag.name), 'script', 'style']
    .flatMap((name) => flags[name] ?? [])
    .map((value) => value.replace(/,\s*\w+=.*/s, ''));

/** The project's name, made fit for a folder in `App_Plugins` that the site does not have yet. */
function chooseName({ root, project }: FoundSite, folders: readonly SiteFolder[]): string {
  const own = (project?.name ?? basename(root)).replace(/[^\p{L}\d_.-]/gu, '');
  const base = isFolderName(own) && !/^(App_Plugins|wwwroot)$/i.test(own) ? own : 'Site';
  let name = base;
  for (let count = 1; folders.some((folder) => sameText(folder.name, name)); count++)
    name = `${base}.Backoffice${count > 1 ? count : ''}`;
  return name;
}
