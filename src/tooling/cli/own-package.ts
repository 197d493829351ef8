import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readJson } from '../read/json.js';

/** The folder that this package is installed in. */
export const ownFolder = resolve(fileURLToPath(new URL('../../..', import.meta.url)));

/** This package's package.json. */
export const ownPackage = createRequire(import.meta.url)('../../../package.json') as {
  name: string;
  version: string;
};

/** How a new project can get this very package: the way that the running copy was installed. */
export async function ownSpecifier(): Promise<string> {
  const toFile = (path: string): string => `file:${path.replaceAll('\\', '/')}`;
  if (basename(dirname(ownFolder)) !== 'node_modules') return toFile(ownFolder);
  const project = dirname(dirname(ownFolder));
  const json = await readJson(join(project, 'package.json')).catch(() => ({}));
  const { dependencies, devDependencies } = json as Record<string, Record<string, string> | undefined>;
  const specifier =
    dependencies?.[ownPackage.name] ?? devDependencies?.[ownPackage.name] ?? `^${ownPackage.version}`;
  return specifier.startsWith('file:')
    ? toFile(resolve(project, specifier.slice('file:'.length)))
    : specifier;
}
