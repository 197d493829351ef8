import { resolve } from 'node:path';
import type { ResolvedConfig, Rolldown } from 'vite';
import { readDictionaries } from '../../kinds/localization/dictionaries.js';
import type { Dictionary } from '../model/modern-form.js';
import { expandBundlesIn } from './bundles/in-build.js';
import { listEntries, type ModernEntry } from './modern/entries.js';
import { Output } from './output.js';
import { addPublicFiles, addSiblingFiles } from './public-files.js';
import { readSourcePackage, type SourceLocation, type SourcePackage } from './source-package.js';
import { readSiblings } from './written-files.js';

/** What one build, of the many in a watch, has read. */
export interface Run {
  readonly source: SourcePackage;
  readonly dictionaries: readonly Dictionary[];
  readonly output: Output;
  readonly entries: readonly ModernEntry[];
  /** Each entry with Rolldown's reference to its chunk. */
  readonly chunks: [ModernEntry, string][];
  /** The folders that the last build wrote beside the plugin's own. */
  readonly earlierSiblings: readonly string[];
  finishWriting?(): Promise<void>;
}

/** Reads the project, and has the build watch the files that are no modules. */
export async function startRun(
  build: Rolldown.PluginContext,
  location: SourceLocation,
  config: ResolvedConfig,
): Promise<Run> {
  const source = await readSourcePackage(location, (listed, context) =>
    expandBundlesIn(build, config, listed, context),
  );
  const dictionaries = await readDictionaries(source, location.publicDir, (message) =>
    config.logger.warn(message),
  );
  const translated = dictionaries.flatMap(({ files }) => files);
  const output = new Output(!!config.build.watch);
  const folder = resolve(config.root, config.build.outDir);
  const copied = [
    ...(await addPublicFiles(location.publicDir, source, output, [source.file, ...translated])),
    ...(await addSiblingFiles(source, output, folder)),
  ];
  for (const file of [source.file, ...translated, ...copied]) build.addWatchFile(file);
  // Vite is about to empty the folder that has this on record.
  const earlierSiblings = await readSiblings(folder);
  return { source, dictionaries, output, entries: listEntries(source), chunks: [], earlierSiblings };
}
