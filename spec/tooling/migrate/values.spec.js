import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { shop, url } from './fixtures.js';

describe("a wrapped editor's values:", () => {
  const write = useTempFolder();

  async function read(valueType, code = '', markup = '') {
    const files = {
      'orders.html': `<div ng-controller="Orders as vm">${markup}</div>`,
      'orders.js': `angular.module('umbraco').controller('Orders', function ($scope) { ${code} });`,
      'other.js': '$scope.model.value.push(1);',
    };
    const propertyEditors = [
      { alias: 'Shop.Pick', name: 'Pick', editor: { view: url('orders.html'), valueType } },
    ];
    const root = await write(shop(files, { dashboards: [], propertyEditors }));
    return summarize(await readPlugin(join(root, 'Shop'), {}));
  }
  const summarize = ({ extensions: [{ meta }], declared }) => ({
    meta,
    notes: declared.notes.map(({ message }) => message).join('\n'),
  });

  for (const [valueType, schema] of [
    [undefined, 'String'],
    ['TEXT', 'String'],
    ['xml', 'String'],
    ['BIGINT', 'String'],
    ['JSON', 'Json'],
    ['INT', 'Integer'],
    ['DECIMAL', 'Decimal'],
    ['DATE', 'DateTime'],
    ['TIME', 'Time'],
  ]) {
    it(`the value type ${valueType} gets the schema Plain.${schema}`, async () => {
      expect((await read(valueType)).meta.propertyEditorSchemaAlias).toBe(`Umbraco.Plain.${schema}`);
    });
  }

  it('BIGINT has a note with the step to take before the upgrade', async () => {
    expect((await read('BIGINT')).notes).toContain('from BIGINT to STRING');
  });

  it('a text editor has a note only if its value is not plainly text', async () => {
    for (const code of [
      '$scope.model.value = [];',
      '$scope.model.value.push(1);',
      '$scope.model.value = vm.items;',
    ])
      expect((await read('STRING', code)).notes)
        .withContext(code)
        .toContain('may keep JSON');
    expect((await read('TEXT', '', '<p ng-repeat="item in model.value"></p>')).notes).toContain(
      'may keep JSON',
    );
    const plain = `if ($scope.model.value === '' || !$scope.model.value.trim()) $scope.model.value = 'M';`;
    expect((await read('STRING', plain, '<input ng-model="model.value">')).notes).toBe('');
  });

  it('a JSON editor has a note unless its value is plainly an object', async () => {
    expect((await read('JSON', '$scope.model.value.push([]);')).notes).toContain('drop the empty ones');
    expect((await read('JSON', '$scope.model.value = vm.rows;')).notes).toContain('drop the empty ones');
    expect((await read('JSON', '$scope.model.value = { rows: [] };')).notes).toBe('');
  });

  it('a [DataEditor] keeps its schema by the flag that its note prints, and a bool setting is false by default', async () => {
    const root = await write({
      ...shop({}, { dashboards: [] }),
      'src/Pick.cs': `[DataEditor("Shop.Pick", "Pick", "${url('orders.html')}")]
        class Pick : DataEditor { IConfigurationEditor CreateConfigurationEditor() => new PickConfigurationEditor(); }
        class PickConfigurationEditor : ConfigurationEditor<PickConfiguration> { }
        class PickConfiguration { [ConfigurationField("wide", "Wide", "boolean")] public bool Wide { get; set; } }`,
    });
    const readWith = async (flags) =>
      summarize(await readPlugin(join(root, 'Shop'), { source: [join(root, 'src')], ...flags }));
    const { meta, notes } = await readWith({});
    expect(meta.settings.defaultData).toEqual([{ alias: 'wide', value: false }]);

    const ported = await readWith({
      'property-editor': [/Port the class, and add --property-editor (\S+)/.exec(notes)[1]],
    });
    expect(ported.meta.propertyEditorSchemaAlias).toBe('Shop.Pick');
    expect(ported.notes).not.toContain('Port the class');
  });
});
