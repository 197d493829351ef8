import { defineElement } from '../../../src/kinds/property-editor-ui/browser/html-view.js';
import { provide } from '../../../src/context/provide.js';
import { PropertyEditorLink } from '../../../src/hosts/shared/property-editor-link.js';
import { savedPropertyContext } from '../../../src/services/editing/saving.js';
import { create, settle, until } from '../../support/dom.js';
import { createWorkspace } from '../../support/workspace.js';
import { FORBIDDEN, pluginWithCompanion } from './companion.js';
import { legacyPlugin } from './legacy-view.js';

const freeze = (value) => JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));

/** Shows the editor for a property, as a root does. */
async function show(app, alias, inputs = {}) {
  const { workspace } = app;
  const root = app.root.appendChild(document.createElement('div'));
  app.addAngularTo(root);
  provide(root, savedPropertyContext, { value: workspace?.property(alias), subscribe: () => () => {} });
  const element = Object.assign(create(defineElement('Spec', 'editor.html')), { manifest: { alias } });
  const written = [];
  function write(changed) {
    written.push(changed);
    if (workspace) workspace.values[alias] = changed;
  }
  const link = new PropertyEditorLink(element, { write, validate() {} });
  link.setInputs(inputs);
  link.setValue(workspace?.values[alias] && freeze(workspace.values[alias]));
  const before = app.all('#editor').length;
  root.append(element);
  await until(() => app.all('#editor').length > before);
  await settle();
  return { element, link, written };
}

async function plugin(view, controller, options = {}, start = legacyPlugin) {
  return start({
    ...options,
    views: { 'editor.html': `<div id="editor" ng-controller="Own">${view}</div>` },
    register: (module) =>
      module.controller('Own', [
        '$scope',
        '$injector',
        function (scope, injector) {
          controller(scope, injector.get);
        },
      ]),
  });
}

