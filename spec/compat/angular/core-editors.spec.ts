import { until } from '../../support/dom.js';
import { keyOf, pluginWithCompanion } from './companion.js';

describe("One of Umbraco's own editors in a view:", () => {
  async function show(model) {
    const libraries = [() => import('../../../src/compat/angular/optional/editors.js')];
    const app = await pluginWithCompanion({ plugin: { libraries } });
    await app.show(
      `<form name="form"><umb-property property="model"><umb-property-editor model="model"></umb-property-editor></umb-property>
        <p id="state">{{form.$dirty}} {{form.$valid}}</p></form>`,
      { model },
    );
    return app;
  }

  describe('the slider', () => {
    it('starts at its initial value, and stores text with the decimals of its step', async () => {
      const model = { view: 'slider', value: null, config: { initVal1: '250', maxVal: 500, step: 0.5 } };
      const app = await show(model);
      expect([model.value, app.all('[type=range]')[0].value]).toEqual(['250', '250']);
      expect(app.texts('#state')).toEqual(['false true']);
      await app.type('[type=range]', '300');
      expect([model.value, ...app.texts('output, #state')]).toEqual(['300.0', '300', 'true true']);
    });

    it('keeps a value that is outside its limits', async () => {
      const model = { view: 'views/propertyeditors/slider/slider.html', value: 140 };
      const app = await show(model);
      expect([model.value, ...app.texts('output')]).toEqual([140, '140']);
    });

    it('keeps the ends of a range in order', async () => {
      const model = { view: 'slider', value: '10,20', config: { enableRange: '1' } };
      const app = await show(model);
      await app.type('[type=range]', '15');
      expect(model.value).toBe('15,20');
      await app.type('[type=range]', '30');
      expect(model.value).toBe('30,30');
    });
  });

  describe('the content picker', () => {
    const names = (app) => app.texts('.umb-node-preview__name');

    async function pick(app, ...ids) {
      await app.click('.umb-node-preview-add');
      const picker = await until(() => app.backoffice.dialogs[0]);
      picker.submit(ids.map((id) => ({ type: 'document', key: keyOf(id), name: '' })));
      await until(() => names(app).includes(`Page ${ids.at(-1)}`));
    }

    it('adds and removes ids, and keeps one of an item that is gone', async () => {
      const model = { view: 'contentPicker', value: '1001,404', config: { multiPicker: true, maxNumber: 0 } };
      const app = await show(model);
      await until(() => names(app)[0] === 'Page 1001');
      expect(app.texts('#state')).toEqual(['false true']);
      await pick(app, 1001, 1003);
      expect([model.value, names(app)]).toEqual(['1001,404,1003', ['Page 1001', '404', 'Page 1003']]);
      await app.click('.umb-node-preview__action--red');
      expect([model.value, ...app.texts('#state')]).toEqual(['404,1003', 'true true']);
    });

    it('stores a UDI if asked to, and holds one item by default', async () => {
      const model = {
        view: 'contentpicker',
        value: '',
        config: { idType: 'udi' },
        validation: { mandatory: true },
      };
      const app = await show(model);
      expect(app.texts('#state')).toEqual(['false false']);
      await pick(app, 1002);
      expect(model.value).toBe(`umb://document/${keyOf(1002).replaceAll('-', '')}`);
      expect([app.all('.umb-node-preview-add'), app.texts('#state')]).toEqual([[], ['true true']]);
    });

    it('refuses members by name', async () => {
      const app = await show({ view: 'contentpicker', config: { startNode: { type: 'member' } } });
      expect(app.problems).toEqual([jasmine.stringContaining('for members')]);
    });
  });
});
