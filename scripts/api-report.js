// Compares the public API with its report in api/. With --update, writes the report.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const draft = resolve('.build/api');
rmSync(draft, { recursive: true, force: true });
mkdirSync(draft, { recursive: true });

function reportTypes(entry) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: { compilerOptions: { module: 'nodenext', skipLibCheck: true }, files: [entry] },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: basename(entry, '.d.ts'),
        reportFolder: draft,
        reportTempFolder: resolve('.build'),
      },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
}

function reportCommands() {
  const help = (...command) =>
    execFileSync(process.execPath, ['dist/tooling/cli/main.js', ...command, '--help'], { encoding: 'utf8' });
  const commands = [...help().matchAll(/^ {2}(\w+) /gm)].map(([, name]) => help(name));
  writeFileSync(`${draft}/commands.txt`, [help(), ...commands].join('\n'));
}

Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports).forEach(
  ({ types }) => types && reportTypes(types),
);
reportCommands();

const read = (folder, file) =>
  readdirSync(folder).includes(file) ? readFileSync(`${folder}/${file}`, 'utf8') : '';
const changed = [...new Set([...readdirSync(draft), ...readdirSync('api')])].filter(
  (file) => read(draft, file) !== read('api', file),
);
if (process.argv.includes('--update')) {
  changed.forEach((file) => writeFileSync(`api/${file}`, read(draft, file)));
} else if (changed.length > 0) {
  console.error(
    `The public API differs from api/ in ${changed.join(', ')}. Run "npm run api -- --update", and check that the diff only adds.`,
  );
  process.exitCode = 1;
}
