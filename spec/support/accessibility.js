import axe from 'axe-core';

/** What axe finds inside some elements, a line for each. */
export async function findViolations(...locators) {
  const page = locators[0].page();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const include = await Promise.all(locators.map((locator) => locator.elementHandle()));
  const { violations } = await page.evaluate((include) => {
    // Up to UUI 1.3, a box's headline is an h5 whatever the plugin asks for.
    const box = customElements.get('uui-box');
    const enabled = !box || 'headlineVariant' in box.prototype;
    return window.axe.run({ include }, { rules: { 'heading-order': { enabled } } });
  }, include);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, html }) => `${id}: ${target.flat().slice(-2).join(' > ')} ${html.slice(0, 80)}`),
  );
}
