// Two plugins with an editor for each value type. Each editor shows itself as `window.editors[config.id]`.
import { cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { builtPlugin, REPOSITORY, scratchFolder } from './built.js';
import { runCommand } from './command-line.js';

const FIXTURE = join(REPOSITORY, 'spec/fixtures/values');

/** The C# of the specs. It has the schema `Probe.Text`. */
export const PROBE_PROJECT = join(REPOSITORY, 'spec/fixtures/server/Probe.csproj');

/** The AngularJS editors are `Old.<value type>`, as `wrap` makes them. */
async function wrapOld() {
  const root = scratchFolder();
  await cp(join(FIXTURE, 'Old'), join(root, 'Old'), { recursive: true });
  const editor = (alias, valueType, rest) => ({
    alias,
    name: alias,
    editor: { view: '~/App_Plugins/Old/editor.html', valueType },
    ...rest,
  });
  const field = (key, view) => ({ key, label: key, view });
  const propertyEditors = [
    ...['STRING', 'TEXT', 'JSON', 'INT', 'DECIMAL', 'DATETIME'].map((type) => editor(`Old.${type}`, type)),
    editor('Old.Ported', 'TEXT'),
    editor('Our.Umbraco.Old', 'STRING', {
      prevalues: {
        fields: [field('Locked', 'boolean'), field('open', 'boolean'), field('items', 'multivalues')],
      },
      defaultConfig: { Locked: '1', open: '0', hidden: 3 },
    }),
  ];
  const manifest = { javascript: ['~/App_Plugins/Old/editor.js'], propertyEditors };
  await writeFile(join(root, 'Old/package.manifest'), JSON.stringify(manifest));
  const ported = 'editor.html,alias=Old.Ported,schema=Probe.Text';
  const { status, output } = runCommand(
    'wrap',
    join(root, 'Old'),
    '--out',
    join(root, 'out'),
    '--property-editor',
    ported,
  );
  if (status !== 0) throw new Error(output);
  return join(root, 'out/App_Plugins/Old');
}

/** The Lit editors are `Lit.<end of the schema's alias>`. `Lit.Data` keeps JSON under a text schema. */
async function buildLit() {
  const root = scratchFolder();
  await cp(FIXTURE, root, { recursive: true });
  const editor = (alias, schema, element = 'editor.js', settings = undefined) => ({
    type: 'propertyEditorUi',
    alias,
    name: alias,
    element: `./${element}`,
    meta: {
      label: alias,
      icon: 'icon-edit',
      group: 'common',
      propertyEditorSchemaAlias: `Umbraco.${schema}`,
      settings,
    },
  });
  const setting = (alias, ui) => ({
    alias,
    label: alias,
    propertyEditorUiAlias: `Umb.PropertyEditorUi.${ui}`,
  });
  const schemas = [
    'Plain.String',
    'TextBox',
    'TextArea',
    'Plain.Json',
    'Plain.Integer',
    'Integer',
    'Plain.Decimal',
    'Decimal',
    'Plain.DateTime',
  ];
  const extensions = [
    ...schemas.map((schema) => editor(`Lit.${schema}`, schema)),
    editor('Lit.Data', 'Plain.String', 'json-editor.js'),
    editor('Our.Umbraco.Lit', 'Plain.Json', 'editor.js', {
      properties: [
        setting('Locked', 'Toggle'),
        setting('open', 'Toggle'),
        setting('items', 'MultipleTextString'),
      ],
      defaultData: Object.entries({ Locked: true, open: false, hidden: 3 }).map(([alias, value]) => ({
        alias,
        value,
      })),
    }),
  ];
  await writeFile(join(root, 'umbraco-package.json'), JSON.stringify({ name: 'Lit', extensions }));
  return builtPlugin(root);
}

let plugins;

/** Options for a preview with both plugins, and on the real server with the C#. */
export async function withValuePlugins({ isServer }) {
  plugins ??= [await wrapOld(), await buildLit()];
  return { plugins, ...(isServer && { server: { projects: [PROBE_PROJECT] } }) };
}

/** A sample property whose editor shows itself under the property's alias. */
export const property = (alias, editor, { config, ...rest } = {}) => ({
  alias,
  label: alias,
  editor,
  config: { id: alias, ...config },
  ...rest,
});

/** Opens Home afresh, and waits for the editors of these properties. */
export async function openHome(session, ids) {
  await session.restart();
  await session.user.openDocument('Home');
  await session.page.waitForFunction((ids) => ids.every((id) => window.editors?.[id]), ids);
  await session.user.letEditorSettle();
}

/** What each editor has, by its property's alias. `member` is `read` for values, or `config`. */
export const fromEditors = (page, ids, member) =>
  page
    .evaluate(
      ([ids, member]) => {
        const pick = (editor) => (member === 'read' ? editor.read() : editor.config);
        return JSON.stringify(Object.fromEntries(ids.map((id) => [id, pick(window.editors[id])])));
      },
      [ids, member],
    )
    .then(JSON.parse);

export const writeToEditors = (page, values) =>
  page.evaluate(
    (json) => Object.entries(JSON.parse(json)).forEach(([id, value]) => window.editors[id].write(value)),
    JSON.stringify(values),
  );
