// The values of Umbraco's own editors, as the `ToEditor` methods of 13 and of 17 give them. Editors that hold
// blocks are in block-shapes.ts.
import { toKey, toUdi } from '../identifiers/keys.js';
import type { Shapes } from './property-kind.js';

type Item = Readonly<Record<string, unknown>>;

const isItem = (value: unknown): value is Item => typeof value === 'object' && value !== null;
const isOn = (value: unknown): boolean => /^(1|true)$/i.test(String(value));
const same = (value: unknown): unknown => value;

function refuse(value: unknown, expected: string): never {
  throw new TypeError(`${JSON.stringify(value)} is not ${expected}.`);
}

const asText = (value: unknown): string => (isItem(value) ? refuse(value, 'text') : String(value));
const asItem = (value: unknown): Item => (isItem(value) ? value : refuse(value, 'an object'));
const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : refuse(value, 'a list'));

function asNumber(value: unknown): number {
  const isNumber = !isItem(value) && String(value).trim() !== '' && Number.isFinite(Number(value));
  return isNumber ? Number(value) : refuse(value, 'a number');
}

/** Converts each object in a list. */
const each = (value: unknown, convert: (item: Item) => unknown): unknown =>
  Array.isArray(value) ? value.map((item: unknown) => (isItem(item) ? convert(item) : item)) : value;

/** Takes a GUID. Anything else is a UDI already, or an id from before UDIs. */
const udiOf = (type: unknown, key: unknown): unknown =>
  /^[\da-f-]{36}$/i.test(String(key)) ? toUdi(String(type), String(key).toLowerCase()) : key;

function toReference(udi: unknown): { type: string; unique: string } {
  const type = /^umb:\/\/([\w-]+)\//.exec(String(udi))?.[1] ?? refuse(udi, 'a UDI');
  return { type, unique: toKey(String(udi)) };
}

const text: Shapes = { toClassic: same, toModern: asText };

const listOfTexts: Shapes = {
  empty: () => [],
  toClassic: (value) => (Array.isArray(value) ? value : [value]),
  toModern: (value) => [value].flat().map(asText),
};

const pickerOf = (type: string): Shapes => ({
  toClassic: (key) => udiOf(type, key),
  toModern: (udi) => toKey(asText(udi)),
});

/** 13 has integer ids for users and member groups, and 14+ has no way to look them up. */
const byNumber: Shapes = {
  toClassic: same,
  toModern: (keys) => asText(keys).split(',').map(toKey).join(),
};

/** The picker from before Media Picker 3, which 14+ lack. Its data types are switched to that one, which reads their values. */
export const OLD_MEDIA_PICKER = 'Umbraco.MediaPicker';

/** By the editor's alias. */
export const CORE_SHAPES: ReadonlyMap<string, Shapes> = new Map(
  Object.entries<Shapes>({
    'Umbraco.CheckBoxList': listOfTexts,
    'Umbraco.ColorPicker': {
      // Views put the # before it themselves.
      toClassic(value) {
        const colour = isItem(value) ? value : { value, label: value };
        return { ...colour, value: String(colour['value'] ?? '').replace(/^#/, '') };
      },
      toModern(value) {
        const colour = isItem(value) ? value : { value, label: value };
        return { label: colour['label'], value: asText(colour['value']).replace(/^#?/, '#') };
      },
    },
    'Umbraco.ColorPicker.EyeDropper': text,
    'Umbraco.ContentPicker': pickerOf('document'),
    'Umbraco.DateTime': text,
    'Umbraco.Decimal': { toClassic: String, toModern: asNumber },
    'Umbraco.DropDown.Flexible': listOfTexts,
    'Umbraco.EmailAddress': text,
    'Umbraco.ImageCropper': { empty: () => null, toClassic: same, toModern: asItem },
    'Umbraco.Integer': {
      toClassic: String,
      toModern: (value) => (Number.isInteger(asNumber(value)) ? Number(value) : refuse(value, 'an integer')),
    },
    'Umbraco.MarkdownEditor': text,
    [OLD_MEDIA_PICKER]: {
      toClassic: (value) =>
        Array.isArray(value) ? String(each(value, ({ mediaKey }) => udiOf('media', mediaKey))) : value,
      toModern: (udis) =>
        asText(udis)
          .split(',')
          .map(toKey)
          // An entry's own key only has to differ from the others'.
          .map((mediaKey) => ({ key: mediaKey, mediaKey, crops: [], focalPoint: null })),
    },
    'Umbraco.MediaPicker3': {
      empty: () => [],
      toClassic: same,
      toModern: (value) =>
        asList(value)
          .map(asItem)
          .map((entry) => ({ ...entry, mediaKey: toKey(String(entry['mediaKey'])) })),
    },
    'Umbraco.MemberGroupPicker': byNumber,
    'Umbraco.MemberPicker': pickerOf('member'),
    'Umbraco.MultiNodeTreePicker': {
      toClassic: (value) =>
        Array.isArray(value) ? String(each(value, ({ type, unique }) => udiOf(type, unique))) : value,
      toModern: (udis) => asText(udis).split(',').map(toReference),
    },
    'Umbraco.MultipleTextstring': {
      empty: () => [],
      toClassic: (value) => [value].flat().map((line) => (isItem(line) ? line : { value: line })),
      toModern: (value) => asList(value).map((line) => asText(isItem(line) ? line['value'] : line)),
    },
    'Umbraco.MultiUrlPicker': {
      empty: () => [],
      toClassic: (value) =>
        each(value, ({ type, unique, ...link }) => ({ udi: unique ? udiOf(type, unique) : null, ...link })),
      toModern: (value) =>
        asList(value)
          .map(asItem)
          .map(({ udi, ...link }) => (udi ? { ...link, ...toReference(udi) } : link)),
    },
    'Umbraco.RadioButtonList': text,
    'Umbraco.Slider': {
      toClassic: (value, { config }) =>
        isItem(value)
          ? String(isOn(config?.['enableRange']) ? [value['from'], value['to']] : value['from'])
          : value,
      toModern(value) {
        const [from, to = from] = asText(value).split(',').map(asNumber);
        return { from, to };
      },
    },
    'Umbraco.Tags': { ...listOfTexts, empty: () => '' },
    'Umbraco.TextArea': text,
    'Umbraco.TextBox': text,
    'Umbraco.TrueFalse': {
      empty: ({ config }) => (isOn(config?.['default']) ? '1' : '0'),
      toClassic: (value) => (isOn(value) ? '1' : '0'),
      toModern: (value) =>
        /^(0|1|true|false)$/i.test(String(value)) ? isOn(value) : refuse(value, '"1" or "0"'),
    },
    'Umbraco.UploadField': {
      toClassic: (value) => (isItem(value) ? (value['src'] ?? '') : value),
      toModern: (value) => ({ src: asText(value) }),
    },
    'Umbraco.UserPicker': byNumber,
  }),
);
