import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { launchBrowser } from '../../support/browser.js';
import { REPOSITORY, scratchFolder } from '../../support/built.js';
import { runCommand, runPreview } from '../../support/command-line.js';
import { expectShown } from '../../support/hosts.js';

const outcome = (status, text) => ({ status, output: jasmine.stringContaining(text) });

describe('The command line', () => {
  it('has help, and exits with 2 for a mistake in it', () => {
    expect(runCommand('--help')).toEqual(outcome(0, 'preview'));
    expect(runCommand('preview', '--help')).toEqual(outcome(0, '--umbraco'));
    expect(runCommand('inti')).toEqual(outcome(2, 'There is no command "inti"'));
    expect(runCommand('init')).toEqual(outcome(2, 'Usage: umbraco-lit-bridge init'));
    expect(runCommand('init', 'a', '--nmae', 'A')).toEqual(outcome(2, '--nmae'));
    expect(runCommand('init', join(scratchFolder(), 'a'), '--name', 'A"/B')).toEqual(
      outcome(2, "cannot be a plugin's name"),
    );
    expect(runCommand('preview', '--umbraco', '7')).toEqual(outcome(2, 'from 8 to 18, not "7"'));
  });

  it('exits with 1 for a folder that it cannot use, and writes nothing', async () => {
    const folder = scratchFolder();
    await writeFile(join(folder, 'package.json'), 'mine');
    expect(runCommand('init', folder)).toEqual(outcome(1, 'already has "package.json"'));
    expect(runCommand('preview', folder)).toEqual(outcome(1, 'is not a plugin'));
    expect(await readdir(folder)).toEqual(['package.json']);
  });

  it('previews a new plugin, and follows changes to its source and its sample answers', async () => {
    const folder = scratchFolder();
    const edit = async (file, from, to) =>
      writeFile(join(folder, file), (await readFile(join(folder, file), 'utf8')).replace(from, to));
    expect(runCommand('init', folder, '--name', 'Café 24').status).toBe(0);
    // With these, it runs on what the repository has installed.
    await rm(join(folder, 'package.json'));
    await writeFile(
      join(folder, 'vite.config.ts'),
      await readFile(join(REPOSITORY, 'examples/url-tracker/vite.config.ts')),
    );

    const [preview, browser] = await Promise.all([runPreview([folder]), launchBrowser()]);
    try {
      const page = await browser.newPage();
      await page.goto(preview.url);
      await expectShown(page.getByText('Welcome, Sample Editor.'));
      await edit('src/dashboard.ts', '<p>', '<p>Edited. ');
      await expectShown(page.getByText('Edited. Welcome'));
      await Promise.all([page.waitForEvent('load'), edit('sample-api.json', 'Hello', 'Goodbye')]);
      await page.getByRole('button', { name: 'Ask the server' }).click();
      await expectShown(page.getByText('Goodbye from sample-api.json'));
    } finally {
      await Promise.all([browser.close(), preview.stop()]);
    }
  });
});
