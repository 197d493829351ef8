// An element type with a property for each kind of value, and blocks of it as Umbraco 13 holds them.
import { createSampleSite } from '../../dist/tooling/preview/sample-site.js';

const keyOf = (number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;

export const BLOCK = { contentTypeKey: keyOf(1), settingsTypeKey: keyOf(2) };

const CONTENT = {
  title: ['Umbraco.TextBox'],
  intro: ['Umbraco.TextArea'],
  fallback: ['Umbraco.TextBox'],
  body: ['Umbraco.TinyMCE'],
  hide: ['Umbraco.TrueFalse'],
  show: ['Umbraco.TrueFalse', { default: true }],
  count: ['Umbraco.Integer'],
  price: ['Umbraco.Decimal'],
  size: ['Umbraco.Slider'],
  day: ['Umbraco.DateTime'],
  file: ['Umbraco.UploadField'],
  colour: ['Umbraco.ColorPicker'],
  style: ['Umbraco.DropDown.Flexible'],
  tags: ['Umbraco.Tags'],
  lines: ['Umbraco.MultipleTextstring'],
  link: ['Umbraco.MultiUrlPicker', { maxNumber: 1 }],
  page: ['Umbraco.ContentPicker'],
  pages: ['Umbraco.MultiNodeTreePicker'],
  author: ['Umbraco.MemberPicker'],
  image: ['Umbraco.MediaPicker3'],
  items: ['Umbraco.BlockList', {}, [BLOCK]],
  old: ['Umbraco.NestedContent'],
  custom: ['Our.Editor'],
};
const SETTINGS = { hide: CONTENT.hide, anchor: CONTENT.title };

const typeOf = (key, alias, name, properties) => ({
  key,
  alias,
  name,
  properties: Object.entries(properties).map(([alias, [editor]]) => ({ alias, editor, dataTypeKey: alias })),
});

export const SCHEMA = {
  root: '',
  dataTypes: Object.entries(CONTENT).map(([key, [editor, config = {}, blocks = []]]) => ({
    key,
    editor,
    config,
    blocks,
  })),
  contentTypes: [
    typeOf(BLOCK.contentTypeKey, 'card', 'Card *new*', CONTENT),
    typeOf(BLOCK.settingsTypeKey, 'cardSettings', 'Settings', SETTINGS),
  ],
};

const { documents, media } = createSampleSite();
const udiOf = ({ key }, type = 'document') => `umb://${type}/${key.replaceAll('-', '')}`;

/** What 13's server would answer for each UDI and each key of a media item. */
export const NAMES = Object.fromEntries([
  ...documents.map((node) => [udiOf(node), node.name]),
  ...media.map((node) => [node.key, node.name]),
]);

const nested = (...titles) => {
  const udis = titles.map((title, index) => udiOf({ key: keyOf(10 + index) }, 'element'));
  return {
    layout: { 'Umbraco.BlockList': udis.map((contentUdi) => ({ contentUdi })) },
    contentData: titles.map((title, index) => ({
      contentTypeKey: BLOCK.contentTypeKey,
      udi: udis[index],
      title,
    })),
    settingsData: [],
  };
};

const EMPTY = {
  ...Object.fromEntries(Object.keys(CONTENT).map((alias) => [alias, ''])),
  ...{ hide: '0', show: '1', body: null, style: [], lines: [], link: [], image: [] },
};

/** The first has a value for everything, and so shows no known difference that is about empty values. */
export const SAMPLES = [
  {
    index: 0,
    settings: { hide: '1', anchor: 'top' },
    content: {
      ...EMPTY,
      title: 'The quick brown fox jumps over the lazy dog',
      intro: '*Not* <b>markup</b> & {=title}',
      fallback: 'Spare',
      body: { markup: '<p>Fish &amp; <b>chips</b> are served here every day of the week</p>' },
      ...{ hide: '1', show: '1', count: '3', price: '1234.5', size: '7', day: '2024-03-09 14:30:00' },
      file: '/media/a/terms.pdf',
      colour: { value: 'ff0000', label: 'Red' },
      style: ['Wide'],
      tags: ['news', 'sport'],
      lines: [{ value: 'One' }, { value: 'Two' }],
      link: [{ name: 'Our products', url: '/products/', udi: udiOf(documents[1]) }],
      page: udiOf(documents[1]),
      pages: udiOf(documents[2]),
      image: [{ key: keyOf(20), mediaKey: media[0].key }],
      items: nested('First', 'Second'),
      custom: 'Own value',
    },
  },
  {
    index: 4,
    settings: { hide: '0', anchor: '' },
    content: {
      ...EMPTY,
      title: 'Short',
      intro: 'Averylongwordwithoutanyspace',
      show: '0',
      count: '0',
      items: nested(),
    },
  },
  { index: 1, settings: { hide: '0', anchor: '' }, content: EMPTY },
];
