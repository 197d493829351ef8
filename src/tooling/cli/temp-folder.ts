import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes a folder that is removed when the process exits. */
export async function makeTempFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
