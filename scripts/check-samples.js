// Compiles every TypeScript sample in the README and the docs, with the settings of a new plugin.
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
