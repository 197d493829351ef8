// Installs the package as its users do, outside the repository. It needs the npm registry, so `npm test` leaves it out.
import { execFile } from 'node:child_process';
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { launchBrowser } from '../support/browser.js';
import { REPOSITORY } from '../support/built.js';
import { runPreview } from '../support/command-line.js';
import { expectShown } from '../support/hosts.js';

const env = {
  ...process.env,
  NODE_ENV: undefined,
  npm_config_engine_strict: 'true',
  npm_config_audit: 'false',
};
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).catch(({ message, stdout }) =>
    Promise.reject(new Error(message + stdout)),
  );

describe('The package', () => {
  let temporary, tarball;
  beforeAll(async () => {
    temporary = await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-'));
    await run(REPOSITORY, 'npm', 'pack', '--pack-destination', temporary);
    tarball = join(temporary, (await readdir(temporary))[0]);
  });
  afterAll(() => rm(temporary, { recursive: true }));

  it('passes publint and arethetypeswrong', async () => {
    await expectAsync(run(REPOSITORY, 'npx', 'publint', 'run', tarball, '--strict')).toBeResolved();
    await expectAsync(run(REPOSITORY, 'npx', 'attw', tarball, '--profile', 'esm-only')).toBeResolved();
  });

  for (const [source, specifier] of [
    ['a tarball', () => tarball],
    ['a git URL', () => `git+${pathToFileURL(REPOSITORY)}`],
  ]) {
    it(`starts, builds, tests and previews a plugin when installed from ${source}`, async () => {
      const tools = await mkdtemp(join(temporary, 'tools-'));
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

      const browser = await launchBrowser();
      try {
        for (const umbraco of ['13', '17']) {
          const preview = await runPreview(['--umbraco', umbraco], {
            cwd: project,
            command: 'node_modules/.bin/umbraco-lit-bridge',
          });
          try {
            const page = await browser.newPage();
            page.setDefaultTimeout(90_000);
            await page.goto(preview.url, { waitUntil: 'commit' });
            await page.getByRole('button', { name: 'Ask the server' }).click();
            await expectShown(page.getByText('Hello from sample-api.json').filter({ visible: true }));
          } finally {
            await preview.stop();
          }
        }
      } finally {
        await browser.close();
      }
    });
  }
});
