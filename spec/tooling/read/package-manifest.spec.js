import { join } from 'node:path';
import { InputError } from '../../../dist/tooling/read/input-error.js';
import { readPackageManifest } from '../../../dist/tooling/read/package-manifest.js';
import { useTempFolder } from '../temp-folder.js';

describe('readPackageManifest', () => {
  const write = useTempFolder();
  const read = async (text) =>
    readPackageManifest(join(await write({ 'package.manifest': text }), 'package.manifest'));

  it('takes the loose JSON and the letter cases that Umbraco takes', async () => {
    const manifest = await read(`\uFEFF{ // A comment
      BundleOptions: 'none', css: null,
      Dashboards: [{ Alias: 'shop', VIEW: '~/App_Plugins/Shop/a.html', weight: '-5', },],
      propertyEditors: [{ alias: 'P', editor: { view: 'textbox', HideLabel: true }, defaultConfig: { MaxItems: 2 } }],
    }`);
    expect(manifest.bundleOptions).toBe('None');
    expect(manifest.css).toEqual([]);
    expect(manifest.dashboards).toEqual([
      { alias: 'shop', view: '/App_Plugins/Shop/a.html', sections: [], weight: -5, access: [] },
    ]);
    expect(manifest.propertyEditors[0].editor.hideLabel).toBeTrue();
    expect(manifest.propertyEditors[0].defaultConfig).toEqual({ MaxItems: 2 });
  });

  it('finds supportsReadOnly beside the alias, or else under the editor', async () => {
    const editor = (outer, inner) => ({
      alias: 'P',
      supportsReadOnly: outer,
      editor: { view: 'a', supportsReadOnly: inner },
    });
    const { propertyEditors } = await read(
      JSON.stringify({ propertyEditors: [editor(true), editor(undefined, true), editor(false, true)] }),
    );
    expect(propertyEditors.map(({ editor }) => editor.supportsReadOnly)).toEqual([true, true, false]);
  });

  it('normalises paths and leaves other hosts alone', async () => {
    const remote = ['https://cdn.example.test/c.js', '//cdn.example.test/d.js'];
    const javascript = ['~/App_Plugins//A/a.js', '//App_Plugins\\A/b.js', ...remote];
    const manifest = await read(JSON.stringify({ javascript }));
    expect(manifest.javascript).toEqual(['/App_Plugins/A/a.js', '/App_Plugins/A/b.js', ...remote]);
  });

  const faults = {
    'a syntax error': ['{\n a: 1\n b: 2 }', /package\.manifest:3:2 is not valid JSON.*missing comma/],
    'an empty file': [' ', /is empty/],
    'deep nesting': ['['.repeat(50_000) + ']'.repeat(50_000), /more than 64 levels/],
    'a list at the top': ['[]', /the content must be an object/],
    'text for a list': ['{ javascript: "a.js" }', /javascript must be a list/],
    'a missing view': [
      '{ propertyEditors: [{ alias: "a" }] }',
      /propertyEditors\[0\]\.editor\.view is missing/,
    ],
    'a word for a weight': [
      '{ dashboards: [{ alias: "a", view: "v", weight: "top" }] }',
      /weight must be a number/,
    ],
  };
  for (const [fault, [text, message]] of Object.entries(faults)) {
    it(`explains ${fault}`, () => expectAsync(read(text)).toBeRejectedWithError(InputError, message));
  }
});
