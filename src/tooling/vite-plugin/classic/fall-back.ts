import { isEntryPoint } from '../../../kinds/entry-point/kind.js';
import type { SourceExtension } from '../../model/source-extension.js';
import { InputError } from '../../read/input-error.js';
import { addClassicFiles, type ClassicBuild } from './files.js';

/** Earlier releases left these to 14+, so their code may do what no script for 8-13 can, such as await at its top. */
const isOptional = (extension: SourceExtension): boolean =>
  !extension.isModernOnly && (!!extension.inBundle || !!extension.contents || isEntryPoint(extension));

/** Adds the files for Umbraco 8-13. If they cannot be built with the plugin's bundles, they are built without. */
export async function addClassicFilesOrFewer(build: ClassicBuild): Promise<void> {
  const { source, output, warn } = build;
  if (!source.extensions.some(isOptional)) return addClassicFiles(build);
  const before = [...output.files];
  const warnings: string[] = [];
  try {
    await addClassicFiles({ ...build, warn: (message) => warnings.push(message) });
    warnings.forEach(warn);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    output.files.clear();
    for (const [path, content] of before) output.files.set(path, content);
    const extensions = source.extensions.map((extension) =>
      isOptional(extension) ? { ...extension, isModernOnly: true } : extension,
    );
    await addClassicFiles({ ...build, source: { ...source, extensions } });
    warn(`Absent on Umbraco 8-13: every bundle and entry point. ${error.message}`);
  }
}
