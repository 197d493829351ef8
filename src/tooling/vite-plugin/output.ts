import { createHash } from 'node:crypto';
import { InputError } from '../read/input-error.js';

/** The content of a file that the build writes. */
export type Content = string | Uint8Array;

/** A short hash, for a file's name and for the build's record. */
export const hashOf = (content: Content): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 10);

/** The files that a build adds to the plugin's folder, beside those that Vite bundles. */
export class Output {
  readonly files = new Map<string, Content>();
  readonly #isWatching: boolean;

  constructor(isWatching: boolean) {
    this.#isWatching = isWatching;
  }

  /** Adds a file, and gives its path. */
  add(path: string, content: Content): string {
    if ([...this.files.keys()].some((taken) => taken.toLowerCase() === path.toLowerCase())) {
      throw new InputError(`The build writes ${path} itself. Remove that file from the "public" folder.`);
    }
    this.files.set(path, content);
    return path;
  }

  /** Names a file after its content. Not while watching: a running site keeps its manifests, and would ask for old names. */
  addHashed(path: string, content: Content): string {
    const name = this.#isWatching
      ? path
      : path.replace(/(\.min)?\.\w+$/, (ending) => `.${hashOf(content)}${ending}`);
    this.files.set(name, content);
    return name;
  }

  /** A second copy of a file, beside the first so that relative paths hold, which no browser has an older version of. */
  hashedCopy(path: string): string {
    return this.addHashed(path, this.files.get(path)!);
  }
}
