import { parseArgs, type ParseArgsConfig } from 'node:util';
import { messageOf, UsageError } from '../read/input-error.js';

/** One of the program's commands, such as `wrap`. */
export interface Command {
  /** The line that shows how to call it, after the program's name. */
  readonly usage: string;
  readonly summary: string;
  /** The rest of `--help`. */
  readonly help: string;
  run(args: string[]): Promise<void>;
}

type Options = NonNullable<ParseArgsConfig['options']>;
type Flags<Known extends Options> = ReturnType<
  typeof parseArgs<{ options: Known; allowPositionals: true }>
>['values'];

/** Every command takes flags and at most one folder. */
export function parseCommandLine<const Known extends Options>(
  args: string[],
  options: Known,
): { folder: string | undefined; flags: Flags<Known> } {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length > 1)
      throw new Error(`"${positionals[1]}" was not expected. Put quotes around a value that has spaces.`);
    return { folder: positionals[0], flags: values };
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/ To specify a positional.*/s, ''));
  }
}

/** A flag's value as a whole number in a range. Any other value is a `UsageError`. */
export function toWholeNumber(
  flag: string,
  text: string | undefined,
  min: number,
  max: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(`--${flag} takes a whole number from ${min} to ${max}, not "${text}".`);
}
