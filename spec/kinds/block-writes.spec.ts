import { BlockPart } from '../../src/kinds/block-view/browser/block-part.js';
import { BlockWrites } from '../../src/kinds/block-view/browser/block-writes.js';

const EDITORS = {
  title: 'TextBox',
  isOn: 'TrueFalse',
  notes: 'BlockList',
  text: 'RichText',
  photo: 'MediaPicker',
};
const BLOCKS = { layout: {}, contentData: [{ contentTypeKey: 'x', key: '1'.repeat(32), values: [] }] };
const valueOf = (alias, value, culture = null) => ({ alias, value, culture, segment: null });
const HELD = [
  valueOf('title', 'Hello', 'en'),
  valueOf('title', 'Hej', 'da'),
  valueOf('text', { markup: 'Old', blocks: BLOCKS }),
  valueOf('ofDeletedProperty', 1),
];

/** A block that is shown in Danish, over stand-ins for Umbraco's contexts. */
function showBlock({ isReadOnly = false } = {}) {
  const properties = new Map(
    Object.entries(EDITORS).map(([alias, name]) => [
      alias,
      { editor: `Umbraco.${name}`, variesByCulture: alias === 'title' },
    ]),
  );
  const getVariantId = () => ({ culture: 'da', segment: null });
  const part = new BlockPart({}, { properties }, { types: () => undefined, variant: getVariantId });
  part.receive({ title: 'Hej', text: HELD[2].value });

  const block = { values: HELD, errors: [], data: part.data, layout: { columnSpan: 6 } };
  const subscribe = (listener) => (listener(isReadOnly), { unsubscribe() {} });
  const contexts = {
    entry: { getContent: () => ({ values: block.values }) },
    manager: { getVariantId, setOneContent: ({ values }) => (block.values = values) },
    property: { isReadOnly: { subscribe } },
  };
  const report = ($provide) =>
    void $provide.value('$exceptionHandler', ({ message }) => block.errors.push(message));
  const scope = angular.injector(['ng', ['$provide', report]]).get('$rootScope');
  const writes = new BlockWrites(scope, new Map([['Content', part]]), block.layout, contexts);
  return Object.assign(block, {
    write: (changes, target = part.data) => scope.$apply(() => Object.assign(target, changes)),
    touch: () => writes.start('card.html'),
  });
}

describe("What a block's view writes", () => {
  it('is not stored if it came before the user did anything', () => {
    spyOn(console, 'warn');
    const block = showBlock();
    block.write({ title: 'Tidied' });
    block.touch();
    block.write({});
    expect(block.values).toBe(HELD);
    expect(console.warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('block.data.title by itself'));
  });

  it('changes the language on show alone, and leaves every other value', () => {
    const block = showBlock();
    block.touch();
    block.write({ title: 'Dav', isOn: '1' });
    expect(block.values).toEqual([
      HELD[0],
      jasmine.objectContaining(valueOf('title', 'Dav', 'da')),
      ...HELD.slice(2),
      jasmine.objectContaining(valueOf('isOn', true)),
    ]);
  });

  it("keeps the blocks in a rich text's value", () => {
    const block = showBlock();
    block.touch();
    block.write({ text: 'New' });
    expect(block.values[2].value).toEqual({ markup: 'New', blocks: BLOCKS });
  });

  for (const [changes, options, reason] of [
    [{ title: 'Dav' }, { isReadOnly: true }, /block\.data\.title.*read-only/],
    [{ notes: BLOCKS }, {}, /block\.data\.notes.*holds other blocks/],
    [{ text: { markup: '', blocks: {} } }, {}, /block\.data\.text.*blocks in its text/],
    [{ photo: 'umb://media/1' }, {}, /block\.data\.photo.*crops/],
  ]) {
    it(`is refused and undone: ${reason}`, () => {
      const block = showBlock(options);
      const before = JSON.stringify(block.data);
      block.touch();
      block.write(changes);
      expect(block.errors).toEqual([jasmine.stringMatching(reason)]);
      expect(block.values).toBe(HELD);
      expect(JSON.stringify(block.data)).toBe(before);
    });
  }

  it('is refused if it is the layout', () => {
    const block = showBlock();
    block.touch();
    block.write({ columnSpan: 12 }, block.layout);
    expect(block.errors).toContain(jasmine.stringContaining('Changing block.layout'));
  });
});
