import { buildProject, createProject, dashboard, ELEMENT, extension, inSection } from './project.js';

const ADMIN = { alias: 'Umb.Condition.CurrentUser.IsAdmin' };
const permission = (match) => ({ alias: 'Umb.Condition.SectionUserPermission', match });
const workspace = (match) => ({ alias: 'Umb.Condition.WorkspaceAlias', match });
const view = (alias, conditions, weight) =>
  extension('workspaceView', alias, {
    weight,
    conditions,
    meta: { label: alias, pathname: alias, icon: 'icon-box' },
  });
const editor = (alias, meta) =>
  extension('propertyEditorUi', alias, {
    meta: { label: alias, icon: 'icon-box', group: 'common', ...meta },
  });
const like = jasmine.objectContaining;

describe('The manifest for Umbraco 8-13', () => {
  it('has the same order, sections and audience', async () => {
    const project = await buildProject([
      dashboard('Light', {
        weight: -10,
        conditions: [
          { alias: 'Umb.Condition.SectionAlias', oneOf: ['Umb.Section.Members', 'Shop.Section'] },
          ADMIN,
        ],
      }),
      dashboard('Heavy', {
        weight: 30,
        conditions: [inSection('Umb.Section.Content'), permission('Umb.Section.Settings')],
      }),
      {
        type: 'section',
        alias: 'Shop.Section',
        name: 'Shop',
        meta: { label: 'Shop', pathname: 'shop' },
        conditions: [permission('Shop.Section')],
      },
      view(
        'Stock',
        [
          workspace('Umb.Workspace.Document'),
          { alias: 'Umb.Condition.WorkspaceContentTypeAlias', oneOf: ['product', 'kit'] },
          ADMIN,
        ],
        150,
      ),
    ]);
    expect(await project.classic()).toEqual(
      like({
        bundleOptions: 'None',
        sections: [{ alias: 'Shop.Section', name: 'Shop' }],
        dashboards: [
          like({
            alias: 'Heavy',
            weight: 70,
            sections: ['content'],
            access: [{ grantBySection: 'settings' }],
          }),
          like({
            alias: 'Light',
            weight: 110,
            sections: ['member', 'Shop.Section'],
            access: [{ grant: 'admin' }],
          }),
        ],
        contentApps: [
          like({ alias: 'Stock', weight: 0, show: ['+content/product', '+content/kit', '+role/admin'] }),
        ],
      }),
    );
    expect(project.warnings).toEqual([]);
  });

  it('leaves out, and lists, what it would show to more users or cannot show at all', async () => {
    const extensions = [
      dashboard('Custom', { conditions: [inSection('Umb.Section.Content'), { alias: 'Shop.IsManager' }] }),
      dashboard('Both', { conditions: [ADMIN, permission('Umb.Section.Users')] }),
      view('OnUsers', [workspace('Umb.Workspace.User')]),
      {
        type: 'section',
        alias: 'Hidden',
        name: 'Hidden',
        meta: { label: 'Hidden', pathname: 'hidden' },
        conditions: [ADMIN],
      },
      extension('headerApp', 'Bell'),
    ];
    const project = await buildProject(extensions);
    expect(await project.classic()).toEqual(
      like({ dashboards: [], contentApps: [], sections: [], javascript: [] }),
    );
    expect(project.warnings).toEqual(
      extensions.map(({ type, alias }) =>
        jasmine.stringContaining(`Absent on Umbraco 8-13: the ${type} ${alias}, as`),
      ),
    );
    const modern = (await project.modern()).extensions;
    expect(modern.map(({ conditions }) => conditions)).toEqual(
      extensions.map(({ conditions }) => conditions),
    );
    expect(await project.read(modern.at(-1).element)).toMatch(/HTMLElement|as default/);
  });

  it('takes fields of its own, which 14+ never see', async () => {
    const classic = {
      editor: { valueType: 'STRING', hideLabel: true },
      prevalues: { fields: [{ key: 'root', label: 'Root', view: 'treepicker' }] },
    };
    const project = await buildProject([
      { ...editor('Shop.Sku', { propertyEditorSchemaAlias: 'Umbraco.Plain.String' }), classic },
      dashboard('Shop.A', { classic: { access: [{ grant: 'editor' }] } }),
    ]);
    const { propertyEditors, dashboards } = await project.classic();
    expect(propertyEditors).toEqual([
      like({ prevalues: classic.prevalues, editor: like({ ...classic.editor, view: jasmine.any(String) }) }),
    ]);
    expect(dashboards[0].access).toEqual([{ grant: 'editor' }]);
    expect(await project.read('umbraco-package.json')).not.toContain('classic');
  });

  it("gives a property editor the alias and the value type that survive a site's upgrade", async () => {
    const settings = {
      properties: [
        { alias: 'on', label: 'On', propertyEditorUiAlias: 'Umb.PropertyEditorUi.Toggle' },
        { alias: 'tags', label: 'Tags', propertyEditorUiAlias: 'Umb.PropertyEditorUi.MultipleTextString' },
        { alias: 'odd', label: 'Odd', propertyEditorUiAlias: 'Shop.Odd' },
      ],
      defaultData: [{ alias: 'tags', value: ['a'] }],
    };
    const project = await buildProject([
      editor('Shop.Count', { propertyEditorSchemaAlias: 'Umbraco.Plain.Integer', settings }),
      editor('Shop.Own', { propertyEditorSchemaAlias: 'Shop.Own' }),
    ]);
    expect((await project.classic()).propertyEditors).toEqual([
      like({
        alias: 'Shop.Count',
        editor: like({ valueType: 'INT' }),
        prevalues: {
          fields: [like({ key: 'on', view: 'boolean' }), like({ key: 'tags', view: 'multivalues' })],
        },
        defaultConfig: { tags: [{ value: 'a' }] },
      }),
    ]);
    expect(project.warnings.join()).toMatch(
      /"odd" of Shop.Count cannot be edited.*\[DataEditor\] the view ~\/App_Plugins\/Shop\/classic\/Shop.Own.html/,
    );
    expect(await project.list()).toContain('classic/Shop.Own.html');
  });
});

