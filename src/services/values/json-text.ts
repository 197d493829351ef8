/** What Umbraco's server makes of stored text: a list or an object if it is one in JSON, and otherwise the text. */
export function parseIfJson(text: string): unknown {
  if (!/^[[{]/.test(text.trimStart())) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A list or an object as JSON text. Any other value stays as it is. */
export const stringifyIfJson = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
