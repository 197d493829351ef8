import type { Declarations } from '../model/declarations.js';
import type { ProjectFiles } from './write-project.js';

/** Where old files go in a project. */
export interface Layout {
  /** The files that the project has beside the copies. */
  readonly files: ProjectFiles;
  readonly identity: Declarations['identity'];
  /** The path of a file's copy. */
  pathOf(file: string): string;
  /** Points the URLs in a text at the copies. Without `file`, the text is that of a new manifest. */
  move(text: string, file?: string): string;
}
