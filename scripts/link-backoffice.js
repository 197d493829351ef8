// Gives the polls example the Umbraco 17 that the preview installs. As a dependency here, its peers would clash with ours.
import { mkdir, readlink, rm, symlink } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { backofficePackageFolder } from '../dist/tooling/preview/modern/install.js';

export async function linkBackoffice(project) {
  const link = resolve(project, 'node_modules/@umbraco-cms/backoffice');
  const target = await backofficePackageFolder(17, console.log);
  const current = await readlink(link).catch(() => undefined);
  // Another process may be building the same project, through this link or while making it.
  if (current && resolve(current) === target) return;
  if (current) await rm(link, { force: true });
  await mkdir(dirname(link), { recursive: true });
  await symlink(target, link, 'junction').catch((error) => {
    if (error.code !== 'EEXIST') throw error;
  });
}

if (process.argv[1] === import.meta.filename) await linkBackoffice('examples/polls');