async function editor(view, controller, value, inputs = {}) {
  const app = Object.assign(await plugin(view, controller), { workspace: createWorkspace({ own: value }) });
  return Object.assign(app, await show(app, 'own', inputs));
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

  it('keeps a default back until a save, and is valid with it', async () => {
    const start = (scope) => {
      scope.model.value ||= 'default';
      scope.propertyForm.$setDirty();
    };
    const app = await editor('<button>Look</button>', start, undefined, { mandatory: true });
    await app.click('#editor button');
    expect([app.written, app.workspace.getHasUnpersistedChanges(), app.link.problem]).toEqual([
      [],
      false,
      undefined,
    ]);
    await app.workspace.save();
    expect(app.workspace.saved).toEqual([{ own: 'default' }]);
  });

  describe('that stores integer ids', () => {
    function keepFound(scope, get) {
      scope.items = [];
      get('entityResource')
        .getByIds(scope.model.value.split(','), 'Document')
        .then((items) => (scope.items = items));
      scope.$on('formSubmitting', () => (scope.model.value = scope.items.map(({ id }) => id).join()));
    }

    async function picker(value) {
      const view = '<button ng-repeat="item in items" ng-click="items.splice($index, 1)"></button>';
      const app = Object.assign(await plugin(view, keepFound, {}, pluginWithCompanion), {
        workspace: createWorkspace({ own: value }),
      });
      await show(app, 'own');
      return app;
    }

    it('keeps one that names no item, until the user works in it', async () => {
      const app = await picker('1002,4040,1003');
      await app.find('#editor button');
      await app.workspace.save();
      await app.click('#editor button');
      await app.workspace.save();
      expect(app.workspace.saved).toEqual([{ own: '1002,4040,1003' }, { own: '1003' }]);
    });

    it('stops at one that the user may not have', async () => {
      const app = await picker(`1002,${FORBIDDEN}`);
      await until(() => app.problems.length);
      await app.workspace.save();
      expect(app.problems).toEqual([jasmine.stringMatching(`read-only.*the id ${FORBIDDEN}`)]);
      expect(app.workspace.saved).toEqual([{ own: `1002,${FORBIDDEN}` }]);
    });
  });

  it('is dirty with an edit that it reports only on formSubmitting, which it hears once', async () => {
    const heard = [];
    const app = await editor(
      '<input ng-model="own.text" ng-model-options="{ updateOn: \'blur\' }">',
      (scope) => {
        scope.own = {};
        scope.$on('formSubmitting', () => (scope.model.value = scope.own.text));
        for (const name of ['formSubmitting', 'formSubmittingFinalPhase', 'formSubmitted'])
          scope.$on(name, () => heard.push(name));
      },
    );
    await app.type('input', 'a');
    app.all('input')[0].dispatchEvent(new Event('blur'));
    expect(app.workspace.getHasUnpersistedChanges()).toBeTrue();
    await app.type('input', 'not yet left');
    await app.workspace.save();
    expect(app.workspace.saved).toEqual([{ own: 'not yet left' }]);
    expect(heard).toEqual(['formSubmitting', 'formSubmittingFinalPhase', 'formSubmitted']);
    expect(app.workspace.getHasUnpersistedChanges()).toBeFalse();
  });

  it('hears formSubmitting when the user leaves it, where nothing tells of a save', async () => {
    const app = await plugin('<input ng-model="own.text">', (scope) => {
      scope.own = {};
      scope.$on('formSubmitting', () => (scope.model.value = scope.own.text));
    });
    const { written } = await show(app, 'own');
    await app.type('input', 'a');
    app.all('input')[0].dispatchEvent(new Event('focusout', { bubbles: true, composed: true }));
    await settle();
    expect(written).toEqual(['a']);
  });

  describe('whose element has gone', () => {
    async function left(controller) {
      let scope;
      const app = await editor('', (own) => controller((scope = own)), 'old');
      app.element.remove();
      await settle();
      return Object.assign(app, { scope });
    }

    it('still stores a late answer, and ends with its item', async () => {
      const ended = jasmine.createSpy();
      const app = await left((scope) => scope.$on('$destroy', ended));
      app.scope.model.value = 'late';
      await app.workspace.save();
      expect(app.workspace.saved).toEqual([{ own: 'late' }]);
      expect(ended).not.toHaveBeenCalled();
      app.workspace.close();
      expect(ended).toHaveBeenCalledTimes(1);
    });

    it('gives its value in the form that Umbraco has to hold', async () => {
      const app = await left((scope) => (scope.model.value = ['a']));
      app.workspace.toHeld = JSON.stringify;
      await app.workspace.save();
      app.scope.model.value.push('b');
      await app.workspace.save();
      expect(app.workspace.saved).toEqual([{ own: '["a"]' }, { own: '["a","b"]' }]);
    });

    it('does not write over a value that something else has set since', async () => {
      const app = await left((scope) => scope.$on('formSubmitting', () => (scope.model.value = 'stale')));
      app.workspace.values.own = 'from elsewhere';
      await app.workspace.save();
      expect(app.workspace.saved).toEqual([{ own: 'from elsewhere' }]);
    });
  });

  describe('writes nothing, and says so on its own row alone, after', () => {
    const lookUp = (get) => get('entityResource').getByIds([1234], 'Document');
    const FAULTS = {
      'a controller that throws': () => null.length,
      'a refused look-up in a watch': (scope, get) => scope.$watch('model', () => lookUp(get)),
      'a refused look-up in a promise': (_, get) => get('$timeout')().then(() => lookUp(get).catch(() => {})),
      'a service that is not there': (_, get) => get('$timeout')(() => get('treeService').getMenu()),
      'a request that fails': (_, get) =>
        get('$http')
          .get('backoffice/Gone/List')
          .catch(() => {}),
      'an error in a promise': (_, get) =>
        get('$q')
          .resolve()
          .then(() => null.length),
    };

    async function twoEditors(fault) {
      const app = await plugin('', (scope, get) => {
        scope.$on('formSubmitting', () => (scope.model.value = 'new'));
        if (scope.model.alias === 'faulty') fault(scope, get);
      });
      app.workspace = createWorkspace({ faulty: 'old', sound: 'old' });
      const [faulty, sound] = await Promise.all([show(app, 'faulty'), show(app, 'sound')]);
      const noticesOf = ({ element }) => [...element.querySelectorAll('[role=alert]')];
      const isStopped = () => noticesOf(faulty).some(({ textContent }) => textContent.includes('read-only'));
      return { workspace: app.workspace, isStopped, others: () => noticesOf(sound) };
    }

    for (const [name, fault] of Object.entries(FAULTS)) {
      it(name, async () => {
        const { workspace, isStopped, others } = await twoEditors(fault);
        await until(isStopped);
        await workspace.save();
        expect([workspace.saved, others()]).toEqual([[{ faulty: 'old', sound: 'new' }], []]);
      });
    }

    it('an error in formSubmitting', async () => {
      const { workspace, isStopped, others } = await twoEditors((scope) =>
        scope.$on('formSubmitting', () => null.length),
      );
      await workspace.save();
      expect([workspace.saved, isStopped(), others()]).toEqual([[{ faulty: 'old', sound: 'new' }], true, []]);
    });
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

  it('stores nothing and cannot be used when it is read-only', async () => {
    const tidy = (scope) => (scope.model.value = 'tidied');
    const app = await editor('<input ng-model="model.value">{{readonly}}', tidy, 'a', { readonly: true });
    app.element.remove();
    await settle();
    await app.workspace.save();
    expect(app.workspace.saved).toEqual([{ own: 'a' }]);
    await show(app, 'own', { readonly: true });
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
