// Compares a page of AngularJS block views with the same views in Lit. The method is in docs/performance.md.
//   node bench/blocks.js [rounds]
import { join } from 'node:path';
import { launchBrowser } from '../spec/support/browser.js';
import { builtPlugin } from '../spec/support/built.js';
import { openBlockPage } from './block-page.js';
import { quantile } from './quantile.js';

const ROUNDS = Number(process.argv[2] ?? 9);
const BLOCKS = 100;

const plugins = [
  await builtPlugin('bench/block-views/angular'),
  join(import.meta.dirname, 'block-views/Lit'),
];
const browser = await launchBrowser();
const table = {};
for (const editor of ['Umbraco.BlockGrid', 'Umbraco.BlockList']) {
  const pages = [];
  for (const plugin of plugins) pages.push(await openBlockPage(browser, { plugin, editor, count: BLOCKS }));
  const rounds = [];
  // The first round only fills the browser's cache.
  for (let round = 0; round <= ROUNDS; round++) {
    const results = [];
    for (const turn of round % 2 ? [0, 1] : [1, 0]) results[turn] = await pages[turn].measure();
    if (round > 0) rounds.push(results);
  }
  for (const page of pages) await page.close();

  for (const measure of ['clock', 'thread']) {
    const median = (turn) =>
      Math.round(
        quantile(
          rounds.map((results) => results[turn][measure]),
          0.5,
        ),
      );
    const ratios = rounds.map(([angular, lit]) => angular[measure] / lit[measure]);
    const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
    table[`${editor}, ${measure}`] = {
      'AngularJS, ms': median(0),
      'Lit, ms': median(1),
      ratio: `${middle} (${low}-${high})`,
    };
  }
}
console.log(`\nOpening ${BLOCKS} blocks in Umbraco 17, Chromium ${browser.version()}, ${ROUNDS} rounds.`);
console.table(table);
await browser.close();
