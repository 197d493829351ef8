import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildOnce } from '../../../dist/tooling/preview/modern/build-once.js';
import { installBackoffice } from '../../../dist/tooling/preview/modern/install.js';

describe('the backoffice cache', () => {
  let cache;
  beforeEach(async () => (cache = await mkdtemp(join(tmpdir(), 'cache-'))));
  afterEach(() => rm(cache, { recursive: true }));

  it('names the majors that it has when asked for another', async () => {
    await expectAsync(installBackoffice(99, fail)).toBeRejectedWithError(/Umbraco 99.*14, 15, 16, 17, 18/);
  });

  it('keeps nothing of a build that fails', async () => {
    const build = buildOnce(join(cache, 'client'), async (draft) => {
      await writeFile(join(draft, 'half'), '');
      throw new Error('Disk full');
    });
    await expectAsync(build).toBeRejectedWithError('Disk full');
    expect(await readdir(cache)).toEqual([]);
  });

  it('keeps one whole result of two builds that run at once', async () => {
    const build = (name) => buildOnce(join(cache, 'client'), (draft) => writeFile(join(draft, name), ''));
    await Promise.all([build('first'), build('second')]);
    expect(await readdir(cache)).toEqual(['client']);
    expect(await readdir(join(cache, 'client'))).toHaveSize(1);
  });
});
