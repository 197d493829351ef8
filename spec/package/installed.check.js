// Installs the package as its users do, outside the repository. That is slow, so `npm test` leaves it out.
import { mkdtemp, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPOSITORY } from '../support/built.js';
import { expectShown } from '../support/hosts.js';
import { inPreview, run, usePackedPackage } from './packed.js';

describe('The package', () => {
  const packed = usePackedPackage();

  it('passes publint and arethetypeswrong', async () => {
    await expectAsync(run(REPOSITORY, 'npx', 'publint', 'run', packed.tarball, '--strict')).toBeResolved();
    await expectAsync(run(REPOSITORY, 'npx', 'attw', packed.tarball, '--profile', 'esm-only')).toBeResolved();
  });

  for (const [source, specifier] of [
    ['a tarball', () => packed.tarball],
    ['a clone', () => packed.clone],
    ['a git URL', () => `git+${pathToFileURL(REPOSITORY)}`],
  ]) {
    it(`starts, builds, tests and previews a plugin when installed from ${source}`, async () => {
      const tools = await mkdtemp(join(packed.temporary, 'tools-'));
      const project = `${tools}-shop`;
      await writeFile(join(tools, 'package.json'), '{}');
      await run(tools, 'npm', 'install', specifier());
      await run(tools, 'npx', 'umbraco-lit-bridge', 'init', project, '--name', 'My Shop');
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
  }
});
