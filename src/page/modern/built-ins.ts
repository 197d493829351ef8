// What Umbraco 8-13 add to `Object` and `String` (lib/umbraco/Extensions.js).

/** `Object.toBoolean`: whether a value is 1 or true, or the text of either. */
export const toBoolean = (value: unknown): boolean => /^(1|true)$/i.test(String(value));

/** `String.CreateGuid`. It does without `crypto.randomUUID`, which a site on plain HTTP lacks. */
export const createGuid = (): string =>
  'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () => Math.floor(Math.random() * 16).toString(16));

const toPascalCase = (text: string): string =>
  text
    .split(/[\s.-]+/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');

/** A leading acronym is lowered whole, up to the capital that starts the next word. */
const toCamelCase = (text: string): string =>
  toPascalCase(text).replace(/^[A-Z]+(?=[A-Z])|^./, (start) => start.toLowerCase());

/** The members of `Object`. */
export const OBJECT_STATICS = { toBoolean };

/** The members of `String`. */
export const STRING_STATICS = { CreateGuid: createGuid };

/** The members of `String.prototype`. */
export const STRING_METHODS = {
  detectIsJson(this: string): boolean {
    return /^(\{.*\}|\[.*\])$/s.test(this);
  },
  toCamelCase(this: string): string {
    return toCamelCase(this);
  },
  toPascalCase(this: string): string {
    return toPascalCase(this);
  },
  toUmbracoAlias(this: string): string {
    return toCamelCase(this.replace(/[^a-z\d\s.-]/gi, ''));
  },
};
