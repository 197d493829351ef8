import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { builtPlugin } from '../../support/built.js';

async function chunksOf(project) {
  const folder = join(await builtPlugin(project), 'modern');
  return readdirSync(folder).map((name) => ({ name, code: readFileSync(join(folder, name)) }));
}

describe('The AngularJS runtime in a build', () => {
  it('is within 170 kB gzipped, with AngularJS and jQuery', async () => {
    const chunks = (await chunksOf('spec/fixtures/legacy')).filter(
      ({ name }) => !name.startsWith('sortable'),
    );
    expect(chunks.some(({ name }) => name.startsWith('angular-'))).toBeTrue();
    expect(chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0)).toBeLessThan(170_000);
  });

  it('has jQuery, and no library that the plugin does not use', async () => {
    const libraries = async (project) =>
      (await chunksOf(project)).flatMap(({ name }) => /^(jquery|moment|underscore)-/.exec(name)?.[1] ?? []);
    expect(await libraries('spec/fixtures/legacy')).toEqual(['jquery']);
  });

  it('is absent from a plugin with no AngularJS', async () => {
    const chunks = await chunksOf('spec/fixtures/probe');
    expect(
      chunks.filter(({ name, code }) => /^(angular|runtime)-/.test(name) || code.includes('provideAngular')),
    ).toEqual([]);
  });
});
