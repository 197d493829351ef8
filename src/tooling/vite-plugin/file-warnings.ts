import { isServedByUmbraco, looksPrivate, TO_SERVE_ANY_FILE } from '../read/file-kinds.js';
import { isManifest } from '../read/find-files.js';

/** What to say of the files that a build puts in a folder: those that should not be public, and those that will not be. */
export function listFileWarnings(written: readonly string[], folder: string): string[] {
  const paths = written.map((path) => path.replace(/^\.\.\//, ''));
  const exposed = paths.filter(looksPrivate);
  const isInWebRoot = /[\\/]wwwroot[\\/]/i.test(folder);
  // The server reads manifests and Razor views itself.
  const unserved = paths.filter(
    (path) =>
      !isServedByUmbraco(path) && !looksPrivate(path) && !isManifest(path) && !/\.cshtml$/i.test(path),
  );
  const warnings: string[] = [];
  if (exposed.length > 0)
    warnings.push(
      `These look private, and a site may serve them to anyone: ${exposed.join(', ')}. Keep them out of the public folder.`,
    );
  if (unserved.length > 0 && !isInWebRoot)
    warnings.push(
      `Umbraco 9+ do not serve these from App_Plugins in a site's content root: ${unserved.join(', ')}. ${TO_SERVE_ANY_FILE}`,
    );
  return warnings;
}
