import { createLogger } from 'vite';
import { buildProject, createProject, extension } from './project.js';

const editor = (alias, schema, settings) =>
  extension('propertyEditorUi', alias, {
    meta: { label: alias, icon: 'icon-edit', group: 'common', propertyEditorSchemaAlias: schema, settings },
  });

describe('A build with property editors', () => {
  const addedTo = async (...editors) =>
    (await (await buildProject(editors)).modern()).extensions.slice(editors.length).map(({ alias }) => alias);

  it('adds a workspace context only for the editors that need one', async () => {
    const toggle = { properties: [{ alias: 'wide', propertyEditorUiAlias: 'Umb.PropertyEditorUi.Toggle' }] };
    expect(await addedTo(editor('Count', 'Umbraco.Integer'))).toEqual([]);
    expect(await addedTo(editor('Words', 'Umbraco.Plain.String'))).toEqual(['Shop.Bridge.TextLists']);
    expect(await addedTo(editor('Count', 'Umbraco.Integer', toggle))).toEqual(['Shop.Bridge.OldSettings']);
  });

  it("names what Umbraco's server does to each kind of value", async () => {
    const project = await createProject([
      editor('Data', 'Umbraco.Plain.Json'),
      editor('Count', 'Umbraco.Integer'),
    ]);
    const lines = [];
    await project.build({ customLogger: { ...createLogger('silent'), info: (line) => lines.push(line) } });
    expect(lines.filter((line) => line.startsWith("On Umbraco's server"))).toEqual([
      jasmine.stringMatching(/for Data: a bare number/),
      jasmine.stringMatching(/for Count: .* 32 bits/),
    ]);
  });
});
