import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { readJson, run, shop, url } from './fixtures.js';

const app = (view = 'orders.html', alias = '"sales"') =>
  `new ContentApp { Alias = ${alias}, View = "${url(view)}" }`;
const factory = (code) => `class Sales : IContentAppFactory {
  public ContentApp GetContentAppFor(object source, IEnumerable<IReadOnlyUserGroup> who) { ${code} } }`;
const FOR_SOME = factory(`return who.Any() ? ${app()} : null;`);
const asking = (match, withoutCompanion) => ({
  alias: 'LitBridge.Condition.ContentAppFactory',
  match,
  ...(withoutCompanion && { withoutCompanion }),
});

describe('A content app whose factory the companion runs', () => {
  const write = useTempFolder();
  const writePlugin = (code) =>
    write({
      ...shop({ 'admin.html': '<p></p>' }, { dashboards: [] }),
      'cs/Sales.cs': code,
      'cs/LitBridgeCompanion/Settings.cs': "// Part of umbraco-lit-bridge's C# companion.",
    });

  async function read(code, flag) {
    const folder = await writePlugin(code);
    const flags = { source: [join(folder, 'cs')], ...(flag && { 'workspace-view': [flag] }) };
    const { extensions, declared } = await readPlugin(join(folder, 'Shop'), flags);
    return {
      conditions: extensions.map(({ conditions }) => conditions),
      notes: declared.notes.map(({ message }) => message).join('\n'),
    };
  }

  it('is left to the factory, with no note, and is hidden where the server has no companion', async () => {
    expect(await read(FOR_SOME)).toEqual({ conditions: [[asking('sales')]], notes: '' });
  });

  it('keeps its places for such a server, if the factory asks nothing about the user', async () => {
    expect(await read(factory(`return source is IMedia ? ${app()} : null;`))).toEqual({
      conditions: [[asking('sales', ['media'])]],
      notes: '',
    });
  });

  it('is known by its view where its alias is computed or has two views', async () => {
    expect(
      (await read(factory(`return who.Any() ? ${app('orders.html', 'Next()')} : null;`))).conditions,
    ).toEqual([[asking('orders.html')]]);
    expect((await read(factory(`return who.Any() ? ${app('admin.html')} : ${app()};`))).conditions).toEqual([
      [asking('admin.html')],
      [asking('orders.html')],
    ]);
  });

  it('needs a flag only to name a view that C# computes', async () => {
    const code = factory('return Registry.Find(source);');
    expect((await read(code)).notes).toContain('--workspace-view <file>,alias=Sales');
    expect((await read(code, 'orders.html,alias=Sales')).conditions).toEqual([[asking('orders.html')]]);
  });

  it("is narrowed by a flag's rules", async () => {
    const [conditions] = (await read(FOR_SOME, 'orders.html,show=+media/*')).conditions;
    expect(conditions.map(({ match }) => match)).toEqual(['Umb.Workspace.Media', 'sales']);
  });

  it('stays out when other C#, which does not run, may hide it', async () => {
    const { conditions, notes } = await read(
      `${FOR_SOME} class Hide { void Handle(Sending n) { n.Content.ContentApps = []; } }`,
    );
    expect([conditions, notes]).toEqual([[], jasmine.stringContaining('may hide it from some users')]);
  });

  it('gets a condition that 14+ can load, and no second entry on 8-13', async () => {
    const folder = await writePlugin(FOR_SOME);
    await run(folder, 'wrap', 'Shop', '--source', 'cs', '--out', 'out');
    const built = join(folder, 'out/App_Plugins/Shop');
    const { extensions } = await readJson(built, 'umbraco-package.json');
    const ofType = (wanted) => extensions.find(({ type }) => type === wanted);
    expect(ofType('workspaceView').conditions).toEqual([
      { alias: ofType('condition').alias, match: 'sales' },
    ]);
    expect((await readJson(built, 'package.manifest')).contentApps ?? []).toEqual([]);
  });
});
