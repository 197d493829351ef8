// Compiles every TypeScript sample in the README and the docs, with the settings of a new plugin.
// The C# samples of the tab service must be parts of the example, which is compiled and run.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { linkBackoffice } from './link-backoffice.js';

const project = '.build/samples';
rmSync(project, { recursive: true, force: true });
mkdirSync(`${project}/src`, { recursive: true });
copyFileSync('templates/plugin/tsconfig.json.template', `${project}/tsconfig.json`);
await linkBackoffice(project);

for (const page of ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
)) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: sample, index } of text.matchAll(/^```(?:ts|typescript)\n([^]*?)^```/gm)) {
    // Named after its page and line, so that an error leads back there.
    writeFileSync(
      `${project}/src/${basename(page, '.md')}-${text.slice(0, index).split('\n').length}.ts`,
      sample,
    );
  }
}
execSync(`npx tsc -p ${project}`, { stdio: 'inherit' });

const csharp = ['server', 'insights/server']
  .map((folder) => `examples/url-tracker/${folder}`)
  .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.cs'))
  .map((file) => readFileSync(file, 'utf8'));
for (const [, sample] of readFileSync('docs/tabs.md', 'utf8').matchAll(/^```csharp\n([^]*?)^```/gm)) {
  if (!csharp.some((source) => source.includes(sample)))
    throw new Error(`This sample in docs/tabs.md is not in examples/url-tracker. Copy it again:\n${sample}`);
}
