/** Past these, a file or folder is refused. docs/migration-commands.md states them. */
export const LIMITS = {
  /** For a file that is parsed. */
  parsedMegabytes: 5,
  /** For all the files that are read from one folder. */
  folderMegabytes: 200,
  folderEntries: 50_000,
  folderDepth: 32,
  /** Dashboards, editors, scripts and so on. */
  manifestEntries: 1000,
  /** Levels of elements in a view, of syntax in a script, and of brackets in C#. */
  nesting: 500,
} as const;

/** The bytes in each megabyte of `LIMITS`. */
export const MEGABYTE = 2 ** 20;
