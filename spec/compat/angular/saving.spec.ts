import { settle } from '../../support/dom.js';
import { legacyView, outcome } from './legacy-view.js';

const FORM = `<form name="form" ng-controller="Own">
  <input name="plate" ng-model="van.plate" val-server-field="Plate"><p>{{form.plate.errorMsg}}</p>
</form>`;

async function editor() {
  let scope;
  const app = await legacyView(FORM, {
    plugin: { libraries: [() => import('../../../src/compat/angular/optional/saving.js')] },
    register: (module) => module.controller('Own', ['$scope', (own) => void (scope = own)]),
  });
  const act = async (change) => {
    const result = scope.$apply(change);
    await settle();
    return result;
  };
  const shown = spyOn(app.get('ulbApp').services.notifications, 'show');
  const messages = () => shown.calls.allArgs().map(([{ message }]) => message);
  return { app, scope, act, messages, helper: app.get('contentEditingHelper') };
}

describe('contentEditingHelper', () => {
  it("shows a server's errors at their fields, and notifies of those that have none", async () => {
    const { app, act, helper, messages } = await editor();
    const data = { ModelState: { Plate: ['Taken'], '_Properties.colour.invariant': ['Too red'] } };
    expect(await act(() => helper.handleSaveError({ err: { status: 500, data } }))).toBeFalse();
    expect(await act(() => helper.handleSaveError({ err: { status: 400, data } }))).toBeTrue();
    expect([app.texts('form p'), messages()]).toEqual([['Taken'], ['Too red']]);
    await act(() => app.get('serverValidationManager').reset());
    expect(app.texts('form p')).toEqual(['']);
    await act(() => app.get('serverValidationManager').addFieldError('Plate', 'Too long'));
    expect(app.texts('form p')).toEqual(['Too long']);
  });

  it('saves, and puts what the server changed into the model that is on show', async () => {
    const { app, scope, helper } = await editor();
    const onValueChanged = jasmine.createSpy();
    const tabsWith = (value, more) => [{ properties: [{ alias: 'seats', value, ...more }] }];
    const content = { id: 4, plate: 'ab 1', tabs: tabsWith('2', { onValueChanged }) };
    const saved = { id: 4, plate: 'AB 1', tabs: tabsWith(2) };
    const saveMethod = () => app.get('$q').resolve(saved);
    expect(await outcome(app, helper.contentEditorPerformSave({ scope, content, saveMethod }))).toBe(saved);
    expect(content).toEqual({ id: 4, plate: 'AB 1', tabs: tabsWith(2, { onValueChanged }) });
    expect(onValueChanged).toHaveBeenCalledOnceWith(2, '2');
  });

  it('stays on the route of a new item that has no id yet', async () => {
    const { app, helper } = await editor();
    app.get('$routeParams').create = true;
    for (const id of [undefined, 0, '', '00000000-0000-0000-0000-000000000000'])
      expect(helper.redirectToCreatedContent(id)).toBeFalse();
  });
});

describe('umb-editor-header', () => {
  it("shows a server's error about the name, until the name changes", async () => {
    const app = await legacyView('<form><umb-editor-header name="name"></umb-editor-header></form>');
    const error = { status: 400, data: { ModelState: { Name: ['Taken'] } } };
    app.get('$rootScope').$apply(() => app.get('formHelper').handleError(error));
    expect(app.texts('.help-inline')).toEqual(['Taken']);
    await app.type('[name=headerName]', 'Another');
    expect(app.texts('.help-inline')).toEqual(['']);
  });
});
