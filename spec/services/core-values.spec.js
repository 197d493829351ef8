import fc from 'fast-check';
import { toClassicShape, toModernShape } from '../../dist/services/values/core-values.js';

const KEY = 'c0de0000-0000-4000-8000-000000000001';
const OTHER = 'c0de0000-0000-4000-8000-000000000002';
const udi = (type, key = KEY) => `umb://${type}/${key.replaceAll('-', '')}`;
const kind = (name, config) => ({ editor: `Umbraco.${name}`, config });
const noTypes = () => undefined;
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe("The value of one of Umbraco's own editors", () => {
  const link = { name: 'Tea', url: '/tea', target: '_blank' };
  const picture = { key: OTHER, mediaKey: KEY, crops: [{ alias: 'wide' }], focalPoint: null };
  const PAIRS = [
    [kind('TextBox'), '{"a":1}', '{"a":1}'],
    [kind('TrueFalse'), true, '1'],
    [kind('TrueFalse'), false, '0'],
    [kind('Integer'), 0, '0'],
    [kind('Decimal'), -1.5, '-1.5'],
    [kind('CheckBoxList'), ['a', 'b'], ['a', 'b']],
    [kind('MultipleTextstring'), ['a'], [{ value: 'a' }]],
    [kind('ColorPicker'), { label: 'Red', value: '#ff0000' }, { label: 'Red', value: 'ff0000' }],
    [kind('ContentPicker'), KEY, udi('document')],
    [kind('MemberPicker'), KEY, udi('member')],
    [kind('MediaPicker3'), [picture], [picture]],
    [
      kind('MultiNodeTreePicker'),
      [
        { type: 'document', unique: KEY },
        { type: 'media', unique: OTHER },
      ],
      `${udi('document')},${udi('media', OTHER)}`,
    ],
    [kind('MultiUrlPicker'), [{ ...link, type: 'media', unique: KEY }], [{ ...link, udi: udi('media') }]],
    [kind('MultiUrlPicker'), [link], [{ ...link, udi: null }]],
    [kind('Slider'), { from: 3, to: 3 }, '3'],
    [kind('Slider', { enableRange: true }), { from: 0, to: 7 }, '0,7'],
    [kind('UploadField'), { src: '/media/a.pdf' }, '/media/a.pdf'],
  ];
  for (const [property, modern, classic] of PAIRS) {
    it(`is ${JSON.stringify(classic)} on 13 for ${property.editor}, and converts both ways`, () => {
      expect(toClassicShape(modern, property, noTypes)).toEqual(classic);
      expect(toModernShape(classic, property, noTypes)).toEqual(modern);
    });
  }

  it('is what 13 gives when it is empty', () => {
    const properties = ['TextBox', 'Integer', 'MediaPicker3', 'TrueFalse'].map((name) => kind(name));
    properties.push(kind('TrueFalse', { default: true }));
    const values = properties.map((property) => toClassicShape(undefined, property, noTypes));
    expect(values).toEqual(['', '', [], '0', '1']);
  });

  it('is refused, with the reason, if its editor cannot hold it', () => {
    for (const [name, value, reason] of [
      ['TrueFalse', 'maybe', '"maybe" is not "1" or "0".'],
      ['Integer', '1.5', '"1.5" is not an integer.'],
      ['Decimal', ' ', '" " is not a number.'],
      ['TextBox', { a: 1 }, '{"a":1} is not text.'],
      ['MultiNodeTreePicker', '1234', '"1234" is not a UDI.'],
      ['MediaPicker3', 'x', '"x" is not a list.'],
    ])
      expect(() => toModernShape(value, kind(name), noTypes)).toThrowError(TypeError, reason);
    expect(() => toModernShape(1234, kind('ContentPicker'), noTypes)).toThrowError(/1234/);
  });

  it('keeps any text and any number through both conversions', () => {
    const given = fc.oneof(
      fc.tuple(fc.constant('TextArea'), fc.string({ minLength: 1, unit: 'binary' })),
      fc.tuple(fc.constant('Integer'), fc.integer()),
      fc.tuple(fc.constant('Decimal'), fc.double({ noNaN: true, min: Number.MIN_VALUE, max: 1e300 })),
      fc.tuple(fc.constant('MultipleTextstring'), fc.array(fc.string())),
    );
    fc.assert(
      fc.property(given, ([name, value]) => {
        const classic = toClassicShape(value, kind(name), noTypes);
        expect(toModernShape(classic, kind(name), noTypes)).toEqual(value);
      }),
      { seed: 13 },
    );
  });

  it('reads as its markup if it is rich text, as views for 8-12 expect', () => {
    const text = toClassicShape({ markup: '<p>Hi</p>', blocks: null }, kind('RichText'), noTypes);
    expect([text.markup, `${text}`]).toEqual(['<p>Hi</p>', '<p>Hi</p>']);
  });
});

describe('A value that holds blocks', () => {
  const grid = kind('BlockGrid');
  const types = () => new Map(Object.entries({ title: kind('TextBox'), isOn: kind('TrueFalse') }));
  const value = (alias, editor, value, culture = null, segment = null) => {
    return { alias, editorAlias: `Umbraco.${editor}`, culture, segment, value };
  };
  const block = (key, ...values) => ({ contentTypeKey: 'card', key, values });
  const layoutWith = (outer, inner) => ({
    'Umbraco.BlockGrid': [{ ...outer, columnSpan: 12, areas: [{ key: 'left', items: [inner] }] }],
  });

  it('converts both ways, with the blocks in its areas', () => {
    const modern = {
      layout: layoutWith({ contentKey: KEY }, { contentKey: OTHER }),
      contentData: [
        block(KEY, value('title', 'TextBox', 'Outer'), value('isOn', 'TrueFalse', true)),
        block(OTHER, value('isOn', 'TrueFalse', false)),
      ],
      settingsData: [],
      expose: [KEY, OTHER].map((contentKey) => ({ contentKey, culture: null, segment: null })),
    };
    const classic = {
      layout: layoutWith({ contentUdi: udi('element') }, { contentUdi: udi('element', OTHER) }),
      contentData: [
        { contentTypeKey: 'card', udi: udi('element'), title: 'Outer', isOn: '1' },
        { contentTypeKey: 'card', udi: udi('element', OTHER), title: '', isOn: '0' },
      ],
      settingsData: [],
    };
    expect(toClassicShape(modern, grid, types)).toEqual(classic);
    expect(asJson(toModernShape(classic, grid, types))).toEqual(modern);
  });

  it('gives the values of the language and the segment on show', () => {
    const title = (...args) => value('title', 'TextBox', ...args);
    const contentData = [block(KEY, title('Hello', 'en'), title('Hej', 'da'), title('Dav', 'da', 'young'))];
    const titleIn = (variant) => toClassicShape({ contentData }, grid, types, variant).contentData[0].title;
    const variants = [{ culture: 'da' }, { culture: 'da', segment: 'young' }, { culture: 'de' }];
    expect(variants.map(titleIn)).toEqual(['Hej', 'Dav', '']);
  });
});
