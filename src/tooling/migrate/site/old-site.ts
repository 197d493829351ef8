/** What is known of a whole site, beside what it has in common with a plugin. Its paths are absolute. */
export interface OldSite {
  /** Its project folder. */
  readonly root: string;
  /** The folders whose files it serves at `/`. On Umbraco 8 that is the project folder, with its private files. */
  readonly webRoots: readonly string[];
  /** Those, and the ones that it serves at another URL, such as a library's at `/_content/<name>/`. */
  readonly mounts: readonly Mount[];
  /** What it has in `App_Plugins`, in the order in which Umbraco 13 reads them. */
  readonly folders: readonly SiteFolder[];
  /** The folder that was named, and those of its projects. Nothing is written into them. */
  readonly inputs: readonly string[];
}

/** A folder that a site serves as it is. */
export interface Mount {
  /** With a slash at each end. */
  readonly url: string;
  readonly folder: string;
}

/** One of a site's folders in `App_Plugins`. */
export interface SiteFolder {
  readonly name: string;
  /** Such as `/App_Plugins/Shop/`. */
  readonly url: string;
  readonly status: 'wrapped' | 'vendored' | 'excluded';
  /** Why it is left out, and what to do, as sentences. */
  readonly reason?: string;
  /** Where its files are. Of two files with one path, the site serves the first. */
  readonly places: readonly { readonly folder: string; readonly subfolder: string }[];
}
