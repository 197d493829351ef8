// Compares litDirective with its peers. The method is in docs/performance.md.
//   node bench/speed.js [rounds]
import { cpus } from 'node:os';
import { launchBrowser } from '../spec/support/browser.js';
import { formatRatios, quantile } from './quantile.js';
import { openVariant } from './variant-page.js';

const ROUNDS = Number(process.argv[2] ?? 31);
const WARM_UP = 3;
const MEASURES = ['mount', 'update', 'idle', 'unmount', 'memory'];
// ng-prop runs twice: the gap between the two is the noise.
const RUNS = [
  ...[
    'lit-directive',
    'ng-prop',
    'ng-prop',
    'angular-custom-elements',
    'react2angular',
    'native-component',
    'bare-lit',
  ].map((name) => ({ name, size: 1000 })),
  ...['lit-directive', 'ng-prop'].map((name) => ({ name, size: 10_000 })),
];

const browser = await launchBrowser();
for (const run of RUNS) Object.assign(run, { measure: await openVariant(browser, run.name), rounds: [] });
for (let round = 0; round < WARM_UP + ROUNDS; round++) {
  for (const turn of RUNS.keys()) {
    const run = RUNS[(turn + round) % RUNS.length];
    const result = await run.measure(run.size);
    if (round >= WARM_UP) run.rounds.push(result);
  }
}
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, ${ROUNDS} rounds.`);
await browser.close();

function printTable(title, rows, describe) {
  console.log(`\n${title}`);
  console.table(
    rows.map((run) => ({
      variant: run.name,
      ...Object.fromEntries(MEASURES.map((measure) => [measure, describe(run, measure)])),
    })),
  );
}

const ratioTo = (base) => (run, measure) => {
  const ratios = run.rounds.map((round, index) => round[measure] / base.rounds[index][measure]);
  return formatRatios(ratios);
};

const [small, large] = [RUNS.slice(0, -2), RUNS.slice(-2)];
const [, ngProp] = small;
printTable('1,000 rows: median milliseconds, and kB of JavaScript heap', small, ({ rounds }, measure) =>
  Number(
    quantile(
      rounds.map((round) => round[measure]),
      0.5,
    ).toPrecision(3),
  ),
);
printTable(
  'Ratio to ng-prop in the same round: median (quartiles)',
  small.filter((run) => run !== ngProp),
  ratioTo(ngProp),
);
printTable('10,000 rows against 1,000', large, (run, measure) =>
  ratioTo(small.find(({ name }) => name === run.name))(run, measure),
);
