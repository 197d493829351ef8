import { until } from '../../support/dom.js';
import { COMPANION, keyOf, pluginWithCompanion } from './companion.js';

describe("The editors of Umbraco's own items", () => {
  const nodes = ['document-type', 'data-type', 'template', 'member'].map((entityType, index) => ({
    entityType,
    id: entityType === 'data-type' ? -88 : index + 1,
    key: keyOf(index + 1),
    parentId: -1,
    path: `-1,${index + 1}`,
  }));
  let app, editors, opened;

  beforeEach(async () => {
    app = await pluginWithCompanion({ routes: { [`${COMPANION}ids`]: () => ({ nodes, forbidden: [] }) } });
    await app.show('<a href="#settings/datatypes/edit/-88">Open</a>');
    editors = app.get('editorService');
    opened = [];
    spyOn(history, 'pushState').and.callFake((_state, _title, address) => opened.push(address));
  });

  it('open from editorService, by their old views and from old links', async () => {
    const cases = [
      [() => editors.documentTypeEditor({ id: 1 }), 'settings/workspace/document-type', 1],
      [() => editors.templateEditor({ id: '3' }), 'settings/workspace/template', 3],
      [
        () => editors.open({ view: 'views/member/edit.html', id: keyOf(4) }),
        'member-management/workspace/member',
        4,
      ],
      [
        () =>
          editors.open({
            view: 'views/common/infiniteeditors/datatypesettings/datatypesettings.html',
            id: -88,
          }),
        'settings/workspace/data-type',
        2,
      ],
      [() => app.click('a'), 'settings/workspace/data-type', 2],
    ] as const;
    for (const [open, workspace, id] of cases) {
      await open();
      await until(() => opened.length);
      expect(opened.splice(0)).toEqual([`section/${workspace}/edit/${keyOf(id)}`]);
    }
  });

  it('do not open an item of another type, or the parent in place of a new one', async () => {
    editors.templateEditor({ id: 1 });
    await until(() => app.problems.length);
    expect(app.problems).toEqual([jasmine.stringContaining('There is no template with the id 1')]);
    expect(() => editors.documentTypeEditor({ id: 1, create: true })).toThrowError(/for a new item/);
    expect(opened).toEqual([]);
  });
});
