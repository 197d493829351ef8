import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../../dist/tooling/cli/main.js', import.meta.url));

export const url = (path) => `/App_Plugins/Shop/${path}`;

export const dashboard = (changes) => ({
  alias: 'orders',
  view: `~${url('orders.html')}`,
  sections: ['content'],
  ...changes,
});

/** The files of a small plugin in the folder `Shop`, with some of them and of its manifest's fields replaced. */
export function shop(files = {}, manifest = {}) {
  const all = {
    'package.manifest': JSON.stringify({
      javascript: [url('orders.js')],
      dashboards: [dashboard()],
      ...manifest,
    }),
    'orders.html': '<umb-box ng-controller="Orders as vm">{{ vm.title }}</umb-box>',
    'orders.js': `angular.module('umbraco').controller('Orders', function () { this.title = 'Orders'; });`,
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all)
      .filter(([, content]) => content)
      .map(([path, content]) => [`Shop/${path}`, content]),
  );
}

export const run = (cwd, ...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, [MAIN, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });

export const readJson = async (...path) => JSON.parse(await readFile(join(...path), 'utf8'));

export const listFiles = async (folder) => (await readdir(folder, { recursive: true })).sort();
