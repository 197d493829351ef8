import { builtPlugin } from '../support/built.js';
import { HOSTS, useBackoffice } from '../support/hosts.js';
import { PROBE_PROJECT } from '../support/value-plugins.js';
import { BY_SCHEMA, TEXT_ONLY, TEXT_READ_AS_JSON } from './value-table.js';

// The stand-in's conversions differ only between 17 and 18.
for (const host of HOSTS.filter(({ options }) => options.umbraco >= 17)) {
  describe(`The table of values, on the server behind ${host.name},`, () => {
    const session = useBackoffice(host, async () => ({
      plugins: [await builtPlugin('spec/fixtures/probe')],
      ...(host.isServer && { server: { projects: [PROBE_PROJECT] } }),
    }));
    const tables = {
      ...BY_SCHEMA,
      'Umbraco.Plain.String': host.options.umbraco >= 18 ? TEXT_ONLY : TEXT_READ_AS_JSON,
      ...(host.isServer && { 'Probe.Text': TEXT_READ_AS_JSON }),
    };

    for (const [schema, rows] of Object.entries(tables)) {
      it(`holds for ${schema}`, async () => {
        const { page, preview } = session;
        const [home] = preview.site.documents;
        const invariant = { culture: null, segment: null };
        home.values = {};
        preview.site.properties = rows.map((_, index) => ({
          alias: `p${index}`,
          label: 'Value',
          editor: 'Probe.Editor',
          schema,
        }));
        const values = rows.map(([value], index) => ({ alias: `p${index}`, value, ...invariant }));

        await page.getByText('Hello Ada').waitFor();
        const sent = await page.evaluate(
          async ([path, body]) => {
            await window.probe.http.put(path, body);
            return (await window.probe.http.get(path)).values;
          },
          [`management/api/v1/document/${home.key}`, { values, variants: [{ name: 'Home', ...invariant }] }],
        );
        const seen = values.map(({ alias, value }) => [
          value,
          home.values[alias],
          sent.find((entry) => entry.alias === alias)?.value,
        ]);
        expect(seen).toEqual(rows);
      });
    }
  });
}
