// The schema of a site on 13 whose blocks have all of Umbraco's own editors, areas, and a circle.
import { keyFor } from '../../dist/tooling/preview/key-for.js';

const items = (...values) => values.map((value, id) => ({ id, value }));

/** By the property's alias: the editor, and its settings as 13 stores them. */
const EDITORS = {
  title: ['Umbraco.TextBox', { maxChars: '40' }],
  videoUrl: ['Umbraco.TextBox'],
  summary: ['Umbraco.TextArea'],
  body: ['Umbraco.TinyMCE', { editor: { toolbar: ['ace', 'bold', 'cut'], stylesheets: ['/css/rte.css'] } }],
  hide: ['Umbraco.TrueFalse', { default: '0' }],
  wide: ['Umbraco.TrueFalse', { default: '1' }],
  size: ['Umbraco.DropDown.Flexible', { multiple: false, items: items('Small', 'Large') }],
  side: ['Umbraco.RadioButtonList', { items: items('Left', 'Right') }],
  days: ['Umbraco.CheckBoxList', { items: items('Monday', 'Friday') }],
  tint: ['Umbraco.ColorPicker', { useLabel: true, items: items('{"value":"ff0000","label":"Red"}') }],
  ink: ['Umbraco.ColorPicker.EyeDropper'],
  range: ['Umbraco.Slider', { enableRange: true, initVal1: 0, initVal2: 7, minVal: 2, maxVal: 9, step: 1 }],
  starts: ['Umbraco.DateTime', { format: 'YYYY-MM-DD HH:mm:ss' }],
  seats: ['Umbraco.Integer', { min: 5 }],
  price: ['Umbraco.Decimal', { max: 2.5, step: 0.5 }],
  tags: ['Umbraco.Tags', { group: 'default', storageType: 'Json' }],
  lines: ['Umbraco.MultipleTextstring', { min: 0, max: 0 }],
  contact: ['Umbraco.EmailAddress'],
  notes: ['Umbraco.MarkdownEditor'],
  stamp: ['Umbraco.Label'],
  page: ['Umbraco.ContentPicker', { startNodeId: 'umb://document/0123456789abcdef0123456789abcdef' }],
  pages: ['Umbraco.MultiNodeTreePicker', { startNode: { type: 'content', query: '$root' }, filter: 'news' }],
  author: ['Umbraco.MemberPicker'],
  readers: ['Umbraco.MemberGroupPicker'],
  photos: ['Umbraco.MediaPicker3', { multiple: true, validationLimit: { min: null, max: 2 } }],
  links: ['Umbraco.MultiUrlPicker'],
  cropped: ['Umbraco.ImageCropper', { crops: [{ alias: 'square', width: 100, height: 100 }] }],
  file: ['Umbraco.UploadField', { fileExtensions: items('jpg') }],
  oldPhoto: ['Umbraco.MediaPicker'],
  map: ['Vendor.Map', { Zoom: 3 }],
};

/** A data type whose key follows from its name. */
export function dataType(name, editor, config = {}) {
  const blocks = (config.blocks ?? []).map((block) => ({
    contentTypeKey: block.contentElementTypeKey,
    label: block.label,
  }));
  return { key: keyFor(name), name, editor, config, blocks };
}

/** An element type whose key follows from its alias. Each property has the data type with its name. */
export function elementType(alias, names = []) {
  const upper = (text) => text.replace(/^./, (first) => first.toUpperCase());
  const properties = names.map((name) => ({ alias: name, label: upper(name), dataTypeKey: keyFor(name) }));
  return { key: keyFor(alias), alias, name: upper(alias), icon: 'icon-box', properties };
}

/** An entry of a data type's `blocks`. */
export const block = (alias, more) => ({
  contentElementTypeKey: keyFor(alias),
  allowAtRoot: true,
  allowInAreas: true,
  ...more,
});

/** An area of a block. */
export const area = (alias, more) => ({
  key: keyFor(alias),
  alias,
  columnSpan: 6,
  rowSpan: 1,
  specifiedAllowance: [],
  ...more,
});

export const SCHEMA = {
  root: '',
  dataTypes: [
    dataType('Grid', 'Umbraco.BlockGrid', {
      gridColumns: 12,
      blockGroups: [{ key: keyFor('Layouts'), name: 'Layouts' }],
      blocks: [
        block('everything', {
          view: '~/App_Plugins/Blocks/all.html',
          stylesheet: '~/css/site.css',
          allowInAreas: false,
        }),
        block('columns', {
          groupKey: keyFor('Layouts'),
          allowInAreas: false,
          areas: [area('left'), area('right')],
        }),
        block('card', { allowAtRoot: false, settingsElementTypeKey: keyFor('look'), label: '{{title}}' }),
      ],
    }),
    dataType('children', 'Umbraco.BlockList', {
      blocks: [block('branch')],
      validationLimit: { min: 2, max: 2 },
    }),
    ...Object.entries(EDITORS).map(([name, editor]) => dataType(name, ...editor)),
  ],
  contentTypes: [
    elementType('everything', [...Object.keys(EDITORS), 'children']),
    elementType('columns'),
    elementType('card', ['title']),
    elementType('look', ['wide']),
    elementType('branch', ['title', 'children']),
  ],
};
