import { cp, mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { REPOSITORY, scratchFolder } from '../../support/built.js';
import { runCommand, runPreview } from '../../support/command-line.js';
import { eventually } from '../../support/hosts.js';

const EXAMPLE = join(REPOSITORY, 'examples/site');
const listing = async (folder) => (await readdir(folder, { recursive: true })).sort();

/** Gives the text at a path, or the status if there is none. */
async function get({ url }, path) {
  const response = await fetch(new URL(path, url));
  return response.ok ? response.text() : response.status;
}

describe('The preview of a site', () => {
  it('wraps it for 17, follows its changes, and leaves nothing behind', async () => {
    const [site, temp] = [scratchFolder(), scratchFolder()];
    await cp(EXAMPLE, site, { recursive: true });
    const before = await listing(site);
    const env = { ...process.env, TMPDIR: temp, TEMP: temp };
    const preview = await runPreview([site, '--exclude', 'Welcome'], { env });
    try {
      expect(await (await fetch(preview.url, { headers: { accept: 'text/html' } })).text()).toContain('/17.');
      expect(await get(preview, '/App_Plugins/Bakery/umbraco-package.json')).toContain(
        'blockEditorCustomView',
      );
      expect(await get(preview, '/css/site.css')).toContain('{');
      expect(await get(preview, '/media/hills.jpg?width=60')).toContain('width="60"');
      expect(await get(preview, '/App_Plugins/Welcome/welcome.html')).toBe(404);
      expect(await listing(site)).toEqual(before);

      await mkdir(join(site, 'App_Plugins/New'));
      await writeFile(join(site, 'App_Plugins/New/new.css'), 'b {}');
      await writeFile(
        join(site, 'App_Plugins/New/package.manifest'),
        '{ "css": ["~/App_Plugins/New/new.css"] }',
      );
      await eventually(() => get(preview, '/App_Plugins/New/new.css'), 'b {}');
    } finally {
      await preview.stop();
    }
    expect(await listing(temp)).toEqual([]);
  });

  it('takes what wrap wrote, by any of its folders', async () => {
    const out = scratchFolder();
    expect(runCommand('wrap', EXAMPLE, '--out', out).status).toBe(0);
    for (const folder of ['', 'App_Plugins', 'App_Plugins/Bakery']) {
      const preview = await runPreview([join(out, folder), '--umbraco', '13', '--site', EXAMPLE]);
      const paths = ['/App_Plugins/Blocks/hero.html', '/css/site.css'];
      const answers = await Promise.all(paths.map((path) => get(preview, path))).finally(preview.stop);
      expect(answers)
        .withContext(folder)
        .toEqual([jasmine.any(String), jasmine.any(String)]);
    }
    expect(runCommand('preview', out, '--exclude', 'Blocks')).toEqual({
      status: 2,
      output: jasmine.stringContaining('is neither'),
    });
    expect(runCommand('preview', out, '--site', join(out, 'App_Plugins/Bakery'))).toEqual({
      status: 1,
      output: jasmine.stringContaining('is not a site'),
    });
  });
});
