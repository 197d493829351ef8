import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build, createLogger } from 'vite';
import { umbracoPlugin } from '../../../dist/vite.js';
import { scratchFolder } from '../../support/built.js';

export const ELEMENT = 'export default class extends HTMLElement {}';

export const extension = (type, alias, rest) => ({
  type,
  alias,
  name: alias,
  element: './src/element.js',
  ...rest,
});
export const inSection = (match) => ({ alias: 'Umb.Condition.SectionAlias', match });
export const dashboard = (alias, rest) =>
  extension('dashboard', alias, { conditions: [inSection('Umb.Section.Content')], ...rest });

/** A project named Shop, with one element module and the files given. */
export async function createProject(extensions, files = {}) {
  const root = scratchFolder();
  const folder = join(root, 'dist/App_Plugins/Shop');
  const project = {
    root,
    folder,
    warnings: [],
    async write(files) {
      for (const [path, content] of Object.entries(files)) {
        await mkdir(dirname(join(root, path)), { recursive: true });
        await writeFile(join(root, path), content);
      }
    },
    build(config = {}, options) {
      const customLogger = { ...createLogger('silent'), warn: (message) => project.warnings.push(message) };
      return build({
        root,
        configFile: false,
        logLevel: 'silent',
        customLogger,
        ...config,
        plugins: [umbracoPlugin(options), config.plugins],
      });
    },
    list: async () =>
      (await readdir(folder, { recursive: true })).filter((path) => path.includes('.')).sort(),
    read: (url) => readFile(join(folder, url.replace(/^~?\/App_Plugins\/Shop\//, '')), 'utf8'),
    readAll: async (pattern) =>
      (
        await Promise.all((await project.list()).filter((path) => pattern.test(path)).map(project.read))
      ).join(),
    classic: async () => JSON.parse(await project.read('package.manifest')),
    modern: async () => JSON.parse(await project.read('umbraco-package.json')),
  };
  await project.write({
    'umbraco-package.json': JSON.stringify({ name: 'Shop', extensions }),
    'src/element.js': ELEMENT,
    ...files,
  });
  return project;
}

export async function buildProject(extensions, files) {
  const project = await createProject(extensions, files);
  await project.build();
  return project;
}
