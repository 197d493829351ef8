import type { Origin } from '../../tooling/model/declarations.js';
import type { ManifestContentApp } from '../../tooling/read/package-manifest.js';

/** How the C# companion is asked about an app that a factory makes. */
export interface RunningFactory {
  /** Missing where only its view tells it from the factory's other apps. */
  readonly alias?: string;
  /** The entity types that the factory is seen to show it on, to every user. */
  readonly entityTypes: readonly string[];
  /** Whether `show` is the author's, and so narrows what the factory decides. Otherwise it is only a guess. */
  readonly isNarrowed?: boolean;
}

/** A content app as an old plugin declares it. `factory` is there if the companion runs one for it on 14+. */
export type OldContentApp = ManifestContentApp & Origin & { readonly factory?: RunningFactory };
