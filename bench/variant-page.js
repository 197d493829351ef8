import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from './bundle.js';

const IDLE_DIGESTS = 50;

/** Opens a variant in a page of its own, and gives a function that measures one round on it. */
export async function openVariant(browser, name) {
  const page = await (await browser.newContext()).newPage();
  page.on('pageerror', (error) => console.error(name, error));
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('angular/angular.min.js') });
  await page.addScriptTag({ content: await bundle(join(import.meta.dirname, `variants/${name}.js`)) });
  const devtools = await page.context().newCDPSession(page);
  // The main thread's CPU time, which other programs disturb far less than the clock.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const run = async (expression) => {
    const { exceptionDetails } = await devtools.send('Runtime.evaluate', { expression, awaitPromise: true });
    if (exceptionDetails) throw new Error(`${name}: ${exceptionDetails.exception.description}`);
  };
  const metric = async (wanted) =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;

  async function settledHeap() {
    await devtools.send('HeapProfiler.collectGarbage');
    return metric('JSHeapUsedSize');
  }

  async function time(expression) {
    await settledHeap();
    const before = await metric('ThreadTime');
    await run(expression);
    return 1000 * ((await metric('ThreadTime')) - before);
  }

  async function timeShowing(size) {
    await run(`bench.prepare(${size})`);
    const milliseconds = await time('bench.show()');
    await run('bench.check()');
    return milliseconds;
  }

  return async (size) => {
    const empty = await settledHeap();
    const mount = await timeShowing(size);
    const memory = ((await settledHeap()) - empty) / 1024;
    const update = await timeShowing(size);
    const idle = (await time(`bench.idle(${IDLE_DIGESTS})`)) / IDLE_DIGESTS;
    return { mount, update, idle, unmount: await timeShowing(0), memory };
  };
}
