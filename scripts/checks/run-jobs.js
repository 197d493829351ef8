import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs a job's command to its end, and gives its output. Jobs run side by side, so they cannot share the terminal. */
async function runJob(job) {
  const started = Date.now();
  const child = spawn(job.run, {
    shell: true,
    env: { ...process.env, ...job.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [code] = await once(child, 'close');
  return { job, hasPassed: code === 0, output, milliseconds: Date.now() - started };
}

/** Runs jobs in order, at most `limit` at a time and never two with the same `turn`. Gives their results. */
export async function runJobs(jobs, { limit, onStart, onEnd }) {
  const waiting = [...jobs];
  const running = new Map();
  const results = [];
  const mayStart = ({ turn }) => !turn || ![...running.keys()].some((other) => other.turn === turn);

  while (waiting.length > 0 || running.size > 0) {
    const next = running.size < limit && waiting.find(mayStart);
    if (next) {
      waiting.splice(waiting.indexOf(next), 1);
      onStart?.(next);
      running.set(next, runJob(next));
    } else {
      const result = await Promise.race(running.values());
      running.delete(result.job);
      results.push(result);
      onEnd?.(result);
    }
  }
  return results;
}
