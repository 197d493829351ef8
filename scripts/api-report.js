// Compares the public API with its report in api/. With --update, writes the report.
// Either way, it fails for a public name without TSDoc, and for a type in a signature that users cannot import.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const draft = resolve('.build/api');
rmSync(draft, { recursive: true, force: true });
mkdirSync(draft, { recursive: true });

const faults = [];

/** The subpaths share the main entry's types, and users import those from there. */
const mainExports = new Set(
  [...readFileSync('dist/index.d.ts', 'utf8').matchAll(/^export (?:type )?\{(.*?)\}/gms)].flatMap(
    ([, names]) => names.match(/\w+/g),
  ),
);

function checkMessage(message) {
  message.handled = true;
  if (message.messageId === 'ae-forgotten-export') {
    // A name that is also a DOM global comes with a number, as in `Navigation_2`.
    const [, name] = /"(\w+?)(_\d+)?"/.exec(message.text);
    // The compiler declares `X_base` for a class that extends a mixin.
    if (mainExports.has(name) || name.endsWith('_base')) return;
  } else if (message.messageId !== 'ae-undocumented') {
    return;
  }
  faults.push(message.formatMessageWithLocation(resolve('.')));
}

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
        reportFileName: basename(entry, '.d.ts'),
        reportFolder: draft,
        reportTempFolder: resolve('.build'),
      },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: checkMessage });
}

function reportCommands() {
  const help = (...command) =>
    execFileSync(process.execPath, ['dist/tooling/cli/main.js', ...command, '--help'], { encoding: 'utf8' });
  const commands = [...help().matchAll(/^ {2}(\w+) /gm)].map(([, name]) => help(name));
  writeFileSync(`${draft}/commands.txt`, [help(), ...commands].join('\n'));
}

for (const { types } of Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)) {
  if (types) reportTypes(types);
}
reportCommands();

if (faults.length > 0) {
  console.error(`Document or export these:\n${faults.join('\n')}`);
  process.exitCode = 1;
}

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
