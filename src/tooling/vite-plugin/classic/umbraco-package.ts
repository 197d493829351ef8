import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { normalizePath } from 'vite';
import { InputError } from '../../read/input-error.js';
import { SUPPORTED_MAJOR } from './umbraco-modules.js';

/** The name of Umbraco's npm package. */
export const BACKOFFICE = '@umbraco-cms/backoffice';

/** The author's copy of Umbraco's npm package. */
export interface UmbracoPackage {
  readonly folder: string;
  readonly version: string;
  /** Each module's file, by its name after the package's. */
  readonly files: ReadonlyMap<string, string>;
}

/** Umbraco's npm package, of any version, as a project's root finds it. */
export function findInstalledUmbraco(root: string): UmbracoPackage | undefined {
  // The package does not export its package.json, so it cannot simply be resolved.
  for (const modules of createRequire(join(root, 'package.json')).resolve.paths(BACKOFFICE) ?? []) {
    const found = readPackage(join(modules, BACKOFFICE));
    if (!found) continue;
    const { folder, version, exports = {} } = found;
    const files = Object.entries(exports).flatMap(([name, file]): [string, string][] =>
      typeof file === 'string' ? [[name.slice('./'.length), normalizePath(join(folder, file))]] : [],
    );
    return { folder, version, files: new Map(files) };
  }
  return undefined;
}

/** Finds the package that can be bundled for 8-13. A missing or wrong version is an `InputError`. */
export function findUmbracoPackage(root: string): UmbracoPackage {
  const fix = `Run "npm install --save-dev ${BACKOFFICE}@${SUPPORTED_MAJOR}".`;
  const found = findInstalledUmbraco(root);
  if (!found) {
    throw new InputError(
      `The plugin imports ${BACKOFFICE}, which must be installed to be bundled for Umbraco 8-13. ${fix}`,
    );
  }
  if (Number.parseInt(found.version) !== SUPPORTED_MAJOR) {
    throw new InputError(
      `${BACKOFFICE} is at ${found.version}, and only ${SUPPORTED_MAJOR}.x can be bundled for Umbraco 8-13. ${fix} What is built still runs on later versions.`,
    );
  }
  return found;
}

function readPackage(
  folder: string,
): { folder: string; version: string; exports?: Record<string, unknown> } | undefined {
  try {
    return {
      ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
      folder: normalizePath(realpathSync(folder)),
    };
  } catch {
    return undefined;
  }
}
