import { InputError } from '../input-error.js';

const GUID =
  /^(?:umb:\/\/[\w-]+\/)?\{?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})\}?$/i;

/** A GUID or a UDI, in any of the forms that .NET reads, as a dashed GUID in lower case. */
export function toKey(text: string | undefined): string | undefined {
  return GUID.exec(text?.trim() ?? '')
    ?.slice(1)
    .join('-')
    .toLowerCase();
}

/** As `toKey`, for a key that a file must have. `name` is what the file calls it. */
export function requireKey(text: string | undefined, name: string, file: string): string {
  const key = toKey(text);
  if (!key) throw new InputError(`${file}: ${name} is missing or not a GUID. Export the file again.`);
  return key;
}
