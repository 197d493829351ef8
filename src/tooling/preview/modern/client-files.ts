import path from 'node:path';
import { readJson } from '../../read/json.js';
import type { BackofficeOptions } from '../backoffice.js';
import { fileResponse, pathUnder, serveFile } from '../static-files.js';
import { BUNDLE_FOLDER, MODULE_INDEX, PACKAGE_FOLDER } from './bundle.js';
import { backofficeVersion, installBackoffice } from './install.js';
import { SERVER_STYLES } from './server-styles.js';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30"><circle cx="15" cy="15" r="14" fill="#fff"/></svg>';

/** Umbraco's logos come with the server, not with the npm package. */
export const placeholderLogo = (): Response => fileResponse(LOGO, '.svg');

function standInFor(file: string): Response | undefined {
  if (SERVER_STYLES.has(file)) return fileResponse(SERVER_STYLES.get(file)!, '.css');
  return /^assets\/.*logo.*\.svg$/.test(file) ? placeholderLogo() : undefined;
}

/** The backoffice's own scripts, styles and images. */
export interface ClientFiles {
  /** The import map's entries. */
  readonly imports: Readonly<Record<string, string>>;
  /** The address of UUI's theme. */
  readonly stylesheet: string;
  /** Gives the file at a URL's path, or `undefined` if it is not one of these. */
  serve(pathname: string): Promise<Response | undefined>;
}

/** Gives the files of a major's backoffice, which is installed first unless the cache has it. */
export async function loadClientFiles(
  major: number,
  { sitePath, log }: BackofficeOptions,
): Promise<ClientFiles> {
  const home = await installBackoffice(major, log);
  const bundle = path.join(home, BUNDLE_FOLDER);
  const sources = path.join(home, PACKAGE_FOLDER, 'dist-cms');
  const index = (await readJson(path.join(bundle, MODULE_INDEX))) as Record<string, string>;
  // The version is in the address because one port may serve another major tomorrow.
  const versioned = `${sitePath}/umbraco/backoffice/${backofficeVersion(major)}`;
  const mounts = [
    { prefix: `${versioned}/${BUNDLE_FOLDER}`, folder: bundle },
    // 16 and 17 look for this beside the bundle's folder.
    { prefix: `${versioned}/workers`, folder: path.join(sources, 'packages/core/auth/workers') },
    { prefix: `${versioned}/uui`, folder: path.join(home, 'node_modules/@umbraco-ui') },
    { prefix: `${sitePath}/umbraco/backoffice`, folder: sources },
    // The client hard-codes this path for images and themes, whatever the site's path.
    { prefix: '/umbraco/backoffice', folder: sources },
  ];

  return {
    imports: Object.fromEntries(
      Object.entries(index).map(([specifier, file]) => [specifier, `${versioned}/${BUNDLE_FOLDER}/${file}`]),
    ),
    stylesheet: `${versioned}/uui/${major >= 18 ? 'uui/dist/themes/light.css' : 'uui-css/dist/uui-css.css'}`,

    async serve(pathname: string): Promise<Response | undefined> {
      for (const { prefix, folder } of mounts) {
        const file = pathUnder(prefix, pathname);
        if (file === undefined) continue;
        const response = await serveFile(folder, file);
        if (prefix.startsWith(versioned))
          response?.headers.set('cache-control', 'max-age=31536000, immutable');
        return response ?? standInFor(file);
      }
      return undefined;
    },
  };
}
