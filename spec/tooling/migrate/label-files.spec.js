import { existsSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeLabels } from '../../../dist/tooling/migrate/labels/write-labels.js';
import { readInput } from '../../../dist/tooling/migrate/site/read-input.js';
import { runCommand } from '../../support/command-line.js';
import { useTempFolder } from '../temp-folder.js';

const keyOf = (digit) => `${String(digit).repeat(8)}-0000-4000-8000-000000000000`;

const elementType = (digit, alias, editor) =>
  `<ContentType Key="${keyOf(digit)}" Alias="${alias}"><GenericProperties><GenericProperty><Alias>value</Alias>
  <Definition>${keyOf(9)}</Definition><Type>${editor}</Type></GenericProperty></GenericProperties></ContentType>`;

/** `labels` are in JSON already. The first is for a text, and the others for a toggle. */
const blocks = (labels) =>
  labels.map(
    (label, index) => `{ "contentElementTypeKey": "${keyOf(index ? 2 : 1)}",\r\n"label" : "${label}" }`,
  );

const uSync = (
  labels,
  { editor = 'Umbraco.BlockList', info = '', more = '', wrap = (json) => `<![CDATA[${json}]]>` } = {},
) =>
  `\ufeff<?xml version="1.0" encoding="utf-8"?>\r\n<DataType Key="${keyOf(3)}" Alias="Body"><Info><Name>Body &lt;b></Name>` +
  `<EditorAlias>${editor}</EditorAlias>${info}</Info>\r\n<Config>${wrap(`{${more}"Blocks": [${blocks(labels)}], "Note": "\\u00e9é"}`)}</Config></DataType>`;

const deploy = (labels, version) =>
  `{"Name":"Body","EditorAlias":"Umbraco.BlockGrid","Configuration":{"blocks":[${blocks(labels)}]},` +
  `"Udi":"umb://data-type/${keyOf(3).replaceAll('-', '')}","__version":"${version}"}`;

const FILE = 'uSync/v9/DataTypes/Body.config';
const UDA = 'umbraco/Deploy/Revision/data-type__3.uda';
const UPGRADED = { info: '<EditorUIAlias>Umb.PropertyEditorUi.BlockList</EditorUIAlias>' };

