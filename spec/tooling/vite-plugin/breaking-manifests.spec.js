import { buildProject, createProject, dashboard, extension } from './project.js';

const view = (alias, oneOf, rest) =>
  extension('workspaceView', alias, {
    meta: { label: alias, pathname: alias, icon: 'icon-box' },
    conditions: [
      { alias: 'Umb.Condition.WorkspaceAlias', match: 'Umb.Workspace.Document' },
      { alias: 'Umb.Condition.WorkspaceContentTypeAlias', oneOf },
    ],
    ...rest,
  });
const editor = (classic, meta) =>
  extension('propertyEditorUi', 'Shop.Sku', {
    meta: { label: 'A', icon: 'a', group: 'a', propertyEditorSchemaAlias: 'Umbraco.Plain.Json', ...meta },
    classic,
  });
const withFields = (fields) => ({
  'umbraco-package.json': JSON.stringify({ name: 'Shop', extensions: [], ...fields }),
});
const imports = (shop) => ({ importmap: { imports: { shop } } });

describe('A manifest that would break the backoffice', () => {
  const fields = [
    [{ version: 1.2 }, '"version" must be text'],
    [{ Id: 5 }, '"id" must be text'],
    [{ allowPublicAccess: 'false' }, '"allowPublicAccess" must be true or false'],
    [{ allowTelemetry: null }, '"allowTelemetry" must be true or false'],
    [{ allowCacheBusting: 0 }, '"allowCacheBusting" must be true or false'],
    [{ importmap: { Imports: {} } }, '"importmap" needs "imports"'],
    [{ importmap: { imports: null } }, '"importmap" needs "imports"'],
    [imports(5), '"importmap" needs "imports"'],
    [{ importmap: { imports: {}, scopes: { '/a/': null } } }, '"importmap.scopes" must'],
    [imports('./src/element.js'), 'source paths there are not built'],
    [{ importmap: { imports: {}, scopes: { '/a/': { shop: '/src/shop.ts' } } } }, 'source paths'],
    [{ extensions: [dashboard('A', { name: 'Shop \ud83d' })] }, 'half of a character'],
  ];
  const entries = [
    [dashboard('A', { classic: { access: [{ grant: ['editor'] }] } }), '"classic.access[0]" must be one of'],
    [dashboard('A', { classic: { Access: [{ Grant: 'editor' }] } }), '"classic.access[0]" must be one of'],
    [dashboard('A', { classic: { access: [{ grant: 'a', deny: 'b' }] } }), '"classic.access[0]" must be'],
    [dashboard('A', { classic: { sections: 'content' } }), '"classic.sections" must be a list'],
    [dashboard('A', { classic: { weight: 1.5 } }), '"classic.weight" must be a whole number'],
    [view('A', ['page'], { classic: { show: ['+content/blog-post'] } }), '"classic.show[0]" must be a rule'],
    [editor({ editor: 'JSON' }), '"classic.editor" must be an object'],
    [editor({ editor: { hideLabel: 'yes' } }), '"classic.editor.hideLabel" must be true or false'],
    [editor({ prevalues: { fields: [{ label: 'A' }] } }), '"classic.prevalues.fields[0].key" is missing'],
    [dashboard('A', { classic: { inCSharp: true } }), '"classic.inCSharp" is for a propertyEditorUi'],
  ].map(([entry, message]) => [{ extensions: [entry] }, message]);

  for (const [given, message] of [...fields, ...entries]) {
    it(`fails the build: ${JSON.stringify(given.extensions?.[0].classic ?? given).slice(0, 70)}`, async () => {
      const project = await createProject([], withFields(given));
      const error = await project.build().catch((error) => error);
      expect(error.message).toContain(message);
      expect(error.message).toContain('umbraco-package.json');
    });
  }

  for (const field of ['forDataType', 'forContentTypeKey']) {
    it(`fails the build if a block view's ${field} is not a key`, async () => {
      const view = extension('blockEditorCustomView', 'A', { meta: { [field]: ['Menu'] } });
      const project = await createProject([view]);
      await expectAsync(project.build()).toBeRejectedWithError(new RegExp(`"meta.${field}" must be a GUID`));
    });
  }

  it('is not one with addresses in its import map, or with nulls', async () => {
    const given = { version: null, ...imports('/App_Plugins/Shop/shop.js') };
    const project = await buildProject([], withFields(given));
    expect(await project.modern()).toEqual(jasmine.objectContaining(given));
  });

  it('is made safe, with a warning, where only 8-13 would break', async () => {
    const app = (alias, rule) => ({ alias, view: 'a.html', show: [rule] });
    const project = await buildProject([], {
      ...withFields({
        allowPackageTelemetry: 'no',
        extensions: [
          view('Some', ['page', 'blog-post'], { weight: 1e12 }),
          view('None', ['blog-post']),
          editor({ editor: { valueType: 'Number' }, prevalues: { fields: [{ key: 'max' }] } }),
        ],
      }),
      'public/old/package.manifest': JSON.stringify({
        ContentApps: [app('good', '-content/page'), app('bad', '+content/a.b')],
      }),
    });
    const { contentApps, propertyEditors, allowPackageTelemetry } = await project.classic();
    expect(contentApps.map(({ show, weight }) => [show, weight])).toEqual([[['+content/page'], -1e9]]);
    expect([allowPackageTelemetry, propertyEditors[0].editor.valueType]).toEqual([false, 'JSON']);
    expect(propertyEditors[0].prevalues.fields).toEqual([{ key: 'max', label: 'max', view: 'textstring' }]);
    expect(JSON.parse(await project.read('old/package.manifest'))).toEqual({
      contentApps: [app('good', '-content/page')],
    });
    expect(project.warnings).toEqual(
      [
        /Some is only.*"blog-post"/,
        /Absent.*None.*"blog-post"/,
        /no value type Number/,
        /Absent.*bad in old/,
        /Telemetry/,
      ].map((pattern) => jasmine.stringMatching(pattern)),
    );
  });
});

describe('supportsReadOnly', () => {
  it('is beside the alias on 8-13, wherever the project has it', async () => {
    for (const given of [
      editor({}, { supportsReadOnly: true }),
      editor({ editor: { supportsReadOnly: true } }),
    ]) {
      const [built] = (await (await buildProject([given])).classic()).propertyEditors;
      expect([built.supportsReadOnly, built.editor.supportsReadOnly]).toEqual([true, undefined]);
    }
  });
});
