import { InputError } from './input-error.js';
import { isRecord } from './json.js';

/** Reads a JSON object as .NET binds one: keys match in any letter case, and `null` counts as left out. */
export class Fields {
  /** The object as it was written. */
  readonly source: Record<string, unknown>;
  readonly #file: string;
  readonly #path: string;

  constructor(source: unknown, file: string, path = '') {
    if (!isRecord(source)) {
      throw new InputError(`${file}: ${path || 'the content'} must be an object. Write it between { and }.`);
    }
    this.source = source;
    this.#file = file;
    this.#path = path && `${path}.`;
  }

  value(key: string): unknown {
    const entry = Object.entries(this.source).findLast(([name]) => name.toLowerCase() === key.toLowerCase());
    return entry?.[1] ?? undefined;
  }

  text(key: string): string | undefined {
    const value = this.value(key);
    if (typeof value === 'object') this.#refuse(key, 'must be text. Write it between quotes');
    return value === undefined ? undefined : String(value);
  }

  requiredText(key: string): string {
    return this.text(key) || this.#refuse(key, 'is missing or empty. Umbraco needs it, so add it');
  }

  number(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    return Number.isFinite(Number(text))
      ? Number(text)
      : this.#refuse(key, `must be a number, not "${text}"`);
  }

  flag(key: string): boolean {
    return /^(true|1)$/i.test(this.text(key) ?? '');
  }

  object(key: string): Fields {
    return new Fields(this.value(key) ?? {}, this.#file, this.#path + key);
  }

  texts(key: string): string[] {
    return this.#list(key).map((item, index) =>
      typeof item === 'string'
        ? item
        : this.#refuse(`${key}[${index}]`, 'must be text. Write it between quotes'),
    );
  }

  objects(key: string): Fields[] {
    return this.#list(key).map(
      (item, index) => new Fields(item, this.#file, `${this.#path}${key}[${index}]`),
    );
  }

  #list(key: string): unknown[] {
    const value = this.value(key) ?? [];
    return Array.isArray(value) ? value : this.#refuse(key, 'must be a list. Write it between [ and ]');
  }

  #refuse(key: string, fault: string): never {
    throw new InputError(`${this.#file}: ${this.#path}${key} ${fault}.`);
  }
}
