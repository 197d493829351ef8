import { fromEditor, toEditor } from '../../../../dist/tooling/preview/classic/value-editor.js';

/** A value type, a posted value, and what came back from the DataValueEditor of Umbraco 13.16 over Json.NET 13. */
const ROUND_TRIPS = [
  ['STRING', ' ', ''],
  ['STRING', 5, '5'],
  ['STRING', true, 'True'],
  ['STRING', '[a]', '[a]'],
  ['STRING', ' [1] ', [1]],
  ['STRING', "{'a':1,}", { a: 1 }],
  ['STRING', ['a', 'b'], ['a', 'b']],
  ['STRING', [], []],
  ['STRING', '2025-03-04T10:00', '2025-03-04T10:00'],
  ['STRING', '2025-03-04T15:00:00.120+02:00', '3/4/2025 1:00:00 PM'],
  ['JSON', [], ''],
  ['JSON', true, 'true'],
  ['JSON', '2025-03-04T10:00:00Z', '"2025-03-04T10:00:00Z"'],
  ['JSON', { d: '2025-03-04T10:00:00.000+02:00' }, { d: '2025-03-04T08:00:00+00:00' }],
  ['JSON', { $id: '1', $type: 'L', a: 1 }, { a: 1 }],
  ['JSON', { a: 1, $type: 'L' }, { a: 1, $type: 'L' }],
  ['JSON', [{ $type: 'L', a: 1 }], [{ $type: 'L', a: 1 }]],
  ['JSON', { $type: 'L', $values: [1, 2] }, [1, 2]],
  ['JSON', { $ref: '1' }, ''],
  ['INT', 5, '5'],
  ['INT', 6.5, '6'],
  ['INT', 3_000_000_000, '-1294967296'],
  ['INT', 'a', ''],
  ['DECIMAL', '5,5', '5.5'],
  ['DECIMAL', '1e3', ''],
  ['DATETIME', '2025-03-04', '2025-03-04 00:00:00'],
  ['DATETIME', '2025-03-04T15:00:00.120+02:00', '2025-03-04 13:00:00'],
  ['DATETIME', 5, ''],
];

describe('A value on the stand-in server of 8-13', () => {
  for (const [type, posted, expected] of ROUND_TRIPS) {
    it(`comes back as from Umbraco's: ${type} ${JSON.stringify(posted)}`, () =>
      expect(toEditor(fromEditor(posted, type), type)).toEqual(expected));
  }

  it('loses a leading $type on the way to the editor too', () =>
    expect(toEditor({ $type: 'L', a: 1 }, 'JSON')).toEqual({ a: 1 }));

  it('is refused where Json.NET throws', () =>
    expect(() => fromEditor({ $ref: '1', a: 1 }, 'JSON')).toThrowError(/starts with this "\$ref"/));
});
