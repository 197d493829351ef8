// Follows the migration guide as it is written: its files, its commands and what it says to try.
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { REPOSITORY } from '../support/built.js';
import { expectShown } from '../support/hosts.js';
import { inPreview, packed, run } from './packed.js';

describe('The migration guide', () => {
  it('takes its plugin from AngularJS to Lit, on 13 and on 17', async () => {
    const guide = await readFile(join(REPOSITORY, 'docs/migration-guide.md'), 'utf8');
    const headlines = [];
    let folder = join(packed.temporary, 'empty');
    await mkdir(folder);

    async function addNote(page) {
      await expectShown(page.getByText('Water the plants'));
      await page.getByRole('textbox', { name: 'New note' }).fill('Feed the cat');
      await page.getByRole('button', { name: 'Add', exact: true }).click();
      await expectShown(page.locator('p', { hasText: 'Feed the cat' }));
      headlines.push(
        (
          await page
            .getByText(/Notes in \w+/)
            .first()
            .textContent()
        ).trim(),
      );
    }

    for (const [, file, text] of guide.matchAll(/(?:^`(.+)`:\n\n)?^```\w+\n([^]*?)^```/gm)) {
      if (file) {
        if (file === 'umbraco-package.json') await rm(join(folder, 'public'), { recursive: true });
        await mkdir(dirname(join(folder, file)), { recursive: true });
        await writeFile(join(folder, file), text);
        continue;
      }
      for (const [program, ...args] of text
        .trim()
        .split('\n')
        .map((line) => line.split(' '))) {
        if (program === 'cd') folder = join(folder, args[0]);
        else if (args[0] === 'start') await inPreview(folder, args.slice(2), addNote);
        else if (args[1] === 'scan')
          expect((await run(folder, program, ...args)).stdout).toMatch(/(?<!not[ -])ready/i);
        else await run(folder, program, ...args);
      }
    }

    expect(headlines).toEqual(['Notes in AngularJS', 'Notes in AngularJS', 'Notes in Lit', 'Notes in Lit']);
    expect(await readdir(join(folder, 'dist/App_Plugins/Notes'))).toEqual(
      jasmine.arrayContaining(['package.manifest', 'umbraco-package.json']),
    );
  });
});
