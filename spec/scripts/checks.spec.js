import { readdirSync } from 'node:fs';
import { countSpecs } from '../../scripts/checks/count.js';
import { PLANS } from '../../scripts/checks/plan.js';
import { runJobs } from '../../scripts/checks/run-jobs.js';

describe('The plan of CI', () => {
  const jobs = PLANS.ci.flat().flatMap((job) => (job.name === 'npm test' ? PLANS.quick.flat() : job));
  const hostsOf = (file) =>
    jobs.filter(({ run }) => run.split(' ').includes(file)).map(({ env }) => env?.UMBRACO_HOSTS);
  const files = readdirSync('spec', { recursive: true })
    .filter((file) => /\.(spec|check)\.js$/.test(file))
    .map((file) => `spec/${file.replaceAll('\\', '/')}`);

  it('runs every file of specs, and none twice on one host', () => {
    const isAmiss = (hosts) => hosts.length === 0 || new Set(hosts).size < hosts.length;
    expect(files.filter((file) => isAmiss(hostsOf(file)))).toEqual([]);
  });

  it('runs every end-to-end file on a classic and a modern host', () => {
    for (const file of files.filter((file) => file.startsWith('spec/e2e/'))) {
      expect(hostsOf(file))
        .withContext(file)
        .toEqual(jasmine.arrayContaining(['13,memory', '17']));
    }
  });
});

describe('Running jobs', () => {
  const job = (name, code, turn) => ({ name, run: `node -e "${code}"`, turn });

  it('tells a failure from a pass, keeps the output, and goes on', async () => {
    const jobs = [job('bad', "console.error('no'); process.exit(3)"), job('good', "console.log('yes')")];
    const results = await runJobs(jobs, { limit: 1 });
    expect(results.map(({ hasPassed, output }) => [hasPassed, output.trim()])).toEqual([
      [false, 'no'],
      [true, 'yes'],
    ]);
  });

  it('lets a job pass one that waits for its turn', async () => {
    const events = [];
    await runJobs([job('first', '0', 'turn'), job('second', '0', 'turn'), job('other', '0')], {
      limit: 3,
      onStart: ({ name }) => events.push(`+${name}`),
      onEnd: ({ job }) => events.push(`-${job.name}`),
    });
    expect(events.slice(0, 2)).toEqual(['+first', '+other']);
    expect(events.indexOf('+second')).toBeGreaterThan(events.indexOf('-first'));
  });

  it('counts specs, and never no failure for a job that failed', () => {
    const count = (output, hasPassed) => Object.values(countSpecs({ output, hasPassed }));
    expect(count('9 specs, 2 failures, 1 pending spec', false)).toEqual([6, 2]);
    expect(count('Executed 8 of 10 (skipped 2) SUCCESS', true)).toEqual([8, 0]);
    expect(count('Executed 8 of 8 (3 FAILED)', false)).toEqual([5, 3]);
    expect(count('0 specs, 0 failures', false)).toEqual([0, 1]);
    expect(count('', false)).toEqual([0, 1]);
  });
});
