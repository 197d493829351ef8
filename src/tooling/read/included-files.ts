import { posix } from 'node:path';
import { looksPrivate } from './file-kinds.js';

/** The files and folders that `--include` names. In a name, `*` stands for any text. */
export class IncludedFiles {
  readonly #patterns: readonly Pattern[];

  constructor(given: readonly string[] = []) {
    this.#patterns = given.map((text) => ({ text, names: toNames(text) }));
  }

  has(file: string): boolean {
    return this.#patterns.some((pattern) => takes(pattern, file));
  }

  /** Whether a flag spells out a folder that would otherwise not be opened. */
  leadsInto(folder: string): boolean {
    const depth = folder.split('/').length;
    return this.#patterns.some(
      ({ names }) => depth <= names.length && !names[depth - 1]!.includes('*') && agree(names, folder),
    );
  }

  /** The same flags, for paths that start inside one folder. */
  under(folder: string): IncludedFiles {
    const inner = this.#patterns.filter(({ names }) => names.length > 1 && agree(names, folder));
    return new IncludedFiles(inner.map(({ names }) => names.slice(1).join('/')));
  }

  /** A flag that takes none of the files. */
  findUnused(files: readonly string[]): string | undefined {
    return this.#patterns.find((pattern) => !files.some((file) => takes(pattern, file)))?.text;
  }
}

interface Pattern {
  readonly text: string;
  readonly names: readonly string[];
}

const toNames = (text: string): string[] =>
  posix
    .normalize(text.replaceAll('\\', '/'))
    .split('/')
    .filter((name) => name && name !== '.');

/** A folder or a `*` never brings a private file along. That takes its own name. */
function takes({ names }: Pattern, file: string): boolean {
  const parts = file.split('/');
  if (parts.length < names.length || !agree(names, file)) return false;
  const unnamed = parts.filter((_, index) => names[index]?.includes('*') ?? true);
  return !looksPrivate(unnamed.join('/'));
}

/** Whether a pattern and a path are the same as far as both go. */
function agree(names: readonly string[], path: string): boolean {
  return path
    .split('/')
    .slice(0, names.length)
    .every((part, index) => matchesName(names[index]!, part));
}

/** Whether a name fits a pattern, in any letter case. `*` stands for any text. */
export const matchesName = (pattern: string, name: string): boolean =>
  new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`, 'i').test(name);
