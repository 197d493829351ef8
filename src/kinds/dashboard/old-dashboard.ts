import type { Origin } from '../../tooling/model/declarations.js';
import type { ManifestDashboard } from '../../tooling/read/package-manifest.js';

/** A dashboard as an old plugin declares it. Only a flag gives `label`. */
export type OldDashboard = ManifestDashboard & Origin & { readonly label?: string };
