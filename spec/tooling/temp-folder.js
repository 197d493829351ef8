import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Call inside `describe`. Gives a function that writes files by relative path into a folder that lasts one spec. */
export function useTempFolder() {
  let folder;
  beforeEach(async () => {
    folder = await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-'));
  });
  afterEach(() => rm(folder, { recursive: true }));

  return async (files = {}) => {
    for (const [path, content] of Object.entries(files)) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await writeFile(join(folder, path), content);
    }
    return folder;
  };
}
