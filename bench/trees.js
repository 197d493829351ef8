// Times a node of 10,000 children in each direction. The method is in docs/performance.md.
//   node bench/trees.js [the "umbraco" folder of a site on 8-13]
import { startPreview } from '../dist/tooling/preview/server.js';
import { createShop } from '../spec/fixtures/old-trees/answers.js';
import { launchBrowser } from '../spec/support/browser.js';
import { builtPlugin } from '../spec/support/built.js';
import * as classicUser from '../spec/support/classic-driver.js';
import * as modernUser from '../spec/support/modern-driver.js';
import { quantile } from './quantile.js';
import { followThreadTime } from './thread-time.js';

const ROUNDS = 7;
const PAGE_SIZE = 50;
const client = process.argv[2];

const library = {
  plugin: await builtPlugin('spec/fixtures/new-trees/library', { withBackoffice: true }),
  section: 'Books',
  root: 'All shelves',
  noun: 'Volume',
};
const CASES = {
  "17's kind of tree, native on 17": { ...library, user: modernUser, host: { umbraco: 17 } },
  "17's kind of tree, on 8-13": {
    ...library,
    user: classicUser,
    host: client ? { client } : { umbraco: 13 },
  },
  'An old tree, on 17': {
    plugin: await builtPlugin('spec/fixtures/old-trees/shop'),
    section: 'Settings',
    root: 'All orders',
    noun: 'Order',
    user: modernUser,
    host: { umbraco: 17 },
    api: createShop().api,
  },
};

/** The main thread's time to open the node, and then to show its second page. */
async function measureRound(page, preview, threadTime, { user, section, root, noun }) {
  async function timeUntilRow(number, act) {
    await page.waitForTimeout(500);
    const before = await threadTime();
    await act();
    // Looking for the row would use the same thread, so that waits until the time is taken.
    await page.waitForTimeout(1500);
    const time = (await threadTime()) - before;
    const rows = await user.readSidebar(page);
    if (rows.findLast((name) => name.startsWith(`${noun} `)) !== `${noun} ${number}`)
      throw new Error(`The page that ends with ${noun} ${number} is not on show.`);
    return time;
  }

  await page.goto('about:blank');
  await user.openContent(page, preview);
  await user.openSection(page, section);
  await user.expandInTree(page, root);
  return [
    await timeUntilRow(PAGE_SIZE, () => user.expandInTree(page, 'Archive')),
    await timeUntilRow(2 * PAGE_SIZE, () => user.loadMoreInTree(page)),
  ];
}

const browser = await launchBrowser();
const table = {};
for (const [name, tree] of Object.entries(CASES)) {
  const preview = await startPreview({ plugins: [tree.plugin], ...tree.host });
  if (tree.api) preview.useApi(tree.api);
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const threadTime = await followThreadTime(await page.context().newCDPSession(page));
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await measureRound(page, preview, threadTime, tree));
  const median = (step) =>
    Math.round(
      quantile(
        rounds.map((times) => times[step]),
        0.5,
      ),
    );
  table[name] = { 'Open, ms': median(0), 'Next page, ms': median(1) };
  await page.close();
  await preview.close();
}
console.log(`\nA node of 10,000 children, Chromium ${browser.version()}, ${ROUNDS} rounds.`);
console.table(table);
await browser.close();
