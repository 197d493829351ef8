// Measures what plugins download, and fails if a budget is passed. The method is in docs/performance.md.
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { builtPlugin, REPOSITORY, scratchFolder } from '../spec/support/built.js';
import { runCommand } from '../spec/support/command-line.js';
import { bundle } from './bundle.js';

const gzipped = (content) => gzipSync(content, { level: 9 }).length;

/** Each file is compressed by itself, as a server would. */
async function sizeOf(folder, pattern) {
  const files = (await readdir(folder, { recursive: true })).filter((path) => pattern.test(path));
  if (files.length === 0) throw new Error(`Nothing in ${folder} matches ${pattern}.`);
  const sizes = await Promise.all(files.map(async (path) => gzipped(await readFile(join(folder, path)))));
  return sizes.reduce((sum, size) => sum + size);
}

async function measureCore() {
  const entry = join(scratchFolder(), 'core.js');
  await writeFile(
    entry,
    `export { ContextHost } from 'umbraco-lit-bridge'; export { litDirective } from 'umbraco-lit-bridge/angular';`,
  );
  return gzipped(await bundle(entry, { external: [/^lit\b/, '@lit/context'], format: 'es' }));
}

async function buildScaffold() {
  const folder = scratchFolder();
  runCommand('init', folder, '--name', 'Shop');
  // Without these it builds on what the repository has installed.
  await Promise.all(['package.json', 'vite.config.ts'].map((file) => rm(join(folder, file))));
  return builtPlugin(folder);
}

const CLASSIC = /^classic.(loader|bundle|.*html)/;
const scaffold = await buildScaffold();
const polls = await builtPlugin(join(REPOSITORY, 'examples/polls'), { withBackoffice: true });
const results = [
  ['ContextHost with litDirective', await measureCore(), 3400],
  ['A new plugin, on 8-13', await sizeOf(scaffold, CLASSIC), 20_000],
  ['A new plugin, on 14+', await sizeOf(scaffold, /^modern./), 20_000],
  ['polls, on 8-13', await sizeOf(polls, CLASSIC), 65_000],
];

console.table(
  results.map(([what, bytes, budget]) => ({ what, 'bytes gzipped': bytes, budget, within: bytes <= budget })),
);
if (results.some(([, bytes, budget]) => bytes > budget)) process.exitCode = 1;
