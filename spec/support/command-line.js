import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { REPOSITORY } from './built.js';

const COMMAND = join(REPOSITORY, 'dist/tooling/cli/main.js');

export function runCommand(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** Starts `preview`, and gives the URL that it prints and a way to stop it. */
export async function runPreview(args, { command = COMMAND, cwd, env } = {}) {
  const child = spawn(process.execPath, [command, 'preview', ...args], { cwd, env });
  let output = '';
  const url = await new Promise((resolve, reject) => {
    const read = (text) => /http:\S+/.test((output += text)) && resolve(/http:\S+/.exec(output)[0]);
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(output)));
  });
  return { url, stop: () => child.kill() && once(child, 'exit') };
}
