import type { Origin } from '../../tooling/model/declarations.js';
import type { ManifestPropertyEditor } from '../../tooling/read/package-manifest.js';

/** A property editor as an old plugin declares it. `schema` is a `[DataEditor]` that the site still has on 14+. */
export type OldPropertyEditor = ManifestPropertyEditor & Origin & { readonly schema?: string };
