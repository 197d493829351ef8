import { createHash } from 'node:crypto';
import { appendFile, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { useTempFolder } from '../temp-folder.js';
import { listFiles, readJson, run, shop } from './fixtures.js';

const TIMEOUT = 60_000;
const IMPORT = '<Import Project="LitBridgeCompanion/Companion.targets" />';
const PROJECT = '<Project Sdk="Microsoft.NET.Sdk.Razor">\n</Project>\n';
const CONTROLLER = 'public class OrdersController : UmbracoAuthorizedApiController { }';

describe('companion', () => {
  const write = useTempFolder();
  let root;
  const companion = (...flags) => run(root, 'companion', 'Server', ...flags);
  const place = (name) => join(root, 'Server/LitBridgeCompanion', name);
  const read = (name) => readFile(place(name), 'utf8');

  /** Makes a file one that an earlier release wrote. */
  async function age(name, text) {
    const record = await readJson(place('companion.json'));
    record.hashes[name] = createHash('sha256').update(text).digest('hex').slice(0, 16);
    await writeFile(place('companion.json'), JSON.stringify(record));
    await writeFile(place(name), text);
  }

  beforeEach(async () => (root = await write({ 'Server/Server.csproj': PROJECT })));

  it(
    'writes the files with the settings, says who may call, and changes nothing the second time',
    async () => {
      const first = await companion('--plugin', 'Shop');
      expect(first.stdout).toMatch(
        /Added its import to Server\.csproj[^]*Hiding a dashboard protects nothing/,
      );
      expect(await read('Settings.cs')).toMatch(/Plugins = \["Shop"\];[^]*Sections = \[\];/);

      expect((await companion()).stdout).toContain('Wrote nothing new');
      expect(await readFile(join(root, 'Server/Server.csproj'), 'utf8')).toBe(
        `<Project Sdk="Microsoft.NET.Sdk.Razor">\n  ${IMPORT}\n</Project>\n`,
      );
      expect((await companion('--section', 'settings')).stdout).toContain(
        'Only users with the section settings',
      );
      await companion();
      expect(await read('Settings.cs')).toMatch(/Plugins = \["Shop"\];[^]*Sections = \["settings"\];/);
    },
    TIMEOUT,
  );

  it(
    'updates what the user has left alone, and keeps what they have edited or deleted',
    async () => {
      await companion('--plugin', 'Shop');
      const [routes, access] = [await read('Routes.cs'), await read('Access.cs')];
      await age('Routes.cs', 'old\n');
      await writeFile(place('Routes.cs'), '\ufeffold\r\n');
      await age('Access.cs', 'old');
      await appendFile(place('Access.cs'), ' and mine');
      await appendFile(place('Nodes.cs'), '// mine');
      await rm(place('ManifestFilters.cs'));
      await age('Withdrawn.cs', 'old');
      await age('Adopted.cs', 'old');
      await appendFile(place('Adopted.cs'), ' and mine');

      for (let runs = 0; runs < 2; runs++) {
        expect((await companion()).stdout).toContain('Kept your Access.cs. Its new version is NOT in use');
        expect([await read('Routes.cs'), await read('Access.cs'), await read('Access.cs.new')]).toEqual([
          routes,
          'old and mine',
          access,
        ]);
        expect(await read('Nodes.cs')).toMatch(/mine$/);
        const names = await listFiles(place(''));
        expect(names.filter((name) => /^(Nodes.cs.new|Manifest|Withdrawn|Adopted)/.test(name))).toEqual([
          'Adopted.cs',
        ]);
      }
    },
    TIMEOUT,
  );

  it(
    'does not claim a section that edited settings lack',
    async () => {
      await companion('--plugin', 'Shop');
      await appendFile(place('Settings.cs'), '// mine');
      const { stdout } = await companion('--section', 'settings');
      expect(stdout).toContain('merge Settings.cs.new');
      expect(stdout).not.toContain('Only users');
    },
    TIMEOUT,
  );

  it(
    "keeps every other byte of the project file, in the file's own encoding and line ends",
    async () => {
      const text = (line) =>
        `<Project Sdk="X">\r\n\t<A>Caf\xe9</A>\r\n${line}</Project>\r\n<!-- ${IMPORT} </Project> -->`;
      for (const [start, encoding] of [
        ['', 'latin1'],
        ['\ufeff', 'utf8'],
        ['\ufeff', 'utf16le'],
      ]) {
        await write({ 'Server/Server.csproj': Buffer.from(start + text(''), encoding) });
        await companion('--plugin', 'Shop');
        expect(await readFile(join(root, 'Server/Server.csproj'), encoding)).toBe(
          start + text(`\t${IMPORT}\r\n`),
        );
      }
    },
    TIMEOUT,
  );

  it(
    "takes the plugin's folder from a project that has its views, or the name that wrap gives a site",
    async () => {
      await write({ 'Server/wwwroot/App_Plugins/Shop/a.js': '' });
      expect((await companion()).stdout).toContain('App_Plugins/Shop.');
      await write({ 'My Site/My.Site.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web"></Project>' });
      expect((await run(root, 'companion', 'My Site/My.Site.csproj')).stdout).toContain(
        'App_Plugins/My.Site.',
      );
    },
    TIMEOUT,
  );

  it(
    'refuses by name what it cannot use, and writes nothing',
    async () => {
      await write({
        'Eight/Eight.csproj': '<Project ToolsVersion="15.0"></Project>',
        'Two/A.csproj': PROJECT,
        'Two/B.csproj': PROJECT,
        'Cut/Cut.csproj': '<Project Sdk="X">',
      });
      const before = await listFiles(root);
      for (const [args, code, text] of [
        [['Server'], 2, 'with --plugin <Folder>'],
        [['Server', '--plugin', '../"x'], 2, 'is not one'],
        [['Server', '--plugin', 'Shop', '--section', ''], 2, 'alias of one section'],
        [['Missing'], 1, 'has no .csproj file'],
        [['Two'], 1, 'A.csproj and B.csproj'],
        [['Eight', '--plugin', 'Shop'], 1, '.NET Framework'],
        [['Cut', '--plugin', 'Shop'], 1, 'does not end in </Project>'],
      ])
        expect(await run(root, 'companion', ...args)).toEqual({
          code,
          stdout: '',
          stderr: jasmine.stringContaining(text),
        });
      expect(await listFiles(root)).toEqual(before);
    },
    TIMEOUT,
  );
});

describe('wrap and init --from, for a plugin with C#,', () => {
  const write = useTempFolder();
  const HANDLER = `class Variables : INotificationHandler<ServerVariablesParsingNotification> {
    public void Handle(ServerVariablesParsingNotification n) => n.ServerVariables.Add("shopKey", "k-123"); }`;
  const wrap = (root, ...flags) => run(root, 'wrap', 'Shop', '--out', 'out', ...flags);

  async function isPublic(root, text) {
    const files = (await listFiles(join(root, 'out'))).filter((file) => /\.(js|json)$/.test(file));
    const texts = await Promise.all(files.map((file) => readFile(join(root, 'out', file), 'utf8')));
    return texts.some((content) => content.includes(text));
  }

  it(
    'give the command for each project that needs the companion, until it has one',
    async () => {
      const root = await write({
        ...shop(),
        'src/Web/Web.csproj': PROJECT,
        'src/Web/Api/Orders.cs': CONTROLLER + HANDLER,
        'src/Core/Core.csproj': PROJECT,
        'src/Core/Order.cs': '// Not an IDashboard.\nclass Order { }',
      });
      const advice = `\n  umbraco-lit-bridge companion ${join('src', 'Web')} --plugin Shop\n`;
      const { stdout } = await wrap(root, '--source', 'src');
      expect(stdout).toContain(advice);
      expect(stdout).not.toContain('Core');
      expect((await run(root, 'init', 'project', '--from', 'Shop', '--source', 'src')).stdout).toContain(
        advice,
      );
      expect(await isPublic(root, 'k-123')).toBeTrue();

      await run(root, 'companion', 'src/Web', '--plugin', 'Other');
      expect((await wrap(root, '--source', 'src')).stdout).toContain(advice);
      await run(root, 'companion', 'src/Web', '--plugin', 'Shop');
      const after = await wrap(root, '--source', 'src');
      expect(after.stdout).not.toContain('umbraco-lit-bridge companion');
      expect(after.stderr).not.toContain('LitBridgeCompanion');
      expect(await isPublic(root, 'k-123')).toBeFalse();
    },
    TIMEOUT,
  );

  it(
    'follow the references of a --source project, as scan does, and declare nothing from them',
    async () => {
      const root = await write({
        ...shop(),
        'Web/Web.csproj': PROJECT.replace(
          '\n',
          '<ItemGroup><ProjectReference Include="..\\Core\\Core.csproj" /></ItemGroup>',
        ),
        'Web/Empty.cs': 'class Empty { }',
        'Core/Core.csproj': PROJECT,
        'Core/Other.cs': `using Umbraco.Cms.Core.Tour;
        class Other : IDashboard { public string Alias => "other"; public string View => "/App_Plugins/Shop/orders.html"; }`,
      });
      const { stdout } = await wrap(root, '--source', 'Web');
      expect(stdout).toContain('companion Core --plugin Shop');
      expect(stdout).not.toContain('other');
      const { csharp } = JSON.parse((await run(root, 'scan', 'Shop', '--source', 'Web', '--json')).stdout);
      expect(csharp.removedApis.flatMap(({ places }) => places)).toEqual([
        { file: '../Core/Other.cs', line: 1 },
      ]);
    },
    TIMEOUT,
  );

  it(
    'go by the addresses in its scripts if they are given no C#',
    async () => {
      const calling = (address) =>
        shop({ 'orders.js': `angular.module('umbraco').run($http => $http.get('${address}'));` });
      for (const [address, isAdvised] of [
        ['backoffice/Shop/Orders/GetAll', true],
        ['/App_Plugins/Shop/backoffice/orders/edit.html', false],
      ]) {
        const { stdout } = await wrap(await write(calling(address)));
        expect(stdout.includes('companion <C# project> --plugin Shop')).withContext(address).toBe(isAdvised);
      }
    },
    TIMEOUT,
  );
});
