// Runs one of the plans in checks/plan.js. JOBS says how many commands may run at once.
//   node scripts/check.js <plan>
import { availableParallelism } from 'node:os';
import { countSpecs } from './checks/count.js';
import { PLANS } from './checks/plan.js';
import { runJobs } from './checks/run-jobs.js';

const stages = PLANS[process.argv[2]];
if (!stages) throw new Error(`Name a plan: ${Object.keys(PLANS).join(', ')}.`);

// One more than there are cores, as a browser spends part of its time waiting.
const limit = Number(process.env.JOBS) || availableParallelism() + 1;
const seconds = (milliseconds) => `${Math.round(milliseconds / 1000)} s`;

function report(result) {
  const { job, hasPassed, output, milliseconds } = result;
  console.log(`${hasPassed ? 'passed ' : 'FAILED '} ${job.name}, in ${seconds(milliseconds)}`);
  if (hasPassed) return;
  const variables = Object.entries(job.env ?? {}).map(([name, value]) => `${name}=${value} `);
  console.log(`\n$ ${variables.join('')}${job.run}\n${output}`);
}

const results = [];
for (const jobs of stages) {
  results.push(
    ...(await runJobs(jobs, { limit, onStart: ({ name }) => console.log(`started ${name}`), onEnd: report })),
  );
  if (results.some(({ hasPassed }) => !hasPassed)) {
    process.exitCode = 1;
    break;
  }
}

const total = (kind) => results.reduce((sum, result) => sum + countSpecs(result)[kind], 0);
console.log(`\nFinished in ${seconds(performance.now())}`);
console.log(`${total('passed')} passed, ${total('failed')} failed`);
