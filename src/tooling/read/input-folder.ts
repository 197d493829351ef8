import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { SKIPPED_FOLDERS } from './find-files.js';
import { InputError, messageOf } from './input-error.js';
import { IncludedFiles } from './included-files.js';
import { decodeLegacyText, type LegacyText } from './legacy-text.js';
import { LIMITS, MEGABYTE } from './limits.js';

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

const isSkipped = (folder: string): boolean => folder.startsWith('.') || SKIPPED_FOLDERS.test(folder);

/** A folder that the commands only read. Its paths are relative, with forward slashes. */
export class InputFolder {
  readonly files: string[] = [];
  /** What was passed over, and why. */
  readonly skipped = new Map<string, string>();
  readonly #sizes = new Map<string, number>();
  readonly #byLowerCase = new Map<string, string>();
  readonly #targets = new Map<string, string>();
  #entries = 0;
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
    await input.#list('', wanted);
    return input;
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
    return readFile(join(this.root, path)).catch((cause: unknown) => {
      throw new InputError(`${path} cannot be read (${messageOf(cause)}). Check its permissions.`, { cause });
    });
  }

  async readText(path: string): Promise<LegacyText> {
    if (this.#sizes.get(path)! > LIMITS.parsedMegabytes * MEGABYTE)
      throw new InputError(`${path} is larger than ${LIMITS.parsedMegabytes} MB, so it was not parsed.`);
    return decodeLegacyText(await this.readBytes(path), path);
  }

  async #list(prefix: string, wanted: RegExp): Promise<void> {
    if (prefix.split('/').length - 1 > LIMITS.folderDepth)
      this.#refuse(`folders more than ${LIMITS.folderDepth} levels deep`);
    const entries = await readdir(join(this.root, prefix), { withFileTypes: true });
    if ((this.#entries += entries.length) > LIMITS.folderEntries)
      this.#refuse(`more than ${LIMITS.folderEntries} files`);
    entries.sort((a, b) => +a.isDirectory() - +b.isDirectory() || a.name.localeCompare(b.name, 'en'));
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (!entry.isDirectory()) {
        const isHidden = prefix.split('/').some(isSkipped) && !this.included.has(path);
        if (wanted.test(path) && !isHidden) await this.#add(path);
      } else if (isSkipped(entry.name) && !this.included.leadsInto(path))
        this.skipped.set(
          path,
          'such folders are skipped. For a part that a view needs, add --include <path>',
        );
      else await this.#list(`${path}/`, wanted);
    }
  }

  async #add(path: string): Promise<void> {
    const target = await realpath(join(this.root, path)).catch(() => undefined);
    const stats = target && isInside(target, this.root) ? await stat(target) : undefined;
    if (!stats?.isFile())
      return void this.skipped.set(path, 'a link is followed only to a file in this folder');
    if ((this.#bytes += stats.size) > LIMITS.folderMegabytes * MEGABYTE)
      this.#refuse(`more than ${LIMITS.folderMegabytes} MB of files`);
    this.files.push(path);
    this.#targets.set(path, relative(this.root, target!).replaceAll(sep, '/'));
    this.#sizes.set(path, stats.size);
    this.#byLowerCase.set(path.toLowerCase(), path);
  }

  #refuse(excess: string): never {
    throw new InputError(`${this.root} has ${excess}. Name a folder that holds just the plugin.`);
  }
}