describe("A site's labels", () => {
  const write = useTempFolder();
  let folder;

  async function writeSite(files) {
    const site = {
      'Site.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web" />',
      'uSync/v9/ContentTypes/text.config': elementType(1, 'text', 'Umbraco.TextBox'),
      'uSync/v9/ContentTypes/toggle.config': elementType(2, 'toggle', 'Umbraco.TrueFalse'),
    };
    const all = Object.entries({
      ...(UDA in files ? { 'Site.csproj': site['Site.csproj'] } : site),
      ...files,
    });
    folder = await write(Object.fromEntries(all.map(([path, content]) => [`site/${path}`, content])));
    return join(folder, 'site');
  }

  /** Gives the notes. */
  async function run(files, out = 'out') {
    const plugin = await readInput(await writeSite(files), {});
    await writeLabels(plugin, join(folder, out));
    return plugin.declared.notes.map(({ message }) => message).join('\n');
  }

  const read = (path) => readFile(join(folder, 'out/labels', path), 'utf8');
  const has = (path) => existsSync(join(folder, 'out/labels', path));

  it('are written by wrap and by init, and the input stays as it is', async () => {
    const site = await writeSite({ [FILE]: uSync(['{{value}}', '{{value | shout}}', 'Plain']) });
    for (const args of [
      ['wrap', site, '--out', join(folder, 'out')],
      ['init', join(folder, 'new'), '--from', site],
    ])
      expect(runCommand(...args)).toEqual({
        status: 0,
        output: jasmine.stringMatching(/1 of 2\. Apply them after the upgrade/),
      });
    expect(await readFile(join(folder, 'new/labels', FILE), 'utf8')).toBe(await read(FILE));
    expect(await readFile(join(site, FILE), 'utf8')).toContain('{{value}}');
  });

  it('are all that changes in a copy, each by its own element type', async () => {
    await run({
      [FILE]: uSync(['\\"{{value}}\\u0021', '', 'Pl\\u0061in', '\\"{{value}}\\u0021', '{{value | shout}}']),
    });
    expect(await read(FILE)).toBe(
      uSync(['\\"{=value}!', '', 'Pl\\u0061in', "\\\"${ value == '1' ? '1' : '0' }!", '{{value | shout}}']),
    );
  });

  it('do not break the XML around them', async () => {
    await run({ [FILE]: uSync(["{{value || ']]' + '' || ']]\\u003e'}}"]) });
    expect(await read(FILE)).toContain("|| ']]\\u003e' }");
    await run({ [FILE]: uSync(['{{value &amp;&amp; 1}}'], { wrap: String }) });
    expect(await read(FILE)).toBe(uSync(['${ value \\u0026\\u0026 1 }'], { wrap: String }));
  });

  it('are text in the table, and can be pasted from it', async () => {
    await run({ [FILE]: uSync(["`{{value || 'a'}}", '{{value | shout}}']) });
    const table = await read('README.md');
    expect(table).toContain('## Body \\<b\\>');
    expect(table).toContain("| text | `` `{{value \\|\\| 'a'}} `` | ``\\`${ value \\|\\| 'a' }`` | 16 |");
    expect(table).toContain("\n\\`${ value || 'a' }\n");
    expect(table).toContain('| **None** |  | UFM has no filter like shout.');
  });

  for (const [what, file, content, reason] of [
    [
      "in 13's rich text editor",
      FILE,
      uSync(['{{value}}'], { editor: 'Umbraco.TinyMCE' }),
      'rich text editor',
    ],
    ["in 13's Deploy", UDA, deploy(['{{value}}'], '13.1.0'), "do not name the editor's UI"],
    ['in UTF-16', FILE, Buffer.from(uSync(['{{value}}']), 'utf16le'), 'not in UTF-8'],
    ['after another "label"', FILE, uSync(['{{value}}'], { more: '"label":"x",' }), 'did not read back'],
  ])
    it(`are only listed ${what}`, async () => {
      await run({ [file]: content });
      expect(await read('README.md')).toContain(reason);
      expect(await read('README.md')).toContain('`{=value}`');
      expect(has(file)).toBeFalse();
    });

  it("are changed in the upgraded site's export, where there is one", async () => {
    const options = { ...UPGRADED, editor: 'Umbraco.RichText' };
    const upgraded = 'uSync/v17/DataTypes/Body.config';
    await run({ [FILE]: uSync(['Stale {{value}}']), [upgraded]: uSync(['{{value}}'], options) });
    expect(await read(upgraded)).toBe(uSync(['{=value}'], options));
    expect(has(FILE)).toBeFalse();

    await rm(join(folder, 'site'), { recursive: true });
    await run({ [UDA]: deploy(['{{value}}'], '17.0.0') });
    expect(await read(UDA)).toBe(deploy(['{=value}'], '17.0.0'));
  });

  it('leave no stale file behind', async () => {
    await run({ [FILE]: uSync(['{{value}}']) });
    await run({ [FILE]: uSync(['{{value | shout}}']) });
    expect([has(FILE), has('README.md')]).toEqual([false, true]);
    await run({ [FILE]: uSync(['Plain']) });
    expect(has('README.md')).toBeFalse();
  });

  it("never replace somebody's work", async () => {
    await write({ 'mine/labels/README.md': 'Mine' });
    expect(await run({ [FILE]: uSync(['{{value}}']) }, 'mine')).toContain('is in the way');
    await run({});
    await write({ [`out/labels/${FILE}`]: 'Edited' });
    expect(await run({})).toContain('was edited');
    expect(await read(FILE)).toBe('Edited');
  });

  it('are never public, and never in the input', async () => {
    expect(await run({ [FILE]: uSync(['{{value}}']) }, 'new/wwwroot')).toContain('would be public');
    expect(await run({}, 'site')).toContain('nothing is ever written there');
    expect(await readdir(folder)).toEqual(['site']);
    expect(existsSync(join(folder, 'site/labels'))).toBeFalse();
  });
});
