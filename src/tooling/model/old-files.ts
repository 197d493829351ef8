import type { SiteSchema } from '../read/schema/site-schema.js';

/** The files of an old plugin, by their paths in its folder. */
export interface OldFiles {
  readonly paths: readonly string[];
  /** The site's data types and document types. */
  readonly schema: SiteSchema;
  /** The file at one of the plugin's URLs. */
  locate(url: string): string | undefined;
  /** The start of a path that names its folder in a site, such as `Shop/`. It is empty in a plugin. */
  folderOf(path: string): string;
  /** The text of a script, view or stylesheet. It is empty for any other file, and for one that cannot be read. */
  textOf(path: string | undefined): string;
}
