import { UsageError } from '../read/input-error.js';

/** The value of a flag such as `--dashboard a.html,section=media`: a view, then keys, which may be repeated. */
export class ViewFlag {
  readonly view: string;
  readonly #pairs: [key: string, value: string][];

  constructor(
    readonly flag: string,
    text: string,
    keys: readonly string[],
  ) {
    const [view = '', ...rest] = text.split(/,\s*(?=\w+=)/);
    this.view = view;
    this.#pairs = rest.map((pair) => splitPair(flag, pair));
    const unknown = this.#pairs.find(([key]) => !keys.includes(key));
    if (unknown) throw new UsageError(`--${flag} has no key "${unknown[0]}". Use ${keys.join(', ')}.`);
  }

  /** Every value of a key, if it is given. */
  all(key: string): string[] | undefined {
    const values = this.#pairs.filter(([name]) => name === key).map(([, value]) => value);
    return values.length > 0 ? values : undefined;
  }

  /** The last value of a key. `expected` says in words what `pattern` takes. */
  one(key: string, pattern = /./, expected = 'a value'): string | undefined {
    const value = this.all(key)?.at(-1);
    if (value === undefined || pattern.test(value)) return value;
    throw new UsageError(`"${key}" in --${this.flag} takes ${expected}, not "${value}".`);
  }

  /** The key `weight`, as a number. */
  weight(fallback: number): number {
    return Number(this.one('weight', /^-?\d{1,9}$/, 'a whole number') ?? fallback);
  }
}

/** Splits a flag's `name=value` at the first equals sign. */
export function splitPair(flag: string, text: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!key) throw new UsageError(`--${flag} takes a name, "=" and a value, not "${text}".`);
  return [key, value!];
}
