import { join, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { KINDS } from '../../kinds/index.js';
import { readDictionaries } from '../../kinds/localization/dictionaries.js';
import { ifPresent } from '../model/absent.js';
import type { Dictionary } from '../model/modern-form.js';
import type { SourceExtension } from '../model/source-extension.js';
import { isClassicBuild } from './classic/bundle.js';
import { addClassicFiles } from './classic/files.js';
import { compileDecorators } from './decorators.js';
import { listFileWarnings } from './file-warnings.js';
import { listEntries, type ModernEntry, PLUGIN_MODULE } from './modern/entries.js';
import { writeModernManifest } from './modern/manifest.js';
import { writePluginModule } from './modern/plugin-module.js';
import { Output } from './output.js';
import { addPublicFiles, addSiblingFiles } from './public-files.js';
import { applySharedSettings, UUI_IMPORT } from './shared-settings.js';
import { isInSibling } from './sibling-folders.js';
import { readSourcePackage, type SourceLocation, type SourcePackage } from './source-package.js';
import { claimFolders, readSiblings } from './written-files.js';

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

/** What one build, of the many in a watch, has read. */
interface Run {
  readonly source: SourcePackage;
  readonly dictionaries: readonly Dictionary[];
  readonly output: Output;
  readonly entries: readonly ModernEntry[];
  /** Each entry with Rolldown's reference to its chunk. */
  readonly chunks: readonly [ModernEntry, string][];
  /** The folders that the last build wrote beside the plugin's own. */
  readonly earlierSiblings: readonly string[];
  finishWriting?(): Promise<void>;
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

    configResolved(resolved) {
      config = resolved;
    },

    async buildStart() {
      this.addWatchFile(resolve(location.root, location.manifest ?? 'umbraco-package.json'));
      const source = await readSourcePackage(location);
      const dictionaries = await readDictionaries(source, location.publicDir, warn);
      const translated = dictionaries.flatMap(({ files }) => files);
      const output = new Output(!!config.build.watch);
      const folder = resolve(config.root, config.build.outDir);
      const copied = [
        ...(await addPublicFiles(location.publicDir, source, output, [source.file, ...translated])),
        ...(await addSiblingFiles(source, output, folder)),
      ];
      for (const file of [source.file, ...translated, ...copied]) this.addWatchFile(file);
      // Vite is about to empty the folder that has this on record.
      const earlierSiblings = await readSiblings(folder);
      const entries = listEntries(source);
      // Rolldown loads a chunk as soon as it is emitted, so `run` must be set before that.
      const chunks: [ModernEntry, string][] = [];
      run = { source, dictionaries, output, entries, chunks, earlierSiblings };
      for (const entry of entries) {
        const name = entry.extension.alias.replace(/[^a-z\d]+/gi, '-').toLowerCase();
        chunks.push([entry, this.emitFile({ type: 'chunk', id: entry.id, name })]);
      }
    },

    resolveId(id) {
      if (UUI_IMPORT.test(id)) return { id: '@umbraco-cms/backoffice/external/uui', external: true };
      return id.startsWith('umbraco-lit-bridge:') ? `\0${id}` : undefined;
    },

    load(id) {
      if (id === `\0${PLUGIN_MODULE}`) return writePluginModule(run.source);
      return run.entries.find((entry) => id === `\0${entry.id}`)?.code;
    },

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
        const codeOf = (id: string): string | undefined => this.getModuleInfo(id)?.code ?? undefined;
        await addClassicFiles({ config, source, dictionaries, output, graph: { importsOf, codeOf }, warn });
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

    writeBundle: () => run.finishWriting?.(),
  };
}

/** What Umbraco's server changes in the values that the plugin's extensions store. */
function listLimits(extensions: readonly SourceExtension[]): string[] {
  return KINDS.flatMap(({ type, modern }) => {
    const ofKind = extensions.filter((extension) => extension.type === type);
    return ifPresent(modern.values)?.listLimits(ofKind) ?? [];
  });
}
