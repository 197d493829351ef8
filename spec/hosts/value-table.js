// What the server of 14+ does to a value, without the bridge: [posted, stored, sent back].
// A stored value is shown as the sample site shows it. NOTHING is a value that is not there.

export const NOTHING = undefined;

const listOf = (type) => `System.Collections.Generic.List\`1[${type}]`;
const same = (value) => [value, value, value];

const TEXT = [
  same('words'),
  same(' æ "quoted" <b> 😀\n'),
  same('007'),
  same('2025-03-04T10:00:00Z'),
  same('[not json]'),
  [' ', NOTHING, NOTHING],
  [5, '5', '5'],
  [true, 'True', 'True'],
  [[], NOTHING, NOTHING],
  ...[
    [['a', 'b'], listOf('System.String')],
    [[1, 2], listOf('System.Int32')],
    [[true], listOf('System.Boolean')],
    [['a', 1], listOf('System.Object')],
    [[['a']], listOf(listOf('System.String'))],
  ].map(([posted, stored]) => [posted, stored, stored]),
];

/** Umbraco.TextBox, Umbraco.TextArea, and Umbraco.Plain.String from 17.6 and 18.1. */
export const TEXT_ONLY = [...TEXT, ['["a","b"]', ['a', 'b'], '["a","b"]'], same('{ "a": 1 }')];

/** Umbraco.Plain.String before that, and a plugin's own text editor. */
export const TEXT_READ_AS_JSON = [
  ...TEXT,
  ['["a","b"]', ['a', 'b'], ['a', 'b']],
  same({ a: [] }),
  same([{ a: 1 }]),
  ['[]', [], null],
];

export const BY_SCHEMA = {
  'Umbraco.TextBox': TEXT_ONLY,
  'Umbraco.TextArea': TEXT_ONLY,
  'Umbraco.Plain.Json': [
    same({ $type: 'Link', at: '2025-03-04T10:00:00.000+02:00', lists: [[], [1]] }),
    same(['a', 1, null, 0.5]),
    same([['a'], ['b']]),
    same('words'),
    ['[1]', [1], [1]],
    [5, '5', '5'],
    [true, 'true', 'true'],
    [[], NOTHING, NOTHING],
    [{}, NOTHING, NOTHING],
    [[[], [1]], [[1]], [[1]]],
    ['[[],[1]]', [[], [1]], [[1]]],
  ],
  'Umbraco.Plain.Integer': [
    [5, 5, '5'],
    ['-5', -5, '-5'],
    [0, 0, '0'],
    [2.5, 2, '2'],
    [2 ** 32 + 1, 1, '1'],
    ['5a3b1e00-0000-4000-8000-000000001001', NOTHING, NOTHING],
  ],
  'Umbraco.Plain.Decimal': [
    [1.25, 1.25, '1.25'],
    ['1.25', 1.25, '1.25'],
    ['words', NOTHING, NOTHING],
  ],
  'Umbraco.Integer': [same(5), ['5', 5, 5]],
  'Umbraco.Decimal': [same(1.25)],
  'Umbraco.Plain.DateTime': [
    same('2025-03-04 10:00:00'),
    ['2025-03-04', '2025-03-04 00:00:00', '2025-03-04 00:00:00'],
    ['2025-03-04T10:00:00.500', '2025-03-04 10:00:00', '2025-03-04 10:00:00'],
    ['words', NOTHING, NOTHING],
  ],
  'Umbraco.Plain.Time': [same('2025-03-04 10:00:00')],
};
