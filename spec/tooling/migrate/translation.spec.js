import { join } from 'node:path';
import { toShowRules } from '../../../dist/kinds/shared/to-show-rules.js';
import { readPlugin } from '../../../dist/tooling/migrate/read-plugin.js';
import { toShowConditions } from '../../../dist/kinds/workspace-view/to-show-conditions.js';
import fc from 'fast-check';
import { useTempFolder } from '../temp-folder.js';
import { dashboard, shop, url } from './fixtures.js';

describe('a plugin read from its manifest and flags', () => {
  const write = useTempFolder();
  const read = async (manifest, flags = {}, files = {}) =>
    readPlugin(join(await write(shop(files, manifest)), 'Shop'), flags);
  const notesOf = ({ declared }) => declared.notes.map(({ message }) => message).join('\n');
  const ADMIN = { alias: 'Umb.Condition.CurrentUser.IsAdmin' };

  it('keeps a dashboard’s sections, order and label', async () => {
    const lang = '<language><area alias="dashboardTabs"><key alias="Orders">Orders</key></area></language>';
    const { extensions } = await read(
      { dashboards: [dashboard({ sections: ['Settings', 'member'], weight: -10 })] },
      {},
      { 'Lang/en.xml': lang },
    );
    expect(extensions).toEqual([
      {
        type: 'dashboard',
        alias: 'orders',
        name: 'orders',
        view: 'orders.html',
        weight: 110,
        meta: { label: '#dashboardTabs_Orders', pathname: 'orders' },
        conditions: [
          { alias: 'Umb.Condition.SectionAlias', oneOf: ['Umb.Section.Settings', 'Umb.Section.Members'] },
        ],
      },
    ]);
  });

  for (const [access, condition] of [
    [[{ grant: 'admin' }], ADMIN],
    [
      [{ grantBySection: 'media' }],
      { alias: 'Umb.Condition.SectionUserPermission', match: 'Umb.Section.Media' },
    ],
    [[{ grant: 'editor' }, { grant: 'admin' }], ADMIN],
  ]) {
    it(`admits nobody new for ${JSON.stringify(access)}`, async () => {
      const { extensions } = await read({ dashboards: [dashboard({ access })] });
      expect(extensions[0].conditions.slice(1)).toEqual([condition]);
    });
  }

  for (const changes of [
    { access: [{ grant: 'editor' }] },
    { access: [{ deny: 'writer' }, { grant: 'admin' }] },
    { sections: [] },
  ]) {
    it(`keeps a dashboard with ${JSON.stringify(changes)} on 8-13 only, and says so`, async () => {
      const plugin = await read({ dashboards: [dashboard(changes)] });
      expect(plugin.extensions).toEqual([]);
      expect(plugin.declared.classicOnly).toEqual({ dashboards: [dashboard(changes)] });
      expect(notesOf(plugin)).toContain('The dashboard orders is left out on 14+');
    });
  }

  it('changes only the keys that a flag gives', async () => {
    const manifest = { dashboards: [dashboard({ access: [{ grant: 'editor' }], weight: 10 })] };
    expect((await read(manifest, { dashboard: ['orders.html,label=Sales'] })).extensions).toEqual([]);
    const { extensions } = await read(manifest, {
      dashboard: ['orders.html,access=all,label=Sales, by day'],
    });
    expect(extensions).toEqual([
      jasmine.objectContaining({
        alias: 'orders',
        weight: 90,
        meta: { label: 'Sales, by day', pathname: 'orders' },
      }),
    ]);
  });

  it('takes server variables as JSON or as text', async () => {
    const { declared } = await read(
      {},
      { 'server-variable': ['a.size=20', 'a.version=1.10', 'a.url=/x?y=1', 'b=[true]', '__proto__.c=1'] },
    );
    expect(JSON.stringify(declared.serverVariables)).toBe(
      '{"a":{"size":20,"version":"1.10","url":"/x?y=1"},"b":[true],"__proto__":{"c":1}}',
    );
    expect({}.c).toBeUndefined();
  });

  it('refuses a flag that it cannot use', async () => {
    await expectAsync(read({}, { dashboard: ['gone.html'] })).toBeRejectedWithError(
      /no \.html file "gone\.html"/,
    );
    await expectAsync(read({}, { dashboard: ['orders.html,tab=1'] })).toBeRejectedWithError(/no key "tab"/);
    await expectAsync(read({}, { 'property-editor': ['orders.html,valueType=blob'] })).toBeRejectedWithError(
      /not "blob"/,
    );
  });

  it('names what it cannot carry over', async () => {
    const plugin = await read({
      javascript: [url('gone.js'), 'https://cdn.example/chart.js'],
      gridEditors: [{ alias: 'teaser' }],
      propertyEditors: [
        { alias: 'Plain', editor: { view: 'textbox' } },
        {
          alias: 'Sku',
          editor: { view: url('orders.html'), validation: { required: true } },
          prevalues: { fields: [{ key: 'root', view: 'treepicker' }] },
        },
      ],
    });
    for (const name of [
      'gone.js',
      'chart.js',
      'grid editor teaser',
      'property editor Plain',
      '"root" of Sku',
      'editor.validation of Sku',
    ])
      expect(notesOf(plugin)).toContain(name);
    expect(JSON.parse(JSON.stringify(plugin.extensions[0].classic))).toEqual({
      editor: { valueType: 'STRING', validation: { required: true } },
      prevalues: { fields: [{ key: 'root', view: 'treepicker' }] },
      defaultConfig: {},
    });
  });

  it('gives a section and a dashboard of one alias their own', async () => {
    const { extensions } = await read({
      sections: [{ alias: 'orders' }],
      dashboards: [dashboard({ sections: ['Orders'] })],
    });
    expect(extensions.map(({ alias, conditions }) => [alias, conditions[0].match])).toEqual([
      ['orders', 'orders'],
      ['orders.2', 'orders'],
    ]);
  });
});

