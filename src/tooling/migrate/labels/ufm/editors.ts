// What the values of Umbraco's own editors have in common on 13 and on 14+. services/values converts the values
// themselves; this says which code reads the same thing from them.
import type { DataType, PropertyType, SiteSchema } from '../../../read/schema/site-schema.js';
import { binary, type Code, constant, forItem, member, method } from './code.js';
import { EMPTY, MISSING, type NameTag, type Shape, TEXT, type Value } from './value.js';

/** A record whose listed members keep their names. */
const record = (noun: string, members: Readonly<Record<string, Shape>>): Shape => ({
  kind: 'record',
  noun,
  member: (owner, name, path) =>
    Object.hasOwn(members, name)
      ? { shape: members[name]!, code: member(owner, name), path, gap: MISSING }
      : undefined,
});

const listOf = (item: Shape, isSingle = false): Shape => ({ kind: 'list', item, isSingle });
const changed = (reason: string): Shape => ({ kind: 'changed', reason });

const picker = (tag: NameTag, isList: boolean, isSingle: boolean): Shape => ({
  kind: 'picker',
  tag,
  isList,
  isSingle,
});

/** The shape of a rich text. */
export const RICH_TEXT = record('rich text', { markup: TEXT });
/** The shape of one link of a Multi URL Picker. */
export const LINK = record('a link', { name: TEXT, url: TEXT, target: TEXT, queryString: TEXT });
/** The shape of one item of a Media Picker. */
export const MEDIA = record('a picked media item', { mediaKey: TEXT });

const STORED_NUMBER: Shape = { kind: 'number', isStored: true };

/** 13 wraps each line of a Repeatable Textstring in an object, and 14+ do not. */
const LINE: Shape = {
  kind: 'record',
  noun: 'a line',
  member: (code, name, path) => (name === 'value' ? { shape: TEXT, code, path, gap: MISSING } : undefined),
};

/** A block inside a property. From 15 it has a list of values, and `${ }` came later than that. */
const nestedBlock = (keys: readonly (string | undefined)[], schema: SiteSchema): Shape => ({
  kind: 'record',
  noun: 'a block',
  member(owner, name, path) {
    if (name === 'contentTypeKey') return { shape: TEXT, code: member(owner, name), path, gap: MISSING };
    const [property, ...others] = schema.contentTypes
      .filter(({ key }) => keys.includes(key))
      .flatMap(({ properties }) => properties.filter(({ alias }) => alias === name));
    if (!property || others.some(({ editor }) => editor !== property.editor)) return undefined;
    const hasAlias = forItem((item) => binary(member(item, 'alias'), '==', constant(name)));
    const code = member(method(member(owner, 'values'), 'find', hasAlias), 'value');
    const value = propertyValue(property, code, path, schema);
    // Whether it is empty or there is no such block, 14+ have nothing, so a toggle cannot be told from one that is off.
    return value.shape.kind === 'toggle' ? undefined : { ...value, gap: MISSING };
  },
});

function blocks(editor: string, dataType: DataType | undefined, schema: SiteSchema): Shape {
  const entries = dataType?.blocks ?? [];
  const contentKeys = entries.map(({ contentTypeKey }) => contentTypeKey);
  const settingsKeys = entries.map(({ settingsTypeKey }) => settingsTypeKey);
  return record('a list of blocks', {
    contentData: listOf(nestedBlock(contentKeys, schema)),
    settingsData: listOf(nestedBlock(settingsKeys, schema)),
    layout: record('a layout', { [editor]: listOf(record("a block's place", {})) }),
  });
}

const isOn = (setting: unknown): boolean => /^(1|true)$/i.test(String(setting));

function shapeOf(editor: string | undefined, dataType: DataType | undefined, schema: SiteSchema): Shape {
  const config = dataType?.config ?? {};
  const takesOne = Number(config['maxNumber']) === 1;
  switch (editor) {
    case 'Umbraco.TextBox':
    case 'Umbraco.TextArea':
    case 'Umbraco.EmailAddress':
    case 'Umbraco.MarkdownEditor':
    case 'Umbraco.RadioButtonList':
    case 'Umbraco.ColorPicker.EyeDropper':
    case 'Umbraco.UploadField':
      return TEXT;
    case 'Umbraco.DateTime':
      return { kind: 'date' };
    case 'Umbraco.Integer':
    case 'Umbraco.Decimal':
      return STORED_NUMBER;
    case 'Umbraco.Slider':
      return isOn(config['enableRange']) ? changed('a range, with "from" and "to" on 14+') : STORED_NUMBER;
    case 'Umbraco.TrueFalse':
      return { kind: 'toggle', isOnAtFirst: isOn(config['default']) };
    case 'Umbraco.TinyMCE':
    case 'Umbraco.RichText':
      return RICH_TEXT;
    case 'Umbraco.DropDown.Flexible':
    case 'Umbraco.CheckBoxList':
    case 'Umbraco.Tags':
      return listOf(TEXT);
    case 'Umbraco.MultipleTextstring':
      return listOf(LINE);
    case 'Umbraco.MultiUrlPicker':
      return listOf(LINK, takesOne);
    case 'Umbraco.MediaPicker3':
      return listOf(MEDIA, !!dataType && !isOn(config['multiple']));
    case 'Umbraco.MediaPicker':
      return picker('umbContentName', true, !!dataType && !isOn(config['multiPicker']));
    case 'Umbraco.ContentPicker':
      return picker('umbContentName', false, true);
    case 'Umbraco.MemberPicker':
      return picker('umbMemberName', false, true);
    case 'Umbraco.MultiNodeTreePicker':
      return picker('umbContentName', true, takesOne);
    case 'Umbraco.ColorPicker':
      return record('a colour', { label: TEXT });
    case 'Umbraco.ImageCropper':
      return record('an image', { src: TEXT });
    case 'Umbraco.BlockList':
    case 'Umbraco.BlockGrid':
      return blocks(editor, dataType, schema);
    case 'Umbraco.UserPicker':
    case 'Umbraco.MemberGroupPicker':
      return changed('a number on 13, and a GUID on 14+');
    case 'Umbraco.NestedContent':
    case 'Umbraco.Grid':
      return changed(`from ${editor}, which 14+ do not have`);
    default:
      return { kind: 'unknown' };
  }
}

/** The editors that hold a plain value on 13, and on 14+ have it in a member of an object. */
const MOVED_INTO = new Map([
  ['Umbraco.Slider', 'from'],
  ['Umbraco.UploadField', 'src'],
]);

/** The value of a property, which 14+ have at `code`. */
export function propertyValue(property: PropertyType, code: Code, path: string, schema: SiteSchema): Value {
  const dataType = schema.dataTypes.find(({ key }) => key === property.dataTypeKey);
  const inner = MOVED_INTO.get(property.editor ?? '');
  return {
    shape: shapeOf(property.editor, dataType, schema),
    code: inner ? member(code, inner) : code,
    path,
    gap: EMPTY,
  };
}
