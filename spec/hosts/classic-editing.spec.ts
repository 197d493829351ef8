import { toModelValue } from '../../src/hosts/classic/property-values.js';
import { createEditing } from '../../src/hosts/classic/umbraco-api/editing.js';
import { boot } from '../support/angular-app.js';

/** What Umbraco 8-13 post for a value. */
function posted(value) {
  const blank = (part) => {
    for (const key of Object.keys(Object(part) === part ? part : {})) {
      if (key.startsWith('$')) part[key] = undefined;
      else blank(part[key]);
    }
    return part;
  };
  return JSON.stringify(blank(angular.copy(value)));
}

describe('A value for Umbraco 8-13', () => {
  it('keeps its $ keys through a save, in their order and at any depth', () => {
    const value = [{ $type: 'List', $values: [{ $id: 0, text: '$5' }], last: { $ref: null } }];
    expect(posted(toModelValue(value))).toBe(JSON.stringify(value));
  });

  it('is saved with what an AngularJS editor changes in it later', () => {
    const model = toModelValue({ $type: 'Note', $id: 1, text: 'old', tags: [] });
    model.text = 'new';
    model.tags.push('added');
    delete model.$id;
    expect(posted(model)).toBe('{"$type":"Note","text":"new","tags":["added"]}');
  });
});

describe('Editing on Umbraco 8-13', () => {
  const itemWith = (property) => ({ key: 'key', variants: [{ tabs: [{ properties: [property] }] }] });

  for (const [place, names, toScope] of [
    ['a block', { alias: 'title' }, (model) => ({ vm: { model } })],
    ['Nested Content', { alias: 'items___title', propertyAlias: 'title' }, (model) => ({ model })],
  ]) {
    it(`tells the values in ${place} from the document's`, () => {
      const [outer, inner] = [
        { alias: 'title', value: 'Page' },
        { ...names, value: 'Inner' },
      ];
      const propertyForm = jasmine.createSpyObj(['$setDirty']);
      const { scope } = boot('', undefined, { values: { content: itemWith(outer) } });
      const around = Object.assign(scope.$new(true), toScope(itemWith(inner)));
      const { nearest, ofEntity } = createEditing(Object.assign(around.$new(true), { propertyForm }));

      expect([ofEntity.value('title').value, nearest.value('title').value]).toEqual(['Page', 'Inner']);
      nearest.setValue('title', 'Set');
      expect([outer.value, inner.value]).toEqual(['Page', 'Set']);
      expect(propertyForm.$setDirty).toHaveBeenCalled();
    });
  }

  it("keeps to its own document when that was opened from another's block", () => {
    const values = { vm: { model: itemWith({ alias: 'title', value: 'Block' }) } };
    const { scope } = boot('', undefined, { values });
    const editor = Object.assign(scope.$new(true), { content: itemWith({ alias: 'title', value: 'Page' }) });
    expect(createEditing(editor.$new(true)).nearest.value('title').value).toBe('Page');
  });
});