describe('show rules', () => {
  /** How Umbraco 8-13 decide: for the roles and for the rest, the first rule that matches. */
  function shows(rules, part, type, groups) {
    const parsed = rules.map((rule) => [rule[0] === '+', ...rule.slice(1).split('/')]);
    const decide = (list, matches) => list.length === 0 || (list.find(matches)?.[0] ?? false);
    return (
      decide(
        parsed.filter(([, p]) => p === 'role'),
        ([, , name]) => name === '*' || groups.includes(name),
      ) &&
      decide(
        parsed.filter(([, p]) => p !== 'role'),
        ([, p, name]) => [part, '*'].includes(p) && [type, '*'].includes(name),
      )
    );
  }

  it('come back from the build with the same meaning, or are refused', () => {
    const subjects = [
      'content/*',
      'content/page',
      'content/post',
      'media/*',
      'media/page',
      '*/*',
      'role/admin',
      'role/editor',
      'role/*',
    ];
    const rule = fc
      .tuple(fc.constantFrom('+', '-'), fc.constantFrom(...subjects))
      .map((parts) => parts.join(''));
    let translated = 0;
    const check = (rules) => {
      const lists = toShowConditions(rules)?.map((conditions) => toShowRules({ conditions }));
      if (!lists) return;
      translated++;
      for (const part of ['content', 'media', 'member'])
        for (const type of ['page', 'post', 'other'])
          for (const groups of [['admin'], ['editor'], ['admin', 'editor'], ['writer']])
            if (
              lists.filter((list) => shows(list, part, type, groups)).length !==
              +shows(rules, part, type, groups)
            )
              throw new Error(`${part}/${type} differs for ${groups}`);
    };
    fc.assert(fc.property(fc.array(rule, { maxLength: 4 }), check), { seed: 1, numRuns: 1000 });
    expect(translated).toBeGreaterThan(200);
  });
});
