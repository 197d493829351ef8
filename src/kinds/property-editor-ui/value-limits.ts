import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { valueTypeOf } from './value-type.js';

/** What Umbraco's server changes whatever an editor does, by value type. docs/values.md has the whole list. */
const LIMITS: readonly [RegExp, string][] = [
  [
    /^JSON$/,
    'a bare number or boolean comes back as text, and an empty list is dropped unless it is inside an object',
  ],
  [
    /^(STRING|TEXT|XML)$/,
    'text that is JSON or an ISO date may be respelled, and white space alone is dropped',
  ],
  [/^INT$/, 'anything but a whole number of 32 bits is changed or dropped'],
  [/^DECIMAL$/, 'anything but a number is dropped'],
  [/^(DATE|DATETIME|TIME)$/, 'a date comes back as yyyy-MM-dd HH:mm:ss, and anything else is dropped'],
];

/** A line for each kind of value that the plugin's editors store. */
export function listValueLimits(extensions: readonly SourceExtension[]): string[] {
  return LIMITS.flatMap(([valueTypes, limit]) => {
    const editors = extensions.filter((extension) => valueTypes.test(valueTypeOf(extension) ?? ''));
    return editors.length > 0
      ? `On Umbraco's server, for ${editors.map(({ alias }) => alias).join(', ')}: ${limit}.`
      : [];
  });
}
