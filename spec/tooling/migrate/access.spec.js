import { join } from 'node:path';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { useTempFolder } from '../temp-folder.js';
import { dashboard, shop, url } from './fixtures.js';

const NONE = 'Array.Empty<IAccessRule>()';
const RULE = 'new AccessRule { Type = AccessRuleType.Grant, Value = "admin" }';
const ADMINS = `new IAccessRule[] { ${RULE} }`;
const NAMED = `public string Alias => "orders"; public string View => "${url('orders.html')}";`;
const PLACED = `${NAMED} public string[] Sections => new[] { "content" };`;
const rules = (rest, modifier = '') => `public ${modifier} IAccessRule[] AccessRules ${rest}`;
const OPEN = rules(`=> ${NONE};`);
const tab = (members, bases = 'IDashboard') => `class Orders : ${bases} { ${PLACED} ${members} }`;
const base = (members) => `abstract class Base : IDashboard { ${members} }`;
const composer = (code) => `class Start : IComposer { public void Compose(IUmbracoBuilder b) { ${code} } }`;
const branches = (debug, release) => `\n#if DEBUG\n${debug}\n#else\n${release}\n#endif\n`;

const APP = `new ContentApp { Alias = "orders", Name = _texts.Of("name"), View = "${url('orders.html')}" }`;
const ASK = 'ContentApp GetContentAppFor(object source, IEnumerable<IReadOnlyUserGroup> who)';
const factory = (code, members = '') =>
  `class Orders : IContentAppFactory { public ${ASK} { ${code} } ${members} }`;
const unless = (test, members) =>
  factory(`if (source is not IContent item) return null; if (${test}) return null; return ${APP};`, members);
const ALWAYS = factory(`return ${APP};`);

