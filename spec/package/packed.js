import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readdir, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { REPOSITORY } from '../support/built.js';
import { runPreview } from '../support/command-line.js';
import { newPage } from '../support/page.js';
import { watchErrors } from '../support/page-errors.js';

const env = {
  ...process.env,
  NODE_ENV: undefined,
  npm_config_engine_strict: 'true',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

export const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).catch(({ message, stdout }) =>
    Promise.reject(new Error(message + stdout)),
  );

/** Packing or installing a clone builds it, which would take dist/ away from the specs that run meanwhile. */
async function copyRepository(copy) {
  const filter = (path) => !['.build', '.git', 'bin', 'node_modules', 'obj'].includes(basename(path));
  await cp(REPOSITORY, copy, { recursive: true, filter });
  await symlink(join(REPOSITORY, 'node_modules'), join(copy, 'node_modules'), 'junction');
}

async function pack(temporary) {
  const clone = join(temporary, 'clone');
  const destination = join(temporary, 'umbraco-lit-bridge');
  await copyRepository(clone);
  await mkdir(destination);
  await run(clone, 'npm', 'pack', '--pack-destination', destination);
  return { clone, tarball: join(destination, (await readdir(destination))[0]) };
}

/** While specs run: a `temporary` folder outside the repository, with a `clone` and its `tarball` in it. */
export const packed = {};
beforeAll(async () => {
  packed.temporary = await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-'));
  Object.assign(packed, await pack(packed.temporary));
});
afterAll(() => rm(packed.temporary, { recursive: true }));

/** Runs a project's own copy of `preview`, and hands its page to `visit`. */
export async function inPreview(project, args, visit) {
  const preview = await runPreview(args, { cwd: project, command: 'node_modules/.bin/umbraco-lit-bridge' });
  const page = await newPage();
  const errors = watchErrors(page, { isReal: Number(args[args.indexOf('--umbraco') + 1]) >= 14 });
  try {
    await page.goto(preview.url, { waitUntil: 'commit' });
    await visit(page);
    expect(errors).withContext('errors in the page').toEqual([]);
  } finally {
    await Promise.all([page.close(), preview.stop()]);
  }
}