describe("The author's manifest", () => {
  it('is read as Visual Studio users save it', async () => {
    const text = `// Shop\r\n{ "Name": "Shop", 'Extensions': [{ "Type": "dashboard", "Alias": "A", Name: "Æ", "Element": ".\\\\SRC\\\\Element.js", "Meta": { "Label": "Ø" }, }], }`;
    for (const bytes of [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    ]) {
      const project = await buildProject([], { 'umbraco-package.json': bytes });
      expect(await project.modern()).toEqual({
        name: 'Shop',
        extensions: [like({ type: 'dashboard', name: 'Æ', meta: { label: 'Ø' } })],
      });
    }
  });

  const mistakes = {
    '"Shop.A": the element "./src/gone.ts" does not exist. Give a source path': [
      dashboard('Shop.A', { element: './src/gone.ts' }),
    ],
    '"Shop.A": Umbraco has no type "Dashboards". Write "dashboard"': [extension('Dashboards', 'Shop.A')],
    'number 2: "alias" is missing': [dashboard('Shop.A'), { type: 'modal' }],
    '"Shop.A": "meta.pathname" is missing': [extension('section', 'Shop.A', { meta: { label: 'A' } })],
    '"Shop.A": it has nothing to show. Add "element"': [dashboard('Shop.A', { element: undefined })],
    '"Shop.A": "weight" must be a number': [dashboard('Shop.A', { weight: '5' })],
    '"Shop.A": "conditions" must be a list': [dashboard('Shop.A', { conditions: inSection('x') })],
    'two extensions have the alias "Shop.A"': [dashboard('Shop.A'), dashboard('Shop.A')],
    '"Shop.A": the AngularJS view "./src/old.html" would not be copied': [
      dashboard('Shop.A', { element: './src/old.html' }),
    ],
    '"Shop.A": "english" is not a culture': [
      { type: 'localization', alias: 'Shop.A', name: 'A', meta: { culture: 'english' } },
    ],
    '"extensions" is missing': undefined,
  };
  for (const [message, extensions] of Object.entries(mistakes)) {
    it(`fails the build with: ${message}`, async () => {
      const project = await createProject(extensions, { 'src/old.html': ELEMENT });
      const error = await project.build().catch((error) => error);
      expect(error.message).toContain(`${project.root}/umbraco-package.json`);
      expect(error.message).toContain(message);
    });
  }

  it('cannot have a weight that JSON would lose', async () => {
    const project = await createProject([], {
      'umbraco-package.json':
        "{ name: 'Shop', extensions: [{ type: 'icons', alias: 'A', name: 'A', weight: NaN }] }",
    });
    await expectAsync(project.build()).toBeRejectedWithError(/"weight" must be a number/);
  });

  it('cannot name a folder outside App_Plugins', async () => {
    const project = await createProject([], {
      'umbraco-package.json': '{ "name": "../Up", "extensions": [] }',
    });
    await expectAsync(project.build()).toBeRejectedWithError(/"..\/Up" cannot be a folder/);
    await project.build({}, { folder: 'Shop' });
    expect((await project.modern()).name).toBe('../Up');
  });
});
