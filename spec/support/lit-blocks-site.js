// The blocks that spec/fixtures/lit-blocks has views for.
import { toUdi } from '../../dist/services/identifiers/keys.js';
import { toModernShape } from '../../dist/services/values/core-values.js';

export const keyAt = (number) => `b10c0000-0000-4000-8000-${String(number).padStart(12, '0')}`;
export const [CARD, LOOK, ROW, NOTE] = [1, 2, 3, 4].map(keyAt);

const [LIST, GRID] = ['Umbraco.BlockList', 'Umbraco.BlockGrid'];
const TITLE = { alias: 'title', label: 'Title', editor: 'Umbraco.TextBox' };
const IS_ON = { alias: 'isOn', label: 'Is on', editor: 'Umbraco.TrueFalse' };
const PAGE = { alias: 'page', label: 'Page', editor: 'Umbraco.ContentPicker' };
const TONE = { alias: 'tone', label: 'Tone', editor: 'Umbraco.TextBox' };

const areaOf = (number, alias) => ({ key: keyAt(number), alias, columnSpan: 6, rowSpan: 1 });
const ANYWHERE = { allowAtRoot: true, allowInAreas: true, columnSpanOptions: [], areas: [] };
const CARDS = { contentElementTypeKey: CARD, settingsElementTypeKey: LOOK, label: 'A card' };
const ROWS = { ...ANYWHERE, contentElementTypeKey: ROW, areas: [areaOf(21, 'left'), areaOf(22, 'right')] };

const blockEditor = (alias, number, editor, blocks, config) => ({
  alias,
  label: alias,
  editor,
  dataTypeKey: keyAt(number),
  config: { blocks, ...config },
});
const NOTES = blockEditor('notes', 10, LIST, [{ contentElementTypeKey: NOTE }]);

const ELEMENT_TYPES = [
  { key: CARD, alias: 'card', name: 'Card', icon: 'icon-box', properties: [TITLE, IS_ON, PAGE, NOTES] },
  { key: LOOK, alias: 'look', name: 'Look', icon: 'icon-box', properties: [TONE] },
  { key: ROW, alias: 'row', name: 'Row', icon: 'icon-box', properties: [] },
  { key: NOTE, alias: 'note', name: 'Note', icon: 'icon-box', properties: [IS_ON] },
];

/** Writes one value in 13's shape. A card with the number n has n + 1 for its settings and n + 2 for its note. */
function createValue(editor, pageKey, place) {
  const [contentData, settingsData] = [[], []];
  const udiAt = (number) => toUdi('element', keyAt(number));
  function block(number, contentTypeKey, values) {
    contentData.push({ contentTypeKey, udi: udiAt(number), ...values });
    return { contentUdi: udiAt(number) };
  }
  function card(number, title) {
    settingsData.push({ contentTypeKey: LOOK, udi: udiAt(number + 1), tone: 'calm' });
    const notes = createValue(LIST, pageKey, (inner) => [inner.block(number + 2, NOTE, { isOn: '1' })]);
    const values = { title, isOn: '1', page: toUdi('document', pageKey), notes };
    return { ...block(number, CARD, values), settingsUdi: udiAt(number + 1) };
  }
  return { layout: { [editor]: place({ block, card }) }, contentData, settingsData };
}

/** Gives Home two lists of cards, and where the host can use them, a grid, a list to sort and a rich text. */
export function addLitBlocks(site, { major, hasRichText, hasSorting }) {
  const valueOf = (editor, place) => createValue(editor, site.documents[1].key, place);
  const span = (columnSpan, layout, areas = []) => ({ ...layout, columnSpan, rowSpan: 1, areas });
  const properties = new Map();

  properties.set(
    blockEditor('cards', 11, LIST, [CARDS, { contentElementTypeKey: ROW, label: 'A plain row' }]),
    valueOf(LIST, ({ block, card }) => [card(100, 'First'), card(110, 'Second'), block(120, ROW)]),
  );
  properties.set(
    blockEditor('teasers', 12, LIST, [CARDS], { useInlineEditingAsDefault: true }),
    valueOf(LIST, ({ card }) => [card(200, 'Third')]),
  );
  if (major >= 10) {
    properties.set(
      blockEditor('grid', 13, GRID, [ROWS, { ...ANYWHERE, ...CARDS }], { gridColumns: 12 }),
      valueOf(GRID, ({ block, card }) => [
        span(12, block(300, ROW), [
          { key: keyAt(21), items: [span(6, card(310, 'Left'))] },
          { key: keyAt(22), items: [span(6, card(320, 'Right'))] },
        ]),
      ]),
    );
  }
  if (hasSorting) {
    properties.set(
      blockEditor('sorted', 15, LIST, [CARDS]),
      valueOf(LIST, ({ card }) => [card(500, 'Upper'), card(510, 'Lower')]),
    );
  }
  if (hasRichText) {
    const blocks = valueOf('Umbraco.TinyMCE', ({ card }) => [card(400, 'In text')]);
    const markup = `<p>Text</p><umb-rte-block data-content-udi="${blocks.contentData[0].udi}"><!--Umbraco-Block--></umb-rte-block>`;
    properties.set(blockEditor('text', 14, 'Umbraco.TinyMCE', [CARDS]), { markup, blocks });
  }

  const types = (wanted) =>
    new Map(ELEMENT_TYPES.find(({ key }) => key === wanted).properties.map((one) => [one.alias, one]));
  const values = [...properties].map(([property, value]) => [
    property.alias,
    major < 14 ? value : toModernShape(value, property, types, { isFlat: major === 14 }),
  ]);
  Object.assign(site, { elementTypes: ELEMENT_TYPES, properties: [...properties.keys()] });
  site.documents[0].values = Object.fromEntries(values);
}
