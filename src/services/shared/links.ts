/** Umbraco's rule for what a user types as a link's anchor: `a=b` is a query string, and `a` an anchor. */
export function toQueryString(typed: string | null | undefined): string {
  if (!typed || /^[#?]/.test(typed)) return typed ?? '';
  return (typed.includes('=') ? '?' : '#') + typed;
}
