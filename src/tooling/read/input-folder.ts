import { readFile, realpath, stat } from 'node:fs/promises';
import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { IncludedFiles } from './included-files.js';
import { InputError, messageOf } from './input-error.js';
import { decodeLegacyText, type LegacyText } from './legacy-text.js';
import { LIMITS, MEGABYTE } from './limits.js';
import { SKIPPED_FOLDERS, walkFolder } from './walk-folder.js';

/** Whether a path is a folder or lies under it. Links are not resolved. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** Whether a folder's name is that of a tool's folder, or a hidden one. */
export const isSkipped = (folder: string): boolean => folder.startsWith('.') || SKIPPED_FOLDERS.test(folder);

/** A folder that the commands only read. Its paths are relative, with forward slashes. */
export class InputFolder {
  readonly files: string[] = [];
  /** What was passed over, and why. */
  readonly skipped = new Map<string, string>();
  readonly #sizes = new Map<string, number>();
  readonly #byLowerCase = new Map<string, string>();
  readonly #targets = new Map<string, string>();
  readonly #places = new Map<string, string>();
  #bytes = 0;

  /** `root` is the real path, without links. */
  private constructor(
    readonly root: string,
    readonly included: IncludedFiles,
  ) {}

  static async open(folder: string, wanted = /./, included = new IncludedFiles()): Promise<InputFolder> {
    if (!(await stat(folder).catch(() => undefined))?.isDirectory())
      throw new InputError(`${folder} is not a folder. Check the path.`);
    const input = new InputFolder(await realpath(folder), included);
    await input.#list(wanted);
    return input;
  }

  /** A folder with no files yet, for those that `add` gathers from several places. `root` is a real path. */
  static gather(root: string, included = new IncludedFiles()): InputFolder {
    return new InputFolder(root, included);
  }

  /** Takes in a file from anywhere, under a path of the caller's choice. `place` is a real path. */
  async add(path: string, place: string, target = path): Promise<void> {
    this.#keep(path, place, target, (await stat(place)).size);
  }

  /** A file's absolute path. */
  placeOf(path: string): string {
    return this.#places.get(path) ?? join(this.root, path);
  }

  /** A path as it is on disk. Windows let authors write it in any letter case. */
  find(path: string): string | undefined {
    return this.#sizes.has(path) ? path : this.#byLowerCase.get(path.toLowerCase());
  }

  /** The file that a link leads to. Any other file is its own target. */
  targetOf(path: string): string {
    return this.#targets.get(path)!;
  }

  readBytes(path: string): Promise<Buffer> {
    return readFile(this.placeOf(path)).catch((cause: unknown) => {
      throw new InputError(`${path} cannot be read (${messageOf(cause)}). Check its permissions.`, { cause });
    });
  }

  async readText(path: string): Promise<LegacyText> {
    if (this.#sizes.get(path)! > LIMITS.parsedMegabytes * MEGABYTE)
      throw new InputError(`${path} is larger than ${LIMITS.parsedMegabytes} MB, so it was not parsed.`);
    return decodeLegacyText(await this.readBytes(path), path);
  }

  #list(wanted: RegExp): Promise<void> {
    let entries = 0;
    return walkFolder(this.root, {
      onListed: (count) => {
        entries += count;
        if (entries > LIMITS.folderEntries) this.#refuse(`more than ${LIMITS.folderEntries} files`);
      },
      shouldEnter: (path) => this.#shouldEnter(path),
      onFile: async (path) => {
        const folders = path.split('/').slice(0, -1);
        const isHidden = folders.some(isSkipped) && !this.included.has(path);
        if (wanted.test(path) && !isHidden) await this.#addListed(path);
      },
    });
  }

  #shouldEnter(path: string): boolean {
    if (isSkipped(basename(path)) && !this.included.leadsInto(path)) {
      this.skipped.set(path, 'such folders are skipped. For a part that a view needs, add --include <path>');
      return false;
    }
    if (path.split('/').length > LIMITS.folderDepth)
      this.#refuse(`folders more than ${LIMITS.folderDepth} levels deep`);
    return true;
  }

  async #addListed(path: string): Promise<void> {
    const target = await realpath(join(this.root, path)).catch(() => undefined);
    const stats = target && isInside(target, this.root) ? await stat(target) : undefined;
    if (!stats?.isFile()) {
      this.skipped.set(path, 'a link is followed only to a file in this folder');
      return;
    }
    this.#bytes += stats.size;
    if (this.#bytes > LIMITS.folderMegabytes * MEGABYTE)
      this.#refuse(`more than ${LIMITS.folderMegabytes} MB of files`);
    this.#keep(path, join(this.root, path), relative(this.root, target!).replaceAll(sep, '/'), stats.size);
  }

  #keep(path: string, place: string, target: string, size: number): void {
    this.files.push(path);
    this.#places.set(path, place);
    this.#targets.set(path, target);
    this.#sizes.set(path, size);
    this.#byLowerCase.set(path.toLowerCase(), path);
  }

  #refuse(excess: string): never {
    throw new InputError(`${this.root} has ${excess}. Name a folder that holds just the plugin.`);
  }
}
