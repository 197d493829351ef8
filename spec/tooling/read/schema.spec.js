import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { readSiteSchema } from '../../../dist/tooling/read/schema/read-schema.js';
import { deployContentType, deployDataType, key, uSyncContentType, uSyncDataType } from '../schema-files.js';
import { useTempFolder } from '../temp-folder.js';

const TEXTSTRING = '0cc0eba1-9960-42c9-bf9b-60e150b429ae';
const REVISION = 'umbraco/Deploy/Revision';
const text = (number) => uSyncDataType(number, 'Umbraco.TextBox');

describe('a site’s schema', () => {
  const write = useTempFolder();
  async function read(files) {
    const notes = [];
    const schema = await readSiteSchema(await write(files), (message) => notes.push(message));
    return { ...schema, notes, keys: schema.dataTypes.map((type) => type.key) };
  }

  it('has the blocks of lists, grids and rich text, without empty texts', async () => {
    const block = {
      contentElementTypeKey: key(9).toUpperCase(),
      view: '~/a.html',
      stylesheet: '',
      label: null,
    };
    const { dataTypes } = await read({
      'uSync/v9/DataTypes/a.config': uSyncDataType(1, 'Umbraco.BlockList', { Blocks: [block] }),
      'uSync/v9/DataTypes/b.config': uSyncDataType(2, 'Umbraco.TinyMCE', { Blocks: null }),
      'uSync/v9/DataTypes/Deep/c.config': uSyncDataType(3, 'Umbraco.TinyMCE', {
        Blocks: [{ ContentElementTypeKey: key(9), SettingsElementTypeKey: key(8), Label: '{{a}}' }],
      }),
      'uSync/v9/DataTypes/d.config': uSyncDataType(4, 'My.Editor', { blocks: [block] }),
    });
    expect(dataTypes.map(({ file, blocks }) => [file.replace('uSync/v9/DataTypes/', ''), blocks])).toEqual([
      ['a.config', [{ contentTypeKey: key(9), view: '~/a.html' }]],
      ['b.config', []],
      ['d.config', []],
      ['Deep/c.config', [{ contentTypeKey: key(9), settingsTypeKey: key(8), label: '{{a}}' }]],
    ]);
  });

  it('spells the settings of Umbraco’s editors as its backoffice does, and leaves a package’s', async () => {
    const { dataTypes } = await read({
      'uSync/v8/DataTypes/a.config': uSyncDataType(1, 'Umbraco.BlockGrid', {
        Blocks: [{ contentElementTypeKey: key(9), Areas: [{ Alias: 'Left' }] }],
      }),
      'uSync/v8/DataTypes/b.config': uSyncDataType(2, 'Umbraco.MultiNodeTreePicker', {
        TreeSource: { type: 'media' },
        MaxNumber: 1,
      }),
      'uSync/v8/DataTypes/c.config': uSyncDataType(3, 'My.Editor', { ApiUrl: 1 }),
    });
    expect(dataTypes.map(({ config }) => config)).toEqual([
      { blocks: [{ contentElementTypeKey: key(9), areas: [{ alias: 'Left' }] }] },
      { startNode: { type: 'media' }, maxNumber: 1 },
      { ApiUrl: 1 },
    ]);
  });

  it('gives a type the properties of its parent and compositions by group, even in a circle', async () => {
    const tab = (name, order) => `<Tab><Caption>${name}</Caption><SortOrder>${order}</SortOrder></Tab>`;
    const { contentTypes, notes } = await read({
      'uSync/v9/DataTypes/a.config': text(1),
      'uSync/v9/ContentTypes/a.config': uSyncContentType(11, 'hero', {
        info: `<Parent Key="${key(12)}"/>`,
        properties: [
          ['last', key(1), 'More', 1],
          ['third', key(1), 'More', 0],
        ],
        tabs: tab('More', 5),
      }),
      'uSync/v9/ContentTypes/b.config': uSyncContentType(12, 'base', {
        info: `<Compositions><Composition Key="${key(13)}"/><Composition Key="${key(99)}"/></Compositions>`,
        properties: [['second', key(2), 'Main']],
        tabs: tab('Main', 2),
      }),
      'uSync/v9/ContentTypes/c.config': uSyncContentType(13, 'seo', {
        info: `<Parent Key="${key(11)}"/>`,
        properties: [['first', key(1)]],
      }),
    });
    expect(contentTypes[0].properties.map(({ alias, editor }) => `${alias} ${editor}`)).toEqual([
      'first Umbraco.TextBox',
      'second Stale.Editor',
      'third Umbraco.TextBox',
      'last Umbraco.TextBox',
    ]);
    expect(notes).toEqual([jasmine.stringContaining(`composition ${key(99)}`)]);
  });

  it('reads Deploy’s groups and loose properties, and knows the editors of built-in data types', async () => {
    const property = (Alias, type) => ({ Alias, DataType: `umb://data-type/${type.replaceAll('-', '')}` });
    const { contentTypes, notes } = await read({
      'data/revision/document-type__a.uda': deployContentType(11, 'hero', {
        Parent: `umb://document-type-container/${key(50).replaceAll('-', '')}`,
        CompositionContentTypes: [`umb://document-type/${key(12).replaceAll('-', '')}`],
        PropertyGroups: [{ PropertyTypes: [property('title', TEXTSTRING)] }],
      }),
      'data/revision/document-type__b.uda': deployContentType(12, 'base', {
        PropertyTypes: [property('odd', key(7))],
      }),
    });
    expect(contentTypes[0].properties).toEqual([
      { alias: 'title', label: 'title', dataTypeKey: TEXTSTRING, editor: 'Umbraco.TextBox' },
      { alias: 'odd', label: 'odd', dataTypeKey: key(7) },
    ]);
    expect(notes).toEqual([]);
  });

  const project = (name) => ({ 'Site.csproj': `<Project><PackageReference Include="${name}" /></Project>` });
  const versions = { 'uSync/v8/DataTypes/a.config': text(8), 'uSync/v9/DataTypes/a.config': text(9) };
  const both = {
    'uSync/v9/DataTypes/a.config': text(9),
    [`${REVISION}/data-type__a.uda`]: deployDataType(1, 'Umbraco.TextBox'),
  };
  const choices = {
    'v9 over v8': [versions, 'uSync/v9', 'uSync/v8 was not read'],
    'v8 on Umbraco 8': [{ ...versions, ...project('UmbracoCms') }, 'uSync/v8', 'uSync/v9 was not read'],
    'v8 over v17': [
      { 'uSync/v8/DataTypes/a.config': text(8), 'uSync/v17/DataTypes/a.config': text(17) },
      'uSync/v8',
      'uSync/v17 is for Umbraco 14+',
    ],
    'the folder that a later uSync wrote': [
      {
        'uSync/v9/DataTypes/a.config': text(9),
        'sync/datatypes/a.config': text(1),
        'sync/usync.config': '<uSync version="13.2.0" />',
      },
      'sync',
      'uSync/v9 was not read',
    ],
    'the newer of Deploy and uSync': [both, REVISION, "come from Deploy's files"],
    'the installed one of Deploy and uSync': [
      { ...both, ...project('uSync') },
      'uSync/v9',
      "come from uSync's files",
    ],
    'Revision over copies beside it': [
      {
        [`${REVISION}/data-type__a.uda`]: deployDataType(1, 'A', {}, '10.0.0'),
        'umbraco/Deploy/data-type__b.uda': deployDataType(2, 'B'),
      },
      REVISION,
      'umbraco/Deploy has copies',
    ],
  };
  for (const [name, [files, folder, note]] of Object.entries(choices)) {
    it(`takes ${name}, and notes the other`, async () => {
      const { source, dataTypes, notes } = await read(files);
      expect(source.folder).toBe(folder);
      expect(dataTypes.map(({ file }) => file)).toEqual([jasmine.stringContaining(`${folder}/`)]);
      expect(notes).toEqual([jasmine.stringContaining(note)]);
    });
  }

  it('adds the types that uSync’s root shares', async () => {
    const { keys } = await read({
      'uSync/root/DataTypes/a.config': text(1),
      'uSync/v9/DataTypes/b.config': text(2),
    });
    expect(keys).toEqual([key(2), key(1)]);
  });

  it('takes no data type that Umbraco 14+ wrote, whatever its folder', async () => {
    const { source, notes } = await read({
      'uSync/data/DataTypes/a.config': text(1).replace('<Info>', '<Info><EditorUIAlias>A</EditorUIAlias>'),
      'uSync/data/ContentTypes/a.config': uSyncContentType(11, 'hero'),
      [`${REVISION}/data-type__a.uda`]: deployDataType(1, 'A', {}, '15.0.0'),
    });
    expect(source).toBeUndefined();
    expect(notes).toEqual(Array(2).fill(jasmine.stringContaining('data types from Umbraco 14+ (1)')));
  });

  it('reads any encoding, skips uSync’s markers, and names each bad file', async () => {
    const bad = {
      'cut.config': text(4).slice(0, -5),
      'empty.config': '',
      'huge.config': ' '.repeat(6 * 2 ** 20),
      'json.config': text(5).replace('{}', '{ "a": '),
      'keyless.config': text(6).replace(/Key="[^"]+"/, ''),
      'list.config': uSyncDataType(7, 'Umbraco.BlockList', { Blocks: 'none' }),
      'nested.config': '<a>'.repeat(50_000),
      'other.config': '<configuration />',
      'twin.config': text(1),
    };
    const files = {
      'a.config': `\ufeff${text(1)}`,
      'b.config': Buffer.from(`\ufeff${text(2)}`, 'utf16le'),
      'gone.config': `<Empty Key="${key(3)}" Alias="Old" Change="Delete" />`,
      ...bad,
    };
    const inFolder = Object.entries(files).map(([name, content]) => [`uSync/v9/DataTypes/${name}`, content]);
    const { keys, notes } = await read(Object.fromEntries(inFolder));
    expect(keys).toEqual([key(1), key(2)]);
    expect(notes.map((note) => /^uSync\/v9\/DataTypes\/(\w+\.config)/.exec(note)?.[1])).toEqual(
      Object.keys(bad),
    );
  });

  it('opens no content, members or settings, and follows no link to them', async () => {
    const unreadable = '<secret';
    const folder = await write({
      'appsettings.json': unreadable,
      'uSync/v9/DataTypes/web.config': unreadable,
      'uSync/v9/DataTypes/a.config': text(1),
      'uSync/v9/Content/home.config': text(2),
      'uSync/v9/Members/ann.config': unreadable,
    });
    await symlink(join(folder, 'uSync/v9/Content/home.config'), join(folder, 'uSync/v9/DataTypes/b.config'));
    const { keys, notes } = await read();
    expect(keys).toEqual([key(1)]);
    expect(notes).toEqual([jasmine.stringContaining('b.config: A link')]);
  });
});
