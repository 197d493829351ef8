import { findEntryFault } from '../../read/classic-faults.js';
import { Fields } from '../../read/fields.js';
import { findPackageManifests } from '../../read/find-files.js';
import { InputError } from '../../read/input-error.js';
import { readJson } from '../../read/json.js';
import { readPackageManifest, type PackageManifest } from '../../read/package-manifest.js';
import type { BackofficeOptions } from '../backoffice.js';

const BUNDLE_ORDER = ['Default', 'Independent', 'None'];

/** Everything that the plugins' manifests declare, with paths resolved against the site. */
export type SiteManifest = Pick<
  PackageManifest,
  'javascript' | 'css' | 'dashboards' | 'sections' | 'contentApps' | 'propertyEditors'
>;

/** Reads and joins every package.manifest of the plugins, as one version of Umbraco would. */
export async function readDeclarations(
  { plugins, sitePath, log }: BackofficeOptions,
  major: number,
): Promise<SiteManifest> {
  const files = await readEach(plugins, findPackageManifests, log);
  const manifests = await readEach(files.flat(), (file) => readAndCheck(file, log), log);

  // Umbraco 8 has no bundle options.
  const rank = ({ bundleOptions }: PackageManifest): number => BUNDLE_ORDER.indexOf(bundleOptions);
  const bundles = major === 8 ? manifests : manifests.toSorted((a, b) => rank(a) - rank(b));

  const toUrl = (path: string): string => (/^\/(?!\/)/.test(path) ? sitePath + path : path);
  const withUrl = <T extends { view: string }>(item: T): T => ({ ...item, view: toUrl(item.view) });
  return {
    javascript: [...new Set(bundles.flatMap(({ javascript }) => javascript))].map(toUrl),
    css: [...new Set(bundles.flatMap(({ css }) => css))].map(toUrl),
    dashboards: manifests.flatMap(({ dashboards }) => dashboards.map(withUrl)),
    sections: manifests.flatMap(({ sections }) => sections),
    contentApps: manifests.flatMap(({ contentApps }) => contentApps.map(withUrl)),
    propertyEditors: manifests
      .flatMap(({ propertyEditors, editorsInCSharp }) => [...propertyEditors, ...editorsInCSharp])
      .map((propertyEditor) => ({ ...propertyEditor, editor: withUrl(propertyEditor.editor) })),
  };
}

/** Umbraco ignores a whole manifest for one entry that it cannot read. It reads `show` rules only for an item. */
async function readAndCheck(file: string, log: BackofficeOptions['log']): Promise<PackageManifest> {
  const manifest = await readPackageManifest(file);
  const fields = new Fields(await readJson(file), file);
  for (const list of ['sections', 'dashboards', 'contentApps', 'propertyEditors'] as const) {
    for (const [index, { source }] of fields.objects(list).entries()) {
      const given = Object.entries(source).filter(([key, value]) => !/^show$/i.test(key) && value !== null);
      const fault = findEntryFault(list, Object.fromEntries(given), `${list}[${index}]`);
      if (fault) log(`${file}: ${fault}. A real Umbraco ignores the whole file.`);
    }
  }
  return manifest;
}

/** Reads several paths. As in Umbraco, a faulty one is logged and the rest carry on. */
export async function readEach<T>(
  paths: readonly string[],
  read: (path: string) => Promise<T>,
  log: BackofficeOptions['log'],
): Promise<T[]> {
  const results: T[] = [];
  for (const path of paths) {
    try {
      results.push(await read(path));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      log(`Skipped: ${error.message}`);
    }
  }
  return results;
}
