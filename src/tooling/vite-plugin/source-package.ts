import { stat } from 'node:fs/promises';
import { dirname, relative, resolve } from 'node:path';
import type { SourceExtension } from '../model/source-extension.js';
import { findInAnyCase } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import { isInside } from '../read/input-folder.js';
import { isRecord, readJson } from '../read/json.js';
import { matchName, withCamelKeys } from '../read/letter-case.js';
import { findPackageFault } from '../read/package-faults.js';
import { findUnbuiltImport } from './import-map.js';
import { type LegacyAssets, readLegacyAssets } from './legacy-assets.js';
import { readExtension, type SourceContext } from './read-extension.js';
import { listSiblingFiles, type SiblingFiles } from './sibling-folders.js';

/** The author's umbraco-package.json, checked, with its source paths resolved. */
export interface SourcePackage {
  readonly file: string;
  readonly name: string;
  /** The plugin's folder in `App_Plugins`. */
  readonly folder: string;
  /** The top-level fields that go to Umbraco as they are. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly extensions: readonly SourceExtension[];
  /** Present when the plugin has AngularJS views. */
  readonly legacy: LegacyAssets | undefined;
  /** What `angular.folders` holds. */
  readonly siblings: SiblingFiles;
}

/** Where a project is. `manifest` and `folder` are the options of `umbracoPlugin`. */
export interface SourceLocation {
  readonly root: string;
  /** Vite's folder of files that are copied as they are, or empty. */
  readonly publicDir: string;
  readonly manifest?: string;
  readonly folder?: string;
}

/**
 * Reads and checks the author's umbraco-package.json. Each fault is an `InputError` that names its fix.
 * `expand` may put more extensions beside those that are listed.
 */
export async function readSourcePackage(
  location: SourceLocation,
  expand?: (listed: readonly SourceExtension[], context: SourceContext) => Promise<SourceExtension[]>,
): Promise<SourcePackage> {
  const wanted = resolve(location.root, location.manifest ?? 'umbraco-package.json');
  const file = await findInAnyCase(wanted);
  if (!file) {
    throw new InputError(`${wanted} does not exist. Create it, or name it with umbracoPlugin({ manifest }).`);
  }
  const fail = (problem: string): never => {
    throw new InputError(`${file}: ${problem}.`);
  };

  const json = await readJson(file);
  if (!isRecord(json)) return fail('the content must be an object with "name" and "extensions"');
  const { $schema, angular, extensions: listed, ...fields } = withCamelKeys(json);
  const { name } = fields;
  if (typeof name !== 'string' || !name.trim())
    return fail('"name" is missing. Give the plugin\'s name as text');
  if (!Array.isArray(listed)) return fail('"extensions" is missing. Give a list, between [ and ]');
  const folder = location.folder ?? toFolderName(name);
  if (!isFolderName(folder)) {
    fail(
      `"${folder}" cannot be a folder in App_Plugins. Use letters, digits, dots and dashes, here or in umbracoPlugin({ folder })`,
    );
  }
  const fault = findPackageFault({ ...fields, extensions: listed });
  if (fault) fail(`${fault}. As it is, it would stop the whole backoffice of Umbraco 14+`);
  const unbuilt = findUnbuiltImport(fields['importmap'], folder);
  if (unbuilt) fail(unbuilt);

  const locate = async (path: string): Promise<string | undefined> =>
    findInAnyCase(resolve(dirname(file), path.replaceAll('\\', '/')));
  const { folders } = isRecord(angular) ? withCamelKeys(angular) : {};
  const parent = typeof folders === 'string' ? await locate(folders) : undefined;
  if (
    folders !== undefined &&
    !(parent && (await stat(parent)).isDirectory() && !isInside(location.root, parent))
  )
    fail(
      '"angular.folders" must be the path of a folder that holds only folders for App_Plugins, such as "./plugins"',
    );
  const siblings = parent ? await listSiblingFiles(parent, folder) : new Map<string, string>();
  const toPublicPath = (found: string): string | undefined => {
    if (parent && isInside(found, parent)) {
      const sibling = `../${relative(parent, found).replaceAll('\\', '/')}`;
      return matchName([...siblings.keys()], sibling);
    }
    const path = relative(location.publicDir, found).replaceAll('\\', '/');
    return location.publicDir && !path.startsWith('../') ? path : undefined;
  };
  const context = { file, locate, toPublicPath };

  const declared: SourceExtension[] = [];
  for (const [index, entry] of listed.entries()) {
    const extension = await readExtension(entry, index, context);
    if (declared.some(({ alias }) => alias === extension.alias)) {
      fail(`two extensions have the alias "${extension.alias}". Give each its own`);
    }
    declared.push(extension);
  }
  const extensions = (await expand?.(declared, context)) ?? declared;
  const hasLegacy = angular !== undefined || extensions.some(({ view }) => view);
  const legacy = hasLegacy
    ? await readLegacyAssets(angular ?? {}, context, location.publicDir, siblings)
    : undefined;
  return { file, name, folder, fields, extensions, legacy, siblings };
}

/** The folder in `App_Plugins` for a plugin's name. */
export const toFolderName = (name: string): string => name.replace(/\s+/g, '');

/** Whether a name is safe as a folder in `App_Plugins`, and in the URLs under it. */
export const isFolderName = (name: string): boolean => /^[\p{L}\d_]([\p{L}\d_.-]*[\p{L}\d_])?$/u.test(name);
