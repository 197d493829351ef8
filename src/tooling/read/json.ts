import JSON5 from 'json5';
import { InputError, messageOf } from './input-error.js';
import { readText } from './text.js';

const MAX_DEPTH = 64;

/** Reads JSON as loosely as Umbraco does: comments, unquoted keys, single quotes and trailing commas pass. */
export async function readJson(file: string): Promise<unknown> {
  return parseJson(await readText(file), file);
}

/** Parses JSON as loosely as `readJson`. `file` is what errors call the text. */
export function parseJson(text: string, file: string): unknown {
  if (!text.trim()) {
    throw new InputError(`${file} is empty. Write a JSON object in it, or delete it.`);
  }
  let value: unknown;
  try {
    value = JSON5.parse(text);
  } catch (cause) {
    const { lineNumber, columnNumber } = cause as { lineNumber?: number; columnNumber?: number };
    const fault = messageOf(cause).replace(/^JSON5: | at \d+:\d+$/g, '');
    throw new InputError(
      `${file}:${lineNumber}:${columnNumber} is not valid JSON: ${fault}. ` +
        'Look for a missing comma, quote or bracket just before it.',
      { cause },
    );
  }
  if (isDeeperThan(value, MAX_DEPTH)) {
    throw new InputError(`${file} is nested more than ${MAX_DEPTH} levels deep. Flatten it.`);
  }
  return value;
}

/** Whether a value is an object, and not `null` or a list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1));
}
