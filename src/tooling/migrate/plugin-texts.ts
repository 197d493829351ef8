import type { Declarations } from '../model/declarations.js';
import { isLanguageFile, isManifest } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import type { InputFolder } from '../read/input-folder.js';
import { readLanguageFile, type Texts } from '../read/language-file.js';
import type { LegacyText } from '../read/legacy-text.js';
import { sameText } from '../read/letter-case.js';
import { addManifest } from './from-manifests.js';

/** A file's text, which is empty if it could not be read. */
export const textOrEmpty = (read: LegacyText | InputError | undefined): string =>
  !read || read instanceof InputError ? '' : read.text;

/** Reads scripts, views, stylesheets, manifests and language files. One that cannot be read gets a note. */
export class PluginTexts {
  readonly all = new Map<string, LegacyText | InputError>();
  readonly #languages: Texts[] = [];
  readonly #input: InputFolder;
  readonly #declared: Declarations;

  constructor(input: InputFolder, declared: Declarations) {
    this.#input = input;
    this.#declared = declared;
  }

  /** Reads a file, if it is of such a kind, and adds what a manifest declares. */
  async read(file: string): Promise<void> {
    if (!/\.(js|html?|css)$/i.test(file) && !isManifest(file) && !isLanguageFile(file)) return;
    const place = this.#input.placeOf(file);
    try {
      const read = await this.#input.readText(file);
      if (isManifest(file)) await addManifest(this.#declared, this.#input, file);
      if (isLanguageFile(file)) this.#languages.push((await readLanguageFile(place)).texts);
      if (read.encoding === 'Windows-1252')
        this.#declared.note(
          `${file} is not UTF-8, and was read as Windows-1252. If it is in another code page, save it as UTF-8.`,
          { file },
        );
      this.all.set(file, read);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = error.message.replace(place, () => file);
      this.all.set(file, new InputError(message));
      this.#declared.note(message + (isLanguageFile(file) ? ' Its texts are left out.' : ''), { file });
    }
  }

  /** The `#area_key` of a text in the language files. */
  labelOf(area: string, alias: string): string | undefined {
    const keys = this.#languages.flatMap((language) => Object.keys(language[area] ?? {}));
    const key = keys.find((key) => sameText(key, alias));
    return key && `#${area}_${key}`;
  }
}
