import axe from 'axe-core';

/** What axe finds inside some elements, a line for each. */
export async function findViolations(...locators) {
  const page = locators[0].page();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const include = await Promise.all(locators.map((locator) => locator.elementHandle()));
  const { violations } = await page.evaluate((include) => window.axe.run({ include }), include);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, html }) => `${id}: ${target.flat().slice(-2).join(' > ')} ${html.slice(0, 80)}`),
  );
}
