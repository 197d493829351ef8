import { LitElement } from 'lit';
import { toClassicSettings } from '../../src/hosts/modern/values/classic-shapes.js';
import { TextLists } from '../../src/hosts/modern/values/text-lists.js';
import { toModernSettings } from '../../src/hosts/shared/property-settings.js';
import { toElementValue, warnIfMistyped } from '../../src/hosts/shared/property-values.js';
import { HttpError } from '../../src/services/http.js';

let count = 0;
function declaring(value) {
  class Editor extends LitElement {
    static properties = { value };
  }
  customElements.define(`shaped-editor-${count++}`, Editor);
  return new Editor();
}

describe('A stored value', () => {
  const element = document.createElement('p');

  it('reaches the element when it is 0 or false, and is undefined only when it is blank', () => {
    expect(toElementValue(0, 'INT', element)).toBe(0);
    expect([0, false].map((stored) => toElementValue(stored, 'JSON', element))).toEqual([0, false]);
    for (const blank of [undefined, null, '']) expect(toElementValue(blank, 'INT', element)).toBeUndefined();
  });

  it('reaches the element as a copy that is frozen at every depth', () => {
    const stored = { rows: [{ text: 'a' }] };
    const value = toElementValue(stored, 'JSON', element);
    expect(value).toEqual(stored);
    expect([value, value.rows[0], stored].map(Object.isFrozen)).toEqual([true, true, false]);
  });
});

describe('A value under a text schema', () => {
  it('is text for an element, unless that declares a list or an object', () => {
    for (const stored of ['[1]', [1]]) {
      for (const element of [
        declaring({}),
        declaring({ type: String, attribute: false }),
        document.createElement('p'),
      ])
        expect(toElementValue(stored, 'TEXT', element)).toBe('[1]');
      for (const options of [{ type: Array }, { type: Object }, { attribute: false }])
        expect(toElementValue(stored, 'STRING', declaring(options))).toEqual([1]);
    }
  });

  it('draws a warning from an element that stores JSON without declaring it', () => {
    const warn = spyOn(console, 'warn');
    warnIfMistyped('[1]', 'TEXT', declaring({}));
    warnIfMistyped([1], 'JSON', declaring({}));
    warnIfMistyped([1], 'TEXT', declaring({ type: Array }));
    expect(warn).not.toHaveBeenCalled();
    warnIfMistyped([1], 'TEXT', declaring({}));
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('{ type: Object }'));
  });
});

describe('A setting', () => {
  const declared = (ui, value) => ({
    properties: [{ alias: 'a', propertyEditorUiAlias: `Umb.PropertyEditorUi.${ui}` }],
    defaultData: value === undefined ? [] : [{ alias: 'a', value }],
  });
  const forView = (value, settings, editor = {}) =>
    toClassicSettings([{ alias: 'a', value }], settings, editor)[0].value;

  it('that is a toggle reaches an AngularJS view as 13 would have sent it', () => {
    expect([true, false, '0'].map((value) => forView(value, declared('Toggle')))).toEqual(['1', '0', '0']);
    expect([true, false].map((value) => forView(value, declared('Toggle', false)))).toEqual(['1', false]);
    expect([true, false].map((value) => forView(value, declared('Toggle', true)))).toEqual([true, false]);
    expect(
      [true, '0'].map((value) => forView(value, declared('Toggle', false), { isInCSharp: true })),
    ).toEqual([true, false]);
  });

  it('that is blank has its default, but a list that was emptied stays empty', () => {
    const list = declared('MultipleTextString', ['red']);
    expect(forView('', declared('TextBox', 'given'))).toBe('given');
    expect(forView(null, list)).toEqual([]);
    expect(toModernSettings([{ alias: 'a', value: null }], list)).toEqual([{ alias: 'a', value: [] }]);
  });

  it('keeps two keys apart that differ only in their first letter', () => {
    const both = {
      defaultData: [
        { alias: 'Size', value: 1 },
        { alias: 'size', value: 2 },
      ],
    };
    expect(toModernSettings([{ alias: 'size', value: 3 }], both)).toEqual([
      { alias: 'Size', value: 1 },
      { alias: 'size', value: 3 },
    ]);
  });
});

describe('The lists of text editors, in a save,', () => {
  const typeWith = (properties, compositions = []) => ({
    properties: Object.entries(properties).map(([alias, id]) => ({ alias, dataType: { id } })),
    compositions,
  });
  const answers = {
    'media-type/image': typeWith({ theirs: 'theirs', json: 'json' }, [{ mediaType: { id: 'base' } }]),
    'media-type/base': typeWith({ inherited: 'ours' }),
    'document-type/block': typeWith({ inner: 'ours' }),
    'data-type/ours': { editorAlias: 'Umbraco.Plain.String', editorUiAlias: 'Shop.List' },
    'data-type/json': { editorAlias: 'Umbraco.Plain.Json', editorUiAlias: 'Shop.List' },
    'data-type/theirs': { editorAlias: 'Umbraco.Plain.String', editorUiAlias: 'Other.List' },
  };
  const protect = (
    item,
    get = async (url) =>
      answers[url.replace('management/api/v1/', '')] ??
      Promise.reject(new HttpError('Not found', { reason: 'status', status: 404 })),
  ) => new TextLists({ get }, [{ manifest: { alias: 'Shop.List' } }]).protect(item);
  const itemWith = (list) => ({
    mediaType: { unique: 'image' },
    values: [
      { alias: 'inherited', value: list },
      { alias: 'theirs', value: ['a'] },
      { alias: 'json', value: ['a'] },
      {
        alias: 'richText',
        value: {
          markup: '<p></p>',
          blocks: {
            contentData: [],
            settingsData: [{ contentTypeKey: 'block', key: 'k', values: [{ alias: 'inner', value: list }] }],
          },
        },
      },
    ],
  });

  it("are text, also from a composition and in rich text's blocks, and nothing else changes", async () => {
    expect(await protect(itemWith(['a']))).toEqual(itemWith('["a"]'));
  });

  it("leave another editor's value alone that only looks like blocks", async () => {
    const value = {
      blocks: { contentData: [{ contentTypeKey: 'unknown', udi: 'umb://element/1', items: [1] }] },
    };
    const item = { mediaType: { unique: 'image' }, values: [{ alias: 'theirs', value }] };
    expect(await protect(item)).toEqual(item);
  });

  it('stop the save when a data type cannot be read', async () => {
    await expectAsync(
      protect(itemWith(['a']), () => Promise.reject(new Error('Down'))),
    ).toBeRejectedWithError('Down');
  });
});