const AUDIENCES = {
  everyone: {
    'an empty array': tab(OPEN),
    'an empty collection expression': tab(rules('=> [];')),
    'a field that never changes': tab(`static readonly IAccessRule[] None = { }; ${rules('=> None;')}`),
    'a variable that never changes': tab(
      rules('{ get { var all = new List<IAccessRule>(); return all.ToArray(); } }'),
    ),
    "a helper's method": `${tab(`Helper _helper; ${rules('=> _helper.Rules();')}`)} class Helper { public virtual IAccessRule[] Rules() { return ${NONE}; } }`,
    'an override of stricter rules':
      base(rules(`=> ${ADMINS};`, 'virtual')) + tab(rules(`=> ${NONE};`, 'override'), 'Base'),
    'a base class that only another dashboard restricts': `${base(rules(`{ get; protected set; } = ${NONE};`))} ${tab('', 'Base')} abstract class Other : Base { Other() { AccessRules = ${ADMINS}; } }`,
    'a composer that always adds it':
      tab(OPEN) + composer('b.Dashboards().Add<Orders>(); if (x) b.Log(typeof(Orders).Assembly);'),
    'a class for one framework': `\n#if NET6_0_OR_GREATER\n${tab(OPEN)}\n#endif\n`,
    'a factory without tests': ALWAYS + composer('b.ContentApps()?.Append<Orders>();'),
    'a factory that looks at the item': unless(
      'item.ContentType.IsElement || item?.Name?.StartsWith("a", StringComparison.Ordinal) == true',
    ),
    'a factory with constants and a helper': unless(
      '!Fits(item)',
      'static readonly string[] Types = { "page" }; bool Fits(IContent one) => Types.Any(type => type == one.ContentType.Alias);',
    ),
    'a factory that switches': factory(
      `var count = _orders.Count(); return source switch { IContent { Id: > 0 } => ${APP}, _ => null };`,
    ),
  },
  administrators: {
    'a fixed rule': tab(rules(`=> [${RULE}];`)),
    'a constructor that alone sets the rules':
      base(rules('{ get; protected set; }')) + tab(`Orders() { AccessRules = ${ADMINS}; }`, 'Base'),
    'an explicit interface member': tab(`IAccessRule[] IDashboard.AccessRules => ${ADMINS};`),
  },
  nobody: {
    "a subclass's constructor":
      base(rules(`{ get; protected set; } = ${NONE};`)) +
      tab(`Orders() { base.AccessRules = ${ADMINS}; }`, 'Base'),
    "a base constructor's argument":
      base(`Base(IAccessRule[] given = null) { AccessRules = given ?? ${NONE}; } ${rules('{ get; }')}`) +
      tab(`Orders() : base(${ADMINS}) { }`, 'Base'),
    'another part of the class': `partial ${tab(rules(`{ get; } = ${NONE};`))} partial class Orders { Orders() { AccessRules = ${ADMINS}; } }`,
    'two members under #if': tab(branches(OPEN, rules(`=> ${ADMINS};`))),
    'two bodies under #if': tab(rules(`=> ${branches(`${NONE};`, `${ADMINS};`)}`)),
    'two variables under #if': tab(
      rules(`{ get { ${branches(`var all = ${NONE};`, `var all = ${ADMINS};`)} return all; } }`),
    ),
    'a rule under #if': tab(rules(`=> new IAccessRule[] { ${branches('', RULE)} };`)),
    'two classes under #if': `\n#if NET472\n${tab(OPEN)}\n#else\n${tab(rules(`=> ${ADMINS};`))}\n#endif\n`,
    'a class for debugging': branches(tab(OPEN), ''),
    'an explicit member beside a public one': tab(
      `${OPEN} IAccessRule[] IDashboard.AccessRules => ${ADMINS};`,
    ),
    "a member that hides the interface's":
      base(rules(`=> ${ADMINS};`)) + tab(rules(`=> ${NONE};`, 'new'), 'Base'),
    'a list that a subclass fills':
      base(`protected List<IAccessRule> All { get; } = new(); ${rules('=> All.ToArray();')}`) +
      tab(`Orders() { All.Add(${RULE}); }`, 'Base'),
    'a list that is filled under another name': tab(
      rules(
        `{ get { var all = new List<IAccessRule>(); var same = all; same.Add(${RULE}); return all.ToArray(); } }`,
      ),
    ),
    'a static field that a composer sets': `${tab(rules('=> Rules.All;'))} static class Rules { public static IAccessRule[] All = ${NONE}; } ${composer(`Rules.All = ${ADMINS};`)}`,
    'an initializer in a composer':
      tab(rules(`{ get; set; } = ${NONE};`)) + composer(`Use(new Orders { AccessRules = ${ADMINS} });`),
    'a tuple assignment': tab(`Orders() { (AccessRules, _a) = Load(); } ${rules(`{ get; } = ${NONE};`)}`),
    'settings with a default': `${tab(`Settings _settings; ${rules('=> _settings.Rules;')}`)} class Settings { public IAccessRule[] Rules { get; set; } = ${NONE}; }`,
    "an override of a helper's method": `${tab(`Helper _helper; ${rules('=> _helper.Rules();')}`)} class Helper { public virtual IAccessRule[] Rules() => ${NONE}; } class Strict : Helper { public override IAccessRule[] Rules() => ${ADMINS}; }`,
    'a method that is only called Empty': tab(rules('=> _rules.Empty();')),
    'a spread': tab(rules('=> [.. _rules];')),
    'a composer that removes it': tab(OPEN) + composer('if (!on) b.Dashboards()?.Remove<Shop.Orders>();'),
    'a composer that may return first': tab(OPEN) + composer('if (!on) return; b.AddDashboard<Orders>();'),
    'a hidden class': `[HideFromTypeFinder] ${tab(OPEN)}`,
    'a handler that filters dashboards': `${tab(OPEN)} class Hide : INotificationHandler<SendingDashboardsNotification> { }`,
    "a factory's own method": unless('!Allowed()', 'bool Allowed() => _access.Current.Id == -1;'),
    "a factory's property": unless('!Allowed', 'bool Allowed => HttpContext.Current.Items.Count > 0;'),
    "a factory's service": unless('!_gate.Opens(item)'),
    "a factory's groups": unless('!who.Any()'),
    "a factory's field": unless('!_isOn', 'readonly bool _isOn = false;'),
    "a factory's variable": factory(`var isOn = Check.Now; return isOn ? ${APP} : null;`),
    'an out variable': factory(`var found = _gate.Find(out var isOn); return isOn ? ${APP} : null;`),
    'an extension method': `${unless('!item.Any()')} static class More { static bool Any(this IContent item) => Thread.CurrentPrincipal != null; }`,
    'an unknown method of the item': unless('item?.IsMine() != true'),
    'a factory that catches': factory(`try { var one = Demand(); return ${APP}; } catch { return null; }`),
    'a factory under #if': factory(branches(`return ${APP};`, 'return null;')),
    'a factory that is switched off': factory('return null;', `ContentApp Old() => ${APP};`),
    "an override of a factory's test": `abstract class Base : IContentAppFactory { public ${ASK} => Allowed() ? ${APP} : null; protected virtual bool Allowed() => true; } class Orders : Base { protected override bool Allowed() => _gate.IsOpen; }`,
    'a factory inside another': `${ALWAYS} class Gate : IContentAppFactory { public ${ASK} => who.Any() ? new Orders().GetContentAppFor(source, who) : null; }`,
    'a factory that a method may add': `${ALWAYS} ${composer('if (isDevelopment) b.AddShop();')} static class More { static void AddShop(this IUmbracoBuilder b) => b.ContentApps().Append<Orders>(); }`,
    'a handler that filters content apps': `${ALWAYS} class Hide { void Handle(SendingContentNotification n) { n.Content.ContentApps = Fewer(); } }`,
  },
};

