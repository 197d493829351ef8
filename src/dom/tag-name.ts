// The HTML standard's PotentialCustomElementName, and the hyphenated names that SVG and MathML own.
const NAME =
  /^[a-z][-.\d_a-z\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]*$/u;
const RESERVED = /^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/;

/**
 * The custom element name that a text spells, ignoring letter case and the spaces around it, if it is a valid one.
 */
export function toCustomElementName(text: string): string | undefined {
  const name = text.trim().replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return name.includes('-') && NAME.test(name) && !RESERVED.test(name) ? name : undefined;
}
