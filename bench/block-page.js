import { join } from 'node:path';
import { startPreview } from '../dist/tooling/preview/server.js';
import { createSampleSite } from '../dist/tooling/preview/sample-site.js';
import { openContent, clickInTree } from '../spec/support/modern-driver.js';
import { followThreadTime } from './thread-time.js';

const keyAt = (index) => `be4c0000-0000-4000-8000-${String(index).padStart(12, '0')}`;

/** The Lit view links the AngularJS view's own stylesheet. */
const webRoots = [join(import.meta.dirname, 'block-views/angular/public')];

const CARD = {
  key: keyAt(0),
  name: 'Card',
  icon: 'icon-box',
  properties: Object.entries({
    title: 'TextBox',
    text: 'TextArea',
    price: 'Integer',
    soldOut: 'TrueFalse',
  }).map(([alias, editor]) => ({ alias, label: alias, editor: `Umbraco.${editor}` })),
};

function siteWith({ editor, alias, count }) {
  const blocks = Array.from({ length: count }, (_, index) => ({
    key: keyAt(index + 1),
    contentTypeKey: CARD.key,
    values: Object.entries({
      title: `Card ${index}`,
      text: 'Some text.',
      price: index,
      soldOut: index % 3 === 0,
    }).map(([alias, value]) => ({ alias, value, culture: null, segment: null })),
  }));
  const span = editor === 'Umbraco.BlockGrid' && { columnSpan: 12, rowSpan: 1, areas: [] };
  const site = createSampleSite();
  const config = { blocks: [{ contentElementTypeKey: CARD.key, allowAtRoot: true }] };
  site.elementTypes = [{ ...CARD, alias }];
  site.properties = [{ alias: 'blocks', label: 'Blocks', editor, config }];
  site.documents[0].values.blocks = {
    layout: { [editor]: blocks.map(({ key }) => ({ contentKey: key, ...span })) },
    contentData: blocks,
    settingsData: [],
    expose: blocks.map(({ key }) => ({ contentKey: key, culture: null, segment: null })),
  };
  return site;
}

/** Runs in the page. `window.shown` gives the time from the next click until every view is drawn and styled. */
function awaitViews(count) {
  const marks = new Set();
  let start;
  addEventListener('click', () => (start = performance.now()), { capture: true, once: true });
  const isStyled = (mark) => mark.isConnected && getComputedStyle(mark.parentElement).paddingTop === '8px';
  window.shown = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('Not every block shows its price, with its styles.')), 20_000);
    function check() {
      const prices = new Set([...marks].filter(isStyled).map((mark) => mark.textContent));
      const expected = Array.from({ length: count }, (_, price) => price.toFixed(2));
      if (expected.every((price) => prices.has(price))) setTimeout(() => resolve(performance.now() - start));
      else requestAnimationFrame(check);
    }
    window.onMark = (mark) => {
      if (marks.add(mark).size === count) requestAnimationFrame(check);
    };
  });
  if (customElements.get('bench-mark')) return;
  customElements.define(
    'bench-mark',
    class extends HTMLElement {
      connectedCallback() {
        window.onMark(this);
      }
    },
  );
}

/** Serves a page of blocks in the real Umbraco 17. Each `measure` loads the backoffice anew, and opens the page twice. */
export async function openBlockPage(browser, plugin, blocks) {
  const preview = await startPreview({ plugins: [plugin], webRoots, umbraco: 17, site: siteWith(blocks) });
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const devtools = await page.context().newCDPSession(page);
  const threadTime = await followThreadTime(devtools);

  async function openHome() {
    await page.waitForTimeout(500);
    await devtools.send('HeapProfiler.collectGarbage');
    await page.evaluate(awaitViews, blocks.count);
    const before = await threadTime();
    await clickInTree(page, 'Home');
    const clock = await page.evaluate('window.shown');
    // Work that a view leaves for later counts too.
    await page.waitForTimeout(300);
    return { clock, thread: (await threadTime()) - before };
  }

  async function measure() {
    await openContent(page, preview);
    const first = await openHome();
    await clickInTree(page, 'Contact');
    await page.locator('bench-mark').first().waitFor({ state: 'detached' });
    const again = await openHome();
    await page.goto('about:blank');
    return { first, again };
  }
  return { measure, close: () => preview.close() };
}
