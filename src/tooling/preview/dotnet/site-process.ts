import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, rmSync, symlinkSync, unlinkSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { InputError } from '../../read/input-error.js';
import type { BuiltSite } from './build-site.js';
import { dotnetEnvironment } from './sdk.js';

/** A running Umbraco, with a database of its own that ends with it. */
export interface SiteProcess {
  /** Where Kestrel listens, on 127.0.0.1. */
  readonly origin: string;
  /** The path and query of one of the routes in templates/server/PreviewEndpoints.cs, with this run's secret. */
  pathOf(route: string): string;
  /** Makes these the folders in its `App_Plugins`. */
  linkPlugins(plugins: readonly string[]): void;
  /** Ends the process, and deletes its folder and database. */
  stop(): Promise<void>;
}

const randomText = (): string => randomBytes(24).toString('base64url');

/** Installs Umbraco into a temporary folder whose App_Plugins links to the plugins, and waits until it listens. */
export async function startSite(
  site: BuiltSite,
  plugins: readonly string[],
  log: (message: string) => void,
): Promise<SiteProcess> {
  const root = await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-site-'));
  for (const folder of ['App_Plugins', 'umbraco/Data', 'wwwroot/media'])
    await mkdir(join(root, folder), { recursive: true });
  function linkPlugins(folders: readonly string[]): void {
    const parent = join(root, 'App_Plugins');
    const linked = readdirSync(parent);
    for (const name of linked.filter((name) => !folders.some((folder) => basename(folder) === name)))
      unlinkSync(join(parent, name));
    for (const folder of folders.filter((folder) => !linked.includes(basename(folder))))
      symlinkSync(folder, join(parent, basename(folder)), 'junction');
  }
  linkPlugins(plugins);
  await copyFile(site.settings, join(root, 'appsettings.json'));

  const secret = randomText();
  const child = spawn('dotnet', [site.program, '--environment', 'Production'], {
    cwd: root,
    env: {
      ...dotnetEnvironment(),
      PreviewSecret: secret,
      Umbraco__CMS__Unattended__UnattendedUserPassword: randomText(),
    },
  });
  const ended = once(child, 'close');

  function cleanUp(): void {
    child.kill('SIGKILL');
    // This removes the links, and not the plugins behind them. Windows holds the database for a moment.
    rmSync(root, { recursive: true, force: true, maxRetries: 10 });
  }
  process.once('exit', cleanUp);
  async function stop(): Promise<void> {
    process.off('exit', cleanUp);
    child.kill('SIGKILL');
    await ended;
    cleanUp();
  }

  const origin = await new Promise<string | undefined>((resolve, reject) => {
    for (const output of [child.stdout, child.stderr]) {
      createInterface(output).on('line', (line) => {
        const address = /^Ready at (\S+)$/.exec(line)?.[1];
        if (address) resolve(address);
        else log(`Umbraco: ${line}`);
      });
    }
    ended.then(() => resolve(undefined), reject);
  });
  if (!origin) {
    await stop();
    throw new InputError(
      `Umbraco stopped as it started, with code ${child.exitCode ?? child.signalCode}. Its own message is above. ` +
        'If you gave it C#, look first at its composers. If it names a package that cannot load, --leave-out skips that.',
    );
  }
  return { origin, pathOf: (route) => `/umbraco/__preview/${route}?secret=${secret}`, linkPlugins, stop };
}