describe('A view', () => {
  const write = useTempFolder();
  async function read(code, { dashboards = [], ...flags } = {}) {
    const folder = await write({ ...shop({}, { dashboards }), 'cs/Plugin.cs': code });
    const { extensions, declared } = await readPlugin(join(folder, 'Shop'), {
      source: [join(folder, 'cs')],
      ...flags,
    });
    const isForAdmins = extensions.every(({ conditions }) =>
      conditions.some(({ alias }) => /IsAdmin/.test(alias)),
    );
    return {
      audience: extensions.length === 0 ? 'nobody' : isForAdmins ? 'administrators' : 'everyone',
      notes: declared.notes.map(({ message }) => message).join('\n'),
    };
  }

  for (const [expected, cases] of Object.entries(AUDIENCES)) {
    for (const [what, code] of Object.entries(cases)) {
      it(`is for ${expected} with ${what}`, async () => {
        const { audience, notes } = await read(code);
        expect(audience).withContext(notes).toBe(expected);
        if (expected === 'nobody') expect(notes).toMatch(/orders is left out on 14\+: .* Choose with --/);
      });
    }
  }

  it('is in no section that a constructor may replace', async () => {
    const { audience } = await read(
      `${base(`public string[] Sections { get; set; } = { "content" }; ${OPEN}`)} class Orders : Base { ${NAMED} Orders() { Sections = ["users"]; } }`,
    );
    expect(audience).toBe('nobody');
  });

  it("is closed when C# changes or contradicts its manifest's rules", async () => {
    const filter =
      'class Rules : IManifestFilter { void Filter(List<PackageManifest> all) { all[0].Dashboards[0].AccessRules = Load(); } }';
    for (const code of [filter, tab(rules(`=> ${ADMINS};`))])
      expect((await read(code, { dashboards: [dashboard()] })).audience).toBe('nobody');
  });

  it('is opened by a flag that says who sees it, and by no other', async () => {
    const audienceWith = async (flag) =>
      (await read(tab(rules('=> Load();')), { dashboard: [flag] })).audience;
    expect(await audienceWith('orders.html,access=all')).toBe('everyone');
    expect(await audienceWith('orders.html,label=Sales')).toBe('nobody');
    expect(await audienceWith('orders.html,alias=sales')).toBe('nobody');
  });
});
