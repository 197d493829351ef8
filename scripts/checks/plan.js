// What each command checks, and which specs run on which host. scripts/check.js runs it.
import { readdirSync } from 'node:fs';

const specFiles = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();
const e2e = (...names) => names.map((name) => `spec/e2e/${name}.spec.js`);
const without = (files, leftOut) => {
  const unknown = leftOut.find((file) => !files.includes(file));
  if (unknown) throw new Error(`${unknown} is named in scripts/checks/plan.js, but is not among the specs.`);
  return files.filter((file) => !leftOut.includes(file));
};

/** The specs that run once for each host. A new file in spec/e2e runs on every host until a list below names it. */
const HOST_SPECS = [
  ...specFiles('spec/e2e', '.spec.js'),
  'spec/hosts/schema.spec.js',
  'spec/hosts/value-table.spec.js',
];

/** `npm test` leaves these to CI on 17. They load the backoffice many times. */
const SLOW_ON_17 = e2e(
  'blocks',
  'lit-blocks',
  'moving-views',
  'new-trees',
  'old-trees',
  'polls',
  'saves',
  'url-tracker',
  'values',
  'variants-and-blocks',
  'writer',
);

/** These check the bridge's own doing or an example, and little that differs between versions of Umbraco. */
const ALIKE_ON_ALL = e2e('detached-root', 'faults', 'run-time-text', 'site-folders', 'url-tracker', 'writer');

/** These are about what is stored, and gain most from a real server. */
const ABOUT_STORING = e2e('blocks', 'saves', 'url-tracker', 'values', 'variants-and-blocks', 'writer');

/** These run on the versions before and after 15 and 16. */
const RUN_AROUND = e2e(
  'angular-views',
  'blocks',
  'bystander-modern',
  'lit-blocks',
  'moving-views',
  'old-trees',
  'routed-views',
);

/** What CI leaves out. `npm run test:all` leaves out nothing. */
const LEFT_OUT_OF_CI = {
  8: ALIKE_ON_ALL,
  14: ALIKE_ON_ALL,
  15: [...ALIKE_ON_ALL, ...RUN_AROUND],
  16: [...ALIKE_ON_ALL, ...RUN_AROUND],
  // The real server has the same client as 18, so the two divide the files. Both run polls.
  18: ABOUT_STORING,
  server: without(HOST_SPECS, [...ABOUT_STORING, ...e2e('polls'), 'spec/hosts/value-table.spec.js']),
  // The plugin that these two start is the same as the tarball's.
  packageSpec: 'from a (git URL|clone) builds',
};

// Jobs with the same `turn` never overlap. Builds of C# share their output folders, and installs their cache folder.
const command = (name, run, turn) => ({ name, run, turn });
const jasmine = (name, args, turn) => command(name, `npx jasmine ${args.join(' ')}`, turn);
const karma = (name, flags = '') => command(`Browser specs ${name}`, `node scripts/karma.js ${flags}`);
const install = (major) =>
  command(`Install Umbraco ${major}`, `node scripts/install-backoffice.js ${major}`, `Umbraco ${major}`);

function onHost(host, leftOut = []) {
  const job = jasmine(
    `End to end on ${host}`,
    without(HOST_SPECS, leftOut),
    host === 'server' ? '.NET' : undefined,
  );
  return { ...job, env: { UMBRACO_HOSTS: host } };
}

const MODERN = ['17', '16', '15', '14', '18'];

const specTypes = command('Types in the specs', 'npx tsc -p spec/types');
const nodeSpecs = jasmine('Node specs', without(specFiles('spec', '.spec.js'), HOST_SPECS));
const chromium = karma('in Chromium');
const serverChecks = jasmine('The preview of the real server', specFiles('spec/server', '.check.js'), '.NET');
const packageChecks = (leftOut) =>
  jasmine('The package', [
    ...specFiles('spec/package', '.check.js'),
    ...(leftOut ? [`--filter="^(?!.*${leftOut})"`] : []),
  ]);

/** The package is built by now, and a second build would change files under the other jobs. It counts as one job. */
const npmTest = { ...command('npm test', 'npm test --ignore-scripts'), env: { JOBS: '1' } };

const everything = (leftOut) => [
  [
    install('17'),
    command('C# lint', 'npm run --silent lint:csharp', '.NET'),
    command('Lint', 'npm run --silent lint'),
    command('Types', 'npm run --silent typecheck', 'Umbraco 17'),
    command('Size', 'npm run --silent size', 'Umbraco 17'),
    ...without(MODERN, ['17']).map(install),
    command('API report', 'npm run --silent api'),
  ],
  [
    onHost('server', leftOut.server),
    npmTest,
    serverChecks,
    packageChecks(leftOut.packageSpec),
    onHost('17', without(HOST_SPECS, SLOW_ON_17)),
    ...[...without(MODERN, ['17']), '8'].map((host) => onHost(host, leftOut[host])),
    karma('in Firefox, with jQuery', '--firefox --jquery'),
    karma('on AngularJS 1.7', '--angular-1.7'),
  ],
];

/**
 * A plan is a list of stages, and a stage starts once the one before it has passed. Its jobs run side by side, and
 * start in the order given: the longest first, so that none is left running alone at the end.
 */
export const PLANS = {
  quick: [
    [install('17'), specTypes],
    [onHost('17', SLOW_ON_17), nodeSpecs, onHost('13,memory'), chromium],
  ],
  hosts: [MODERN.map(install), [...MODERN, '8'].map((host) => onHost(host))],
  server: [[onHost('server'), serverChecks]],
  ci: everything(LEFT_OUT_OF_CI),
  all: everything({}),
};
