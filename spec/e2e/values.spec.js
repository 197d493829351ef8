import fc from 'fast-check';
import { toStored } from '../../dist/tooling/preview/modern/stored-values.js';
import { BLOCK_TYPE } from '../../dist/tooling/preview/sample-site.js';
import { eventually, HOSTS, useBackoffice } from '../support/hosts.js';
import {
  fromEditors,
  openHome,
  property,
  withValuePlugins,
  writeToEditors,
} from '../support/value-plugins.js';

// These leave out exactly the limits in docs/values.md. spec/hosts/value-table.js has an example of each.
const looksLikeJson = (text) => /^\s*[[{]/.test(text);
const hasEmptyList = (value) => Array.isArray(value) && (value.length === 0 || value.some(hasEmptyList));
const words = fc
  .oneof(
    fc.string({ minLength: 1 }),
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc.constantFrom('007', 'true', 'null', 'a\nb', ' a '),
  )
  .filter((text) => text.trim() && !looksLikeJson(text));
const { list, object } = fc.letrec((tie) => {
  const leaf = fc.oneof(words, fc.integer(), fc.constantFrom(0.5, true, false, null, ''));
  const item = fc.oneof({ maxDepth: 2, withCrossShrink: true }, leaf, tie('list'), tie('object'));
  const key = fc.stringMatching(/^[a-zA-Z][a-zA-Z\d]{0,5}$/);
  return {
    list: fc.array(item, { maxLength: 3 }),
    object: fc.dictionary(key, item, { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  };
});
const json = fc.oneof(
  list.filter((value) => !hasEmptyList(value)),
  fc.array(words, { minLength: 1, maxLength: 3 }),
  object,
);
const jsonOrWords = fc.oneof(json, json, words);
const anyText = fc.oneof(
  words,
  json.map((value) => JSON.stringify(value)),
  fc.constantFrom('[not json]', '{"a":}'),
);
const whole = fc.integer();
const decimal = fc.integer({ min: -1e7, max: 1e7 }).map((cents) => cents / 100);
const date = fc
  .date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
  .map((moment) => moment.toISOString().slice(0, 19).replace('T', ' '));

/** Each editor with the values that it can hold. As on 13, an AngularJS editor gets a number back as text. */
const EDITORS = [
  ['Old.STRING', jsonOrWords, { upgradedFrom: 'STRING' }],
  ['Old.STRING', jsonOrWords],
  // The first release gave a wrapped STRING editor this schema.
  ['Old.STRING', jsonOrWords, { schema: 'Umbraco.TextBox' }],
  ['Old.TEXT', jsonOrWords, { upgradedFrom: 'TEXT' }],
  ['Old.JSON', jsonOrWords, { upgradedFrom: 'JSON' }],
  // Its value type was changed to JSON only after the upgrade.
  ['Old.JSON', json, { upgradedFrom: 'STRING' }],
  ['Lit.Plain.Json', json, { upgradedFrom: 'TEXT' }],
  ['Old.INT', whole.map(String), { upgradedFrom: 'INT' }],
  ['Old.DECIMAL', decimal.map(String), { upgradedFrom: 'DECIMAL' }],
  ['Old.DATETIME', date, { upgradedFrom: 'DATETIME' }],
  ['Lit.Plain.String', anyText],
  ['Lit.TextBox', anyText],
  ['Lit.TextArea', anyText],
  ['Lit.Data', jsonOrWords],
  ['Lit.Plain.Json', jsonOrWords],
  ['Lit.Plain.Integer', whole],
  ['Lit.Integer', whole],
  ['Lit.Plain.Decimal', decimal],
  ['Lit.Decimal', decimal],
  ['Lit.Plain.DateTime', date],
];

const BLOCK_KEY = '0b10c000-0000-4000-8000-000000000001';

/** A Block List's value with one block. Umbraco 14 has another shape than later versions. */
function blockList({ umbraco }, contentTypeKey, values) {
  if (umbraco === 14) {
    const udi = `umb://element/${BLOCK_KEY.replaceAll('-', '')}`;
    return {
      layout: { 'Umbraco.BlockList': [{ contentUdi: udi }] },
      contentData: [{ contentTypeKey, udi, ...values }],
      settingsData: [],
    };
  }
  const invariant = { culture: null, segment: null };
  const entries = Object.entries(values).map(([alias, value]) => ({
    alias,
    value,
    editorAlias: 'Umbraco.Plain.String',
    ...invariant,
  }));
  return {
    layout: { 'Umbraco.BlockList': [{ contentKey: BLOCK_KEY }] },
    contentData: [{ contentTypeKey, key: BLOCK_KEY, values: entries }],
    settingsData: [],
    expose: [{ contentKey: BLOCK_KEY, ...invariant }],
  };
}

for (const host of HOSTS) {
  describe(`Stored values and settings, on ${host.name}:`, () => {
    const session = useBackoffice(host, () => withValuePlugins(host), { startsBlank: true });
    let page, user, site, home;
    beforeEach(() => {
      ({ page, user } = session);
      ({ site } = session.preview);
      [home] = site.documents;
      Object.assign(home, { name: 'Home', values: {}, translations: {} });
      site.variesByCulture = false;
    });

    it('survive an edit, a save, a reload and an untouched save, under each value type', async () => {
      const editors = host.isServer ? [...EDITORS, ['Old.Ported', jsonOrWords]] : EDITORS;
      const rows = (host.isServer ? [...editors, ...editors] : editors).map(
        ([editor, values, dataType], index) => ({
          values,
          property: property(`p${index}`, editor, dataType),
        }),
      );
      site.properties = rows.map(({ property }) => property);
      const ids = site.properties.map(({ alias }) => alias);
      const document = fc.record(
        Object.fromEntries(rows.map(({ property, values }) => [property.alias, values])),
        { noNullPrototype: true },
      );

      const stored = () => ids.map((id) => toStored(home.values[id]));

      await openHome(session, ids);
      const roundTrip = async (values) => {
        await writeToEditors(page, values);
        await user.save();
        const saved = stored();
        await openHome(session, ids);
        expect(await fromEditors(page, ids, 'read')).toEqual(values);

        await user.save();
        expect(stored()).withContext('after an untouched save').toEqual(saved);
        await eventually(() => fromEditors(page, ids, 'read'), values);
      };
      await fc.assert(fc.asyncProperty(document, roundTrip), {
        seed: 1318,
        numRuns: host.isServer ? 4 : 1,
        endOnFailure: true,
      });
    });

    it('reach each editor in its own shape, with their defaults, as 13 stored them and as 14+ do', async () => {
      const from13 = { Locked: '0', items: [{ value: 'red', sortOrder: 1 }] };
      const from14 = { Locked: false, open: true, items: ['red'] };
      site.properties = [
        property('old', 'Our.Umbraco.Old', { config: from13, upgradedFrom: 'STRING' }),
        property('lit', 'Our.Umbraco.Lit', { config: from13, upgradedFrom: 'JSON' }),
        property('oldDefaults', 'Our.Umbraco.Old'),
        property('litDefaults', 'Our.Umbraco.Lit'),
        ...(host.isModern
          ? [
              property('oldNew', 'Our.Umbraco.Old', { config: from14 }),
              property('litNew', 'Our.Umbraco.Lit', { config: from14 }),
            ]
          : []),
      ];
      const ids = site.properties.map(({ alias }) => alias);
      await openHome(session, ids);
      expect(await fromEditors(page, ids, 'config')).toEqual({
        old: { id: 'old', ...from13, open: '0', hidden: 3 },
        lit: { id: 'lit', Locked: false, open: false, items: ['red'], hidden: 3 },
        oldDefaults: { id: 'oldDefaults', Locked: '1', open: '0', hidden: 3 },
        litDefaults: { id: 'litDefaults', Locked: true, open: false, hidden: 3 },
        ...(host.isModern && {
          oldNew: { id: 'oldNew', Locked: '0', open: '1', items: [{ value: 'red' }], hidden: 3 },
          litNew: { id: 'litNew', ...from14, hidden: 3 },
        }),
      });
    });

    // The rest is about what an upgrade to 14+ leaves, and is not defined for 8-13.
    if (!host.isModern) return;

    // On 18 only a plugin's own schema still reads stored text as a list.
    const [listEditor, listType] = host.isServer
      ? ['Old.Ported', {}]
      : ['Old.STRING', { upgradedFrom: 'STRING' }];

    it("keep a list from 13 in a closed block, and leave another plugin's value as Umbraco sent it", async () => {
      const other = property('other', 'Umb.PropertyEditorUi.Label', {
        schema: host.isServer ? 'Probe.Text' : 'Umbraco.Plain.String',
      });
      const block = [property('inner', listEditor, listType)];
      site.properties = [
        property('own', listEditor, listType),
        other,
        { alias: 'blocks', label: 'Blocks', editor: 'Umbraco.BlockList', block },
      ];
      const blocks = blockList(host.options, BLOCK_TYPE.key, { inner: [1, 2] });
      home.values = { own: ['a', 'b'], other: ['theirs'], blocks };
      const isDocument = (exchange) => exchange.url().endsWith(`/document/${home.key}`);
      const otherIn = ({ values }) => values.find(({ alias }) => alias === 'other').value;

      const [loaded] = await Promise.all([
        page.waitForResponse(isDocument).then((answer) => answer.json()),
        openHome(session, ['own']),
      ]);
      const [posted] = await Promise.all([
        page.waitForRequest((request) => isDocument(request) && request.method() === 'PUT'),
        user.save(),
      ]);
      const [stored] = home.values.blocks.contentData;
      expect([home.values.own, stored.inner ?? stored.values[0].value]).toEqual([
        ['a', 'b'],
        [1, 2],
      ]);
      expect(otherIn(posted.postDataJSON())).toEqual(otherIn(loaded));
    });

    it('keep a list from 13 in a language that was never opened', async () => {
      Object.assign(site, { variesByCulture: true, properties: [property('own', listEditor, listType)] });
      home.values = { own: ['one'] };
      home.translations = { 'da-DK': { name: 'Hjem', values: { own: ['en', 2, true] } } };
      await openHome(session, ['own']);
      await writeToEditors(page, { own: ['two'] });
      await user.saveVariants();
      expect([home.values, home.translations['da-DK'].values]).toEqual([
        { own: ['two'] },
        { own: ['en', 2, true] },
      ]);
    });
  });
}
