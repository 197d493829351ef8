import { defineElement } from '../../../src/compat/angular/extensions/property-editor.js';
import { PropertyEditorLink } from '../../../src/hosts/shared/property-editor-link.js';
import { create, settle, until } from '../../support/dom.js';
import { legacyPlugin } from './legacy-view.js';

const freeze = (value) => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));

async function editor(view, controller, value, inputs = {}) {
  const app = await legacyPlugin({
    views: { 'editor.html': `<div id="editor" ng-controller="Own">${view}</div>` },
    register: (module) =>
      module.controller('Own', [
        '$scope',
        function (scope) {
          controller(scope);
        },
      ]),
  });
  const element = Object.assign(create(defineElement('Spec', 'editor.html')), {
    manifest: { alias: 'Own.Editor' },
  });
  const written = [];
  const link = new PropertyEditorLink(element, { write: (changed) => written.push(changed), validate() {} });
  link.setInputs(inputs);
  link.setValue(value && freeze(value));
  const save = document.createElement('button');
  app.root.append(element, save);
  await app.find('#editor');
  await settle();
  return Object.assign(app, { link, written, save: () => save.click() });
}

describe('An AngularJS property editor', () => {
  const LIST = '<input ng-repeat="item in model.value" ng-model="item.text">';

  it('edits a frozen value, and never stores $$hashKey', async () => {
    const app = await editor(LIST, () => {}, [{ $type: 'Item', text: 'a' }]);
    await app.type('input', 'b');
    expect(app.written).toEqual([[{ $type: 'Item', text: 'b' }]]);
  });

  it('has its settings as an object that it may change', async () => {
    const config = freeze([{ alias: 'limits', value: { max: 3 } }]);
    const app = await editor(
      '{{model.config.limits.max}} {{model.label}} {{model.validation.mandatory}}',
      ({ model }) => model.config.limits.max++,
      '',
      { config, name: 'Note', mandatory: true },
    );
    expect(app.texts('#editor')).toEqual(['4 Note true']);
  });

  it('does not rewrite a value that the user has not touched', async () => {
    const app = await editor(LIST, (scope) => {
      scope.model.value ||= [{ text: 'default' }];
      scope.propertyForm.$setDirty();
      scope.$on('formSubmitting', () => (scope.model.value = 'tidied'));
    });
    app.save();
    await settle();
    app.save();
    expect(app.written).toEqual([]);
  });

  it('hears formSubmitting before a click on Save, or Ctrl+S, is handled', async () => {
    const app = await editor('<input ng-model="own.text">', (scope) => {
      scope.own = {};
      scope.$on('formSubmitting', () => (scope.model.value = scope.own.text));
    });
    await app.type('input', 'a');
    expect(app.written).toEqual([]);
    app.save();
    expect(app.written).toEqual(['a']);
    await app.type('input', 'b');
    app
      .all('input')[0]
      .dispatchEvent(
        new KeyboardEvent('keydown', { key: 's', ctrlKey: true, bubbles: true, composed: true }),
      );
    expect(app.written).toEqual(['a', 'b']);
  });

  it('reports a change that something else the user did has caused', async () => {
    const app = await editor('', (scope) =>
      scope.$on('elsewhere', () => {
        scope.model.value = 'follows';
        scope.umbProperty.setDirty();
      }),
    );
    app.save();
    app.get('$rootScope').$apply((scope) => scope.$broadcast('elsewhere'));
    expect(app.written).toEqual(['follows']);
  });

  it('starts again for a value from outside, unless it has onValueChanged', async () => {
    const copying = await editor('{{copy}}', (scope) => (scope.copy = scope.model.value), 'old');
    copying.link.setValue('new');
    await until(() => copying.texts('#editor')[0] === 'new');

    const heard = [];
    const listening = await editor(
      '',
      ({ model }) => {
        heard.push('start');
        model.onValueChanged = (...values) => heard.push(values);
      },
      'old',
    );
    listening.link.setValue('new');
    await settle();
    expect(heard).toEqual(['start', ['new', 'old']]);
    expect([...copying.written, ...listening.written]).toEqual([]);
  });

  it('tells Umbraco why its value is not valid', async () => {
    const app = await editor(
      '<input ng-model="model.value" val-property-validator="check">',
      (scope) => {
        scope.check = () => ({
          isValid: scope.model.value !== 'bad',
          errorKey: 'own',
          errorMsg: 'Not that.',
        });
      },
      'good',
    );
    expect(app.link.problem).toBeUndefined();
    await app.type('input', 'bad');
    expect(app.link.problem).toBe('Not that.');
    await app.type('input', 'fine');
    expect(app.link.problem).toBeUndefined();
  });

  it('cannot be used when it is read-only', async () => {
    const app = await editor('<input ng-model="model.value">{{readonly}}', () => {}, 'a', { readonly: true });
    expect(app.texts('#editor')).toEqual(['true']);
    expect(app.all('input')[0].closest('[inert]')).not.toBeNull();
  });

  it('offers its property actions', async () => {
    const app = await editor(
      '',
      (scope) =>
        scope.umbProperty.setPropertyActions([
          { label: 'Clear', icon: 'trash', method: () => (scope.model.value = '') },
        ]),
      'a',
    );
    await app.click('.umb-property-actions__toggle');
    await app.click('.dropdown-menu button', 'Clear');
    expect(app.written).toEqual(['']);
  });
});
