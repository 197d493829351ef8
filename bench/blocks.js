// Compares a page of AngularJS block views with the same views in Lit. The method is in docs/performance.md.
//   node bench/blocks.js [rounds]
import { join } from 'node:path';
import { launchBrowser } from '../spec/support/browser.js';
import { builtPlugin } from '../spec/support/built.js';
import { openBlockPage } from './block-page.js';
import { formatRatios, quantile } from './quantile.js';

const ROUNDS = Number(process.argv[2] ?? 15);
const BLOCKS = 100;
/** The alias of the blocks' type chooses the AngularJS view's entry in its manifest. */
const CASES = {
  Grid: { editor: 'Umbraco.BlockGrid', alias: 'styled' },
  List: { editor: 'Umbraco.BlockList', alias: 'styled' },
  'List without a stylesheet': { editor: 'Umbraco.BlockList', alias: 'plain' },
};

function summarize(pairs) {
  const [angular, lit] = [0, 1].map((turn) => pairs.map((pair) => pair[turn]));
  const ratios = angular.map((time, round) => time / lit[round]);
  return {
    'AngularJS, ms': Math.round(quantile(angular, 0.5)),
    'Lit, ms': Math.round(quantile(lit, 0.5)),
    ratio: formatRatios(ratios),
  };
}

const plugins = [
  await builtPlugin('bench/block-views/angular'),
  join(import.meta.dirname, 'block-views/Lit'),
];
const browser = await launchBrowser();
const table = {};
for (const [name, blocks] of Object.entries(CASES)) {
  const pages = [];
  for (const plugin of plugins)
    pages.push(await openBlockPage(browser, plugin, { ...blocks, count: BLOCKS }));
  const rounds = [];
  // The first round only fills the browser's cache.
  for (let round = 0; round <= ROUNDS; round++) {
    const results = [];
    for (const turn of round % 2 ? [0, 1] : [1, 0]) results[turn] = await pages[turn].measure();
    if (round > 0) rounds.push(results);
  }
  for (const page of pages) await page.close();

  for (const opening of ['first', 'again']) {
    for (const measure of ['clock', 'thread']) {
      const pairs = rounds.map((results) => results.map((result) => result[opening][measure]));
      table[`${name}, ${opening}, ${measure}`] = summarize(pairs);
    }
  }
}
console.log(`\nOpening ${BLOCKS} blocks in Umbraco 17, Chromium ${browser.version()}, ${ROUNDS} rounds.`);
console.table(table);
await browser.close();
