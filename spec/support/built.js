import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { umbracoPlugin } from '../../dist/vite.js';
import { linkBackoffice } from '../../scripts/link-backoffice.js';

// Vite would take its first call, which may only be to read a module, for a development server's.
process.env.NODE_ENV = 'production';

export const REPOSITORY = resolve(import.meta.dirname, '../..');

/** A folder that lasts one run. It is in the repository, so that what is built there finds the package and Lit. */
export function scratchFolder() {
  mkdirSync(join(REPOSITORY, '.build'), { recursive: true });
  const folder = mkdtempSync(join(REPOSITORY, '.build', 'spec-'));
  process.setMaxListeners(0).on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const builds = new Map();

/** Builds a project of the repository once per run, and gives its folder in App_Plugins. */
export function builtPlugin(project, { withBackoffice = false } = {}) {
  if (!builds.has(project)) builds.set(project, buildPlugin(resolve(REPOSITORY, project), withBackoffice));
  return builds.get(project);
}

async function buildPlugin(root, withBackoffice) {
  if (withBackoffice) await linkBackoffice(root);
  const outDir = scratchFolder();
  const hasConfig = readdirSync(root).includes('vite.config.ts');
  await build({
    root,
    logLevel: 'error',
    build: { outDir },
    ...(!hasConfig && { configFile: false, plugins: [umbracoPlugin()] }),
  });
  return join(outDir, 'App_Plugins', readdirSync(join(outDir, 'App_Plugins'))[0]);
}
