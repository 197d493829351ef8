/** A value as a JavaScript expression that cannot end the script element around it. */
export function scriptLiteral(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}
