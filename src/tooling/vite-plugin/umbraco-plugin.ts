import { join, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { isClassicBuild } from './classic/bundle.js';
import { addClassicFiles } from './classic/files.js';
import { compileDecorators } from './decorators.js';
import { type Dictionary, readDictionaries } from './dictionaries.js';
import { listFileWarnings } from './file-warnings.js';
import { type Entry, listEntries, PLUGIN_MODULE, writeModule } from './modern/entries.js';
import { writeModernManifest } from './modern/manifest.js';
import { Output } from './output.js';
import { addPublicFiles } from './public-files.js';
import { applySharedSettings, UUI_IMPORT } from './shared-settings.js';
import { readSourcePackage, type SourceLocation, type SourcePackage } from './source-package.js';
import { listValueLimits } from './value-limits.js';
import { claimFolder } from './written-files.js';

export interface UmbracoPluginOptions {
  /** The manifest's path from Vite's root. The default is `umbraco-package.json`. */
  manifest?: string;
  /** The plugin's folder in `App_Plugins`. The default is the manifest's `name`, without spaces. */
  folder?: string;
}

/** What one build, of the many in a watch, has read. */
interface Run {
  readonly source: SourcePackage;
  readonly dictionaries: readonly Dictionary[];
  readonly output: Output;
  /** Each entry with Rolldown's reference to its chunk. */
  readonly chunks: readonly [Entry, string][];
  removeLeftovers?(): Promise<void>;
}

/** Builds umbraco-package.json and its sources into `<outDir>/App_Plugins/<name>/`, for Umbraco 8 to 18. */
export function umbracoPlugin(options: UmbracoPluginOptions = {}): Plugin {
  let location: SourceLocation;
  let config: ResolvedConfig;
  let run: Run;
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

    configResolved: (resolved) => void (config = resolved),

    async buildStart() {
      this.addWatchFile(resolve(location.root, location.manifest ?? 'umbraco-package.json'));
      const source = await readSourcePackage(location);
      const dictionaries = await readDictionaries(source, location.publicDir, warn);
      const translated = dictionaries.flatMap(({ files }) => files);
      const output = new Output(!!config.build.watch);
      const copied = await addPublicFiles(location.publicDir, output, [source.file, ...translated]);
      for (const file of [source.file, ...translated, ...copied]) this.addWatchFile(file);
      const entries = listEntries(source);
      // The modules that the build makes up are loaded as soon as they are emitted.
      const chunks: [Entry, string][] = [];
      run = { source, dictionaries, output, chunks };
      for (const entry of entries) {
        const name = entry.extension.alias.replace(/[^a-z\d]+/gi, '-').toLowerCase();
        chunks.push([entry, this.emitFile({ type: 'chunk', id: entry.id, name })]);
      }
    },

    resolveId(id) {
      if (UUI_IMPORT.test(id)) return { id: '@umbraco-cms/backoffice/external/uui', external: true };
      return id.startsWith('umbraco-lit-bridge:') ? `\0${id}` : undefined;
    },

    load: (id) => (id.startsWith('\0umbraco-lit-bridge:') ? writeModule(id.slice(1), run.source) : undefined),

    transform: compileDecorators(),

    generateBundle: {
      // After Vite's own plugins, which still change the chunks.
      order: 'post',
      async handler(_, bundle) {
        const { source, dictionaries, output, chunks } = run;
        const importsOf = (id: string): string[] => {
          const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
          return [...importedIds, ...dynamicallyImportedIds];
        };
        await addClassicFiles({ config, source, dictionaries, output, importsOf, warn });
        const built = new Map(chunks.map(([entry, reference]) => [entry, this.getFileName(reference)]));
        output.add('umbraco-package.json', writeModernManifest(source, built, dictionaries));

        const files = new Map(output.files);
        for (const [path, file] of Object.entries(bundle))
          files.set(path, file.type === 'chunk' ? file.code : file.source);
        const folder = resolve(config.root, config.build.outDir);
        if (!config.build.watch)
          listValueLimits(source.extensions).forEach((line) => config.logger.info(line));
        listFileWarnings([...files.keys()], folder).forEach(warn);
        if (config.build.write) run.removeLeftovers = await claimFolder(folder, files);
        for (const [fileName, content] of output.files)
          this.emitFile({ type: 'asset', fileName, source: content });
      },
    },

    writeBundle: () => run.removeLeftovers?.(),
  };
}
