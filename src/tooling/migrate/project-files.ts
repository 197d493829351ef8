import { isLanguageFile } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import { declareUtf8 } from '../read/legacy-text.js';
import { chooseBrowserFiles } from './browser-files.js';
import type { OldPlugin } from './old-plugin.js';
import { layOutPlugin } from './plugin-layout.js';
import { layOutSite, SITE_FOLDERS } from './site/site-layout.js';
import type { ProjectFiles } from './write-project.js';

/** Umbraco 8-13 read a manifest at any depth, so this one adds to the one that the build writes. */
const CLASSIC_MANIFEST = 'classic-only/package.manifest';

/** A plugin or a site as a project: its umbraco-package.json and its old files. `folder` is its name in `App_Plugins`. */
export async function toProjectFiles(plugin: OldPlugin, name: string, folder: string): Promise<ProjectFiles> {
  const { declared, input, texts, extensions, site } = plugin;
  const layout = site ? layOutSite(plugin, site, folder) : layOutPlugin(plugin, folder);

  const files: ProjectFiles = new Map(layout.files);
  for (const file of await chooseBrowserFiles(plugin)) {
    const read = texts.get(file);
    if (read && !(read instanceof InputError)) {
      // Both backoffices read every script and view as UTF-8, so a file in another encoding is converted.
      const text = layout.move(read.text, file);
      const isUnchanged = read.encoding === 'UTF-8' && text === read.text && !isLanguageFile(file);
      files.set(layout.pathOf(file), isUnchanged ? await input.readBytes(file) : declareUtf8(text));
    } else if (!isLanguageFile(file)) {
      files.set(layout.pathOf(file), await input.readBytes(file));
    }
  }
  if (Object.keys(declared.classicOnly).length > 0)
    files.set(`public/${CLASSIC_MANIFEST}`, layout.move(toJson(declared.classicOnly)));

  const toSource = (path: string): string => `./${layout.pathOf(path)}`;
  const hasFolders = [...files.keys()].some((path) => path.startsWith(`${SITE_FOLDERS}/`));
  const manifest = {
    name,
    ...layout.identity,
    extensions: extensions.map(({ type, alias, name, view, fields, ...rest }) => ({
      type,
      alias,
      name,
      element: view && toSource(view),
      ...fields,
      ...rest,
    })),
    angular: {
      folders: hasFolders ? `./${SITE_FOLDERS}` : undefined,
      scripts: plugin.scripts.map(toSource),
      styles: plugin.styles.map(toSource),
      serverVariables: declared.serverVariables,
      endpoints: declared.endpoints,
    },
  };
  return files.set('umbraco-package.json', layout.move(toJson(manifest)));
}

const toJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
