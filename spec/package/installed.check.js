// Installs the package as its users do, outside the repository. That is slow, so `npm test` leaves it out.
import { mkdtemp, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPOSITORY } from '../support/built.js';
import { expectShown } from '../support/hosts.js';
import { inPreview, packed, run } from './packed.js';

describe('The package', () => {
  it('passes publint and arethetypeswrong', async () => {
    await expectAsync(run(REPOSITORY, 'npx', 'publint', 'run', packed.tarball, '--strict')).toBeResolved();
    await expectAsync(run(REPOSITORY, 'npx', 'attw', packed.tarball, '--profile', 'esm-only')).toBeResolved();
  });

  for (const [source, specifier] of [
    ['a tarball', () => packed.tarball],
    ['a clone', () => packed.clone],
    ['a git URL', () => `git+${pathToFileURL(REPOSITORY)}`],
  ]) {
    describe(`from ${source}`, () => {
      let project;
      beforeAll(async () => {
        const tools = await mkdtemp(join(packed.temporary, 'tools-'));
        project = `${tools}-shop`;
        await writeFile(join(tools, 'package.json'), '{}');
        await run(tools, 'npm', 'install', specifier());
        await run(tools, 'npx', 'umbraco-lit-bridge', 'init', project, '--name', 'My Shop');
      });

      it('starts a plugin that gets the package from the same place', async () => {
        const { dependencies, devDependencies } = JSON.parse(
          await readFile(join(project, 'package.json'), 'utf8'),
        );
        expect({ ...dependencies, ...devDependencies }['umbraco-lit-bridge']).toContain(specifier());
      });

      it('builds, tests and previews that plugin', async () => {
        await run(project, 'npm', 'install');
        await run(project, 'npm', 'run', 'build');
        expect(await readdir(join(project, 'dist/App_Plugins/MyShop'))).toEqual(
          jasmine.arrayContaining(['package.manifest', 'umbraco-package.json']),
        );
        expect((await run(project, 'npm', 'test')).stdout).toContain('1 passed');

        for (const umbraco of ['13', '17']) {
          await inPreview(project, ['--umbraco', umbraco], async (page) => {
            await page.getByRole('button', { name: 'Ask the server' }).click();
            await expectShown(page.getByText('Hello from sample-api.json').filter({ visible: true }));
          });
        }
      });
    });
  }
});
