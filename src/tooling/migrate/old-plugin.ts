import type { Declarations } from '../model/declarations.js';
import type { WrappedExtension } from '../model/translation.js';
import type { CSharpSource } from '../read/csharp/source.js';
import type { InputError } from '../read/input-error.js';
import type { InputFolder } from '../read/input-folder.js';
import type { LegacyText } from '../read/legacy-text.js';
import type { SiteSchema } from '../read/schema/site-schema.js';
import type { OldPaths } from './old-paths.js';
import type { OldSite } from './site/old-site.js';
import type { AbsentView } from './translate.js';

/**
 * A plugin for Umbraco 8-13, read and translated. A site is read as one plugin whose folder is `App_Plugins`: its
 * paths are like `Folder/view.html`, and like `~/css/site.css` for the few files that are served from elsewhere.
 */
export interface OldPlugin {
  /** The name that it has unless the author gives another. */
  readonly name: string;
  readonly input: InputFolder;
  readonly paths: OldPaths;
  readonly schema: SiteSchema;
  readonly declared: Declarations;
  /** The C# of a site's projects, and of `--source` with the projects that it references. */
  readonly csharp: readonly CSharpSource[];
  /** Each script, view, stylesheet, manifest and language file: its text, or why it has none. */
  readonly texts: ReadonlyMap<string, LegacyText | InputError>;
  readonly extensions: readonly WrappedExtension[];
  readonly absent: readonly AbsentView[];
  /** Paths in the plugin's folder, in loading order. */
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
  /** Present if a whole site was read. */
  readonly site?: OldSite;
}
