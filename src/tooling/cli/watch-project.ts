import { build, type Plugin, type Rolldown } from 'vite';
import { InputError, messageOf } from '../read/input-error.js';
import { makeTempFolder } from './temp-folder.js';

/** Builds a project into a temporary folder, and again on each change. Gives the plugin's folder. */
export async function watchProject(root: string, onRebuilt: () => void): Promise<string> {
  const outDir = await makeTempFolder();
  let folder = outDir;
  const observer: Plugin = {
    name: 'umbraco-lit-bridge:preview',
    configResolved(config) {
      // The inner build for 8-13 does not watch, and writes nothing.
      if (config.build.watch) folder = config.build.outDir;
    },
  };
  const watcher = (await build({
    root,
    logLevel: 'warn',
    plugins: [observer],
    build: { outDir, watch: {}, minify: false, sourcemap: true },
  })) as Rolldown.RolldownWatcher;
  if (folder === outDir)
    throw new InputError(`The Vite configuration in ${root} lacks umbracoPlugin(). Add it to "plugins".`);

  await new Promise<void>((resolve, reject) => {
    watcher.on('event', (event) => {
      // Vite prints a later error, and the page keeps the last build that worked.
      if (event.code === 'ERROR') reject(new InputError(`The build failed: ${messageOf(event.error)}`));
      if (event.code !== 'BUNDLE_END') return;
      resolve();
      onRebuilt();
    });
  });
  return folder;
}
