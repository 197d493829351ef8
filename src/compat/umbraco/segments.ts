// AngularJS decodes an address before it splits it, so `%2F` cannot keep a slash inside a segment. `~~2F` can.

/** An id as one segment of an address on 8-13. */
export const toSegment = (id: string): string =>
  encodeURIComponent(id).replaceAll('~', '%7E').replaceAll('%', '~~');

/** The id in a segment. One that a plugin's own link has encoded stays so, as it does on 14+. */
export const fromSegment = (segment: string): string =>
  segment.replace(/(~~[\dA-F]{2})+/g, (codes) => decodeURIComponent(codes.replaceAll('~~', '%')));
