import { exec } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { InputError, messageOf } from '../../read/input-error.js';
import { cacheFolder } from '../cache-folder.js';
import { buildOnce } from './build-once.js';
import { BUNDLE_FOLDER, PACKAGE_FOLDER, PACKAGE_NAME, bundleBackoffice } from './bundle.js';

type Log = (message: string) => void;

const VERSIONS = new Map([
  [14, '14.3.1'],
  [15, '15.4.4'],
  [16, '16.5.1'],
  [17, '17.1.0'],
  [18, '18.3.2'],
]);

// Umbraco's libraries are peers and esbuild's binary is optional, so a user's npm settings must not drop either.
const INSTALL_COMMAND =
  'npm install --ignore-scripts --include=peer --include=optional --no-legacy-peer-deps --no-audit --no-fund --loglevel=error';

/** The release that the preview runs for a major version. */
export function backofficeVersion(major: number): string {
  const version = VERSIONS.get(major);
  if (version) return version;
  throw new InputError(
    `The preview has no Lit backoffice for Umbraco ${major}. Choose one of ${[...VERSIONS.keys()].join(', ')}.`,
  );
}

/** Installs and bundles a major's backoffice unless the cache has it, and gives its folder there. */
export async function installBackoffice(major: number, log: Log): Promise<string> {
  const home = await download(major, log);
  await buildOnce(path.join(home, BUNDLE_FOLDER), (draft) => {
    log(`Bundling the Umbraco ${backofficeVersion(major)} backoffice. This happens once.`);
    return bundleBackoffice(home, draft);
  });
  return home;
}

/** The folder of a major's npm package, which holds its sources and JSON schema. Installs it if need be. */
export async function backofficePackageFolder(major: number, log: Log = () => {}): Promise<string> {
  return path.join(await download(major, log), PACKAGE_FOLDER);
}

/** Each major gets a folder of its own, because their peer dependencies conflict. */
async function download(major: number, log: Log): Promise<string> {
  const version = backofficeVersion(major);
  const home = path.join(cacheFolder(), version);
  try {
    await buildOnce(home, async (draft) => {
      log(`Installing the Umbraco ${version} backoffice (about 270 MB) into ${home}. This happens once.`);
      const dependencies = { [PACKAGE_NAME]: version, esbuild: '^0.28.2' };
      await writeFile(path.join(draft, 'package.json'), JSON.stringify({ private: true, dependencies }));
      // Through a shell, because npm is a batch file on Windows.
      await promisify(exec)(INSTALL_COMMAND, { cwd: draft });
    });
  } catch (error) {
    throw new InputError(
      `Could not install ${PACKAGE_NAME}@${version} into ${home}. Check that npm can reach its registry, ` +
        `or set UMBRACO_LIT_BRIDGE_CACHE to a folder that you can write to.\n${messageOf(error).trim()}`,
    );
  }
  return home;
}
