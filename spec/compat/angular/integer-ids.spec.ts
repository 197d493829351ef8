import { until } from '../../support/dom.js';
import { COMPANION, FORBIDDEN, keyOf, pluginWithCompanion } from './companion.js';
import { legacyView, outcome } from './legacy-view.js';

describe('Integer ids', () => {
  const SECOND = { id: 1002, key: keyOf(1002), parentId: 1001, path: '-1,1001,1002', level: 2 };
  const entity = (app, method, id, type = 'Document') =>
    outcome(app, app.get('entityResource')[method](id, type));
  const idsOf = (items) => items.map(({ id }) => id);

  async function started(options?) {
    const app = await pluginWithCompanion(options);
    await app.show();
    return app;
  }

  it('are taken as numbers and as text, beside keys, and given as numbers', async () => {
    const app = await started();
    for (const id of [1002, '1002', keyOf(1002)])
      expect(await entity(app, 'getById', id)).toEqual(jasmine.objectContaining(SECOND));
    expect(await entity(app, 'getPath', 1003)).toEqual([-1, 1001, 1003]);
    expect(idsOf(await entity(app, 'getChildren', 1001))).toEqual([1002, 1003]);
    const content = app.get('contentResource');
    expect(await outcome(app, content.getById(1002))).toEqual(jasmine.objectContaining(SECOND));
    expect(idsOf((await outcome(app, content.getChildren('1001'))).items)).toEqual([1002, 1003]);
  });

  it('are looked up together and once, while a path follows a move', async () => {
    const app = await started();
    await Promise.all([1002, 1003].map((id) => entity(app, 'getById', id)));
    app.paths[1003] = '-1,1001,1002,1003';
    expect((await entity(app, 'getById', 1003)).parentId).toBe(1002);
    expect(app.lookUps.filter((names) => typeof names[0] === 'number')).toEqual([[1002, 1003]]);
  });

  it('are asked for a thousand at a time', async () => {
    const app = await started();
    await entity(
      app,
      'getByIds',
      Array.from({ length: 1500 }, (_, index) => 2000 + index),
    );
    expect(app.lookUps.map(({ length }) => length)).toEqual([1000, 500]);
  });

  it('that name nothing are a 404, and are left out of a list', async () => {
    const app = await started();
    for (const [id, type] of [[4040], [0], [2 ** 31], [1002, 'Media']])
      expect((await entity(app, 'getById', id, type)).error).toEqual(
        jasmine.objectContaining({ status: 404, errorMsg: jasmine.stringContaining(`the id ${id}.`) }),
      );
    expect(idsOf(await entity(app, 'getByIds', [1003, 4040, '1002']))).toEqual([1003, 1002]);
  });

  it('that the user may not have are a 403, also in a list', async () => {
    const app = await started();
    expect((await entity(app, 'getByIds', [1002, FORBIDDEN])).error).toEqual(
      jasmine.objectContaining({ status: 403, errorMsg: jasmine.stringContaining(`${FORBIDDEN}`) }),
    );
  });

  it('are not taken for missing when the companion itself is', async () => {
    const app = await started({ routes: { [`${COMPANION}ids`]: () => new Response(null, { status: 404 }) } });
    expect((await entity(app, 'getByIds', [1002])).error.status).toBeUndefined();
    expect(app.problems).toEqual([jasmine.stringContaining('did not give the ids of 1002')]);
  });

  it('describe the open item and its route', async () => {
    const app = await started({ entity: { type: 'document', key: keyOf(1002), name: 'Tea' } });
    expect(app.get('editorState').current).toEqual(jasmine.objectContaining(SECOND));
    expect(app.get('$routeParams').id).toBe('1002');
  });

  it('keep a view from starting on a saved item that has none', async () => {
    const app = await started({ entity: { type: 'member', key: keyOf(4040), name: 'Ann' } });
    expect(app.problems).toEqual([jasmine.stringContaining(`${keyOf(4040)} has no integer id`)]);
  });

  it('open an item from an old link', async () => {
    const app = await pluginWithCompanion();
    await app.show('<a href="#/content/content/edit/1003">Open</a>');
    await app.click('a');
    await until(() => app.backoffice.location);
    expect(app.backoffice.location).toBe(`document/${keyOf(1003)}`);
  });

  it('go into the link picker and come out of the pickers', async () => {
    const app = await started();
    const [editors, picked] = [app.get('editorService'), []];
    editors.linkPicker({ currentTarget: { id: 1003 }, submit: ({ target }) => picked.push(target.id) });
    const link = await until(() => app.backoffice.dialogs[0]);
    expect(link.options.current.key).toBe(keyOf(1003));
    link.submit({ type: 'document', key: keyOf(1001), name: 'Home', url: '/' });
    await until(() => picked.length);
    editors.contentPicker({ submit: ({ selection }) => picked.push(...idsOf(selection)) });
    app.backoffice.dialogs[0].submit([{ type: 'document', key: keyOf(1002), name: 'Tea' }]);
    await until(() => picked.length > 1);
    expect(picked).toEqual([1001, 1002]);
  });

  it('name the companion when there is none', async () => {
    const app = await legacyView('');
    await entity(app, 'getById', 1002);
    expect(app.problems).toEqual([jasmine.stringContaining('umbraco-lit-bridge companion <project folder>')]);
  });
});
