import { InputError } from '../read/input-error.js';
import { isRecord } from '../read/json.js';
import { withCamelKeys } from '../read/letter-case.js';
import { type LegacyFiles, readLegacyFiles } from './legacy-files.js';
import type { SourceContext } from './read-extension.js';
import type { SiblingFiles } from './sibling-folders.js';

/** The manifest's `angular` field: what the plugin's AngularJS views need. */
export interface LegacyAssets extends LegacyFiles {
  /** Paths in the plugin's folder, in loading order. */
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
  /** What C# added to `Umbraco.Sys.ServerVariables` on 8-13. */
  readonly serverVariables: Readonly<Record<string, unknown>>;
  /** For endpoints that moved in 14+: the old start of a URL, and the new one. */
  readonly endpoints: Readonly<Record<string, string>>;
}

/** Checks the manifest's `angular` field, and adds what the files in the "public" folder say. */
export async function readLegacyAssets(
  field: unknown,
  context: SourceContext,
  publicDir: string,
  siblings: SiblingFiles,
): Promise<LegacyAssets> {
  const fail = (problem: string): never => {
    throw new InputError(`${context.file}, "angular": ${problem}.`);
  };
  if (!isRecord(field))
    return fail('it must be an object, such as { "scripts": ["./public/my.controller.js"] }');
  const { scripts = [], styles = [], serverVariables = {}, endpoints = {}, ...others } = withCamelKeys(field);
  for (const key of Object.keys(others).filter((key) => key !== 'folders'))
    fail(`"${key}" is unknown. Use scripts, styles, serverVariables, endpoints or folders`);
  if (!isRecord(serverVariables))
    return fail('"serverVariables" must be an object. Write it between { and }');
  if (!isRecord(endpoints) || Object.values(endpoints).some((url) => typeof url !== 'string')) {
    return fail('"endpoints" must map old URLs to new ones, such as { "backoffice/Shop/": "shop/api/v1/" }');
  }

  async function publicPaths(key: string, paths: unknown): Promise<string[]> {
    if (!Array.isArray(paths)) return fail(`"${key}" must be a list of paths. Write it between [ and ]`);
    const found: string[] = [];
    for (const path of paths.map(String)) {
      const file =
        (await context.locate(path)) ??
        fail(`"${path}" in "${key}" does not exist. Give a path from this file, into the "public" folder`);
      found.push(
        context.toPublicPath(file) ??
          fail(`"${path}" would not be copied to the site. Move it into the "public" folder`),
      );
    }
    return found;
  }
  return {
    ...(await readLegacyFiles(publicDir, siblings)),
    scripts: await publicPaths('scripts', scripts),
    styles: await publicPaths('styles', styles),
    serverVariables,
    endpoints: endpoints as Record<string, string>,
  };
}
