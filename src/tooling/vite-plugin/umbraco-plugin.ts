import { join, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { KINDS } from '../../kinds/index.js';
import { ifPresent } from '../model/absent.js';
import type { SourceExtension } from '../model/source-extension.js';
import { isExportModule, readExportModule } from './bundles/export-modules.js';
import { isClassicBuild } from './classic/bundle.js';
import { addClassicFilesOrFewer } from './classic/fall-back.js';
import { graphOf } from './classic/reached-modules.js';
import { compileDecorators } from './decorators.js';
import { listFileWarnings } from './file-warnings.js';
import { PLUGIN_MODULE } from './modern/entries.js';
import { writeModernManifest } from './modern/manifest.js';
import { writePluginModule } from './modern/plugin-module.js';
import { type Run, startRun } from './run.js';
import { applySharedSettings, UUI_IMPORT } from './shared-settings.js';
import { isInSibling } from './sibling-folders.js';
import { readSourcePackage, type SourceLocation } from './source-package.js';
import { claimFolders } from './written-files.js';

/** The options of {@link umbracoPlugin}. Vite's own `publicDir` and `build.outDir` apply as well. */
export interface UmbracoPluginOptions {
  /**
   * The path of the plugin's manifest, from Vite's root. The source paths in it start at its own folder.
   *
   * @defaultValue `'umbraco-package.json'`
   */
  manifest?: string;
  /**
   * The plugin's folder in `App_Plugins`: letters, digits, dots, dashes and underscores. It is part of every URL of
   * the plugin, so keep the name that its AngularJS views and its C# already use.
   *
   * @defaultValue The manifest's `name`, without spaces.
   */
  folder?: string;
}

/**
 * The Vite plugin that builds `umbraco-package.json` and its sources into `<outDir>/App_Plugins/<folder>/`. That one
 * folder runs on Umbraco 8 to 18: it has a `package.manifest` for 8-13, and an `umbraco-package.json` for 14+.
 *
 * @remarks
 * The manifest is Umbraco's own, with source paths in it. An `element` that ends in `.html` is an AngularJS view in
 * the `public` folder. An extension that 8-13 cannot have is left out there, with a warning. The plugin acts only in
 * `vite build`, and never replaces a file that it did not write.
 *
 * @param options - Where the manifest is, and what the plugin's folder is called.
 *
 * @example
 * ```ts
 * // vite.config.ts
 * import { umbracoPlugin } from 'umbraco-lit-bridge/vite';
 * import { defineConfig } from 'vite';
 *
 * export default defineConfig({ plugins: [umbracoPlugin()] });
 * ```
 */
export function umbracoPlugin(options: UmbracoPluginOptions = {}): Plugin {
  let location: SourceLocation;
  let config: ResolvedConfig;
  let run: Run | undefined;
  const warn = (message: string): void => config.logger.warn(message);

  return {
    name: 'umbraco-lit-bridge',
    enforce: 'pre',
    apply: (given, { command }) => command === 'build' && !isClassicBuild(given),

    async config(given) {
      const root = resolve(given.root ?? '');
      const publicDir = given.publicDir === false ? '' : resolve(root, given.publicDir ?? 'public');
      const { folder } = await readSourcePackage({ ...options, root, publicDir });
      location = { ...options, root, publicDir, folder };
      applySharedSettings(given);
      const fileNames = `modern/[name]${given.build?.watch ? '' : '-[hash]'}`;
      return {
        build: {
          outDir: join(given.build?.outDir ?? 'dist', 'App_Plugins', folder),
          rolldownOptions: {
            input: { plugin: PLUGIN_MODULE },
            external: [/^@umbraco-cms\/backoffice\//],
            // Rolldown would call this plugin slow, for reading the bundles and building a second time.
            checks: { pluginTimings: false },
            preserveEntrySignatures: 'allow-extension',
            output: {
              entryFileNames: `${fileNames}.js`,
              chunkFileNames: `${fileNames}.js`,
              assetFileNames: `${fileNames}[extname]`,
            },
          },
        },
      };
    },

    configResolved(resolved) {
      config = resolved;
    },

    buildStart() {
      run = undefined;
      this.addWatchFile(resolve(location.root, location.manifest ?? 'umbraco-package.json'));
    },

    resolveId(id) {
      if (UUI_IMPORT.test(id)) return { id: '@umbraco-cms/backoffice/external/uui', external: true };
      if (isExportModule(id)) return id;
      return id.startsWith('umbraco-lit-bridge:') ? `\0${id}` : undefined;
    },

    async load(id) {
      if (id !== `\0${PLUGIN_MODULE}`)
        return readExportModule(id) ?? run?.entries.find((entry) => id === `\0${entry.id}`)?.code;
      // Reading a bundle loads its modules, which Rolldown does not allow in `buildStart`.
      run = await startRun(this, location, config);
      // Rolldown loads a chunk as soon as it is emitted, so `run` must be set before that.
      for (const entry of run.entries) {
        const name = entry.extension.alias.replace(/[^a-z\d]+/gi, '-').toLowerCase();
        // Umbraco registers every export of a bundle, so its chunk must not gain any for other chunks.
        const preserveSignature = entry.extension.contents && 'strict';
        run.chunks.push([entry, this.emitFile({ type: 'chunk', id: entry.id, name, preserveSignature })]);
      }
      return writePluginModule(run.source);
    },

    transform: compileDecorators(),

    generateBundle: {
      // After Vite's own plugins, which still change the chunks.
      order: 'post',
      async handler(_, bundle) {
        if (!run) return;
        const { source, dictionaries, output, chunks } = run;
        await addClassicFilesOrFewer({
          config,
          source,
          dictionaries,
          output,
          graph: graphOf(this),
          warn,
        });
        const built = new Map(chunks.map(([entry, reference]) => [entry, this.getFileName(reference)]));
        output.add('umbraco-package.json', writeModernManifest(source, built, dictionaries));

        const files = new Map(output.files);
        for (const [path, file] of Object.entries(bundle))
          files.set(path, file.type === 'chunk' ? file.code : file.source);
        const folder = resolve(config.root, config.build.outDir);
        if (!config.build.watch) listLimits(source.extensions).forEach((line) => config.logger.info(line));
        listFileWarnings([...files.keys()], folder).forEach(warn);
        if (config.build.write) run.finishWriting = await claimFolders(folder, files, run.earlierSiblings);
        for (const [fileName, content] of output.files)
          if (!isInSibling(fileName)) this.emitFile({ type: 'asset', fileName, source: content });
      },
    },

    writeBundle: () => run?.finishWriting?.(),
  };
}

/** What Umbraco's server changes in the values that the plugin's extensions store. */
function listLimits(extensions: readonly SourceExtension[]): string[] {
  return KINDS.flatMap(({ type, modern }) => {
    const ofKind = extensions.filter((extension) => extension.type === type);
    return ifPresent(modern.values)?.listLimits(ofKind) ?? [];
  });
}
