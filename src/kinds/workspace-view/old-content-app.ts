import type { Origin } from '../../tooling/model/declarations.js';
import type { ManifestContentApp } from '../../tooling/read/package-manifest.js';

/** A content app as an old plugin declares it. */
export type OldContentApp = ManifestContentApp & Origin;
