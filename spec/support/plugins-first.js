/**
 * Umbraco 14 and 15 do not wait for the plugins' manifests (backoffice.element.ts). When a busy machine delays them, a
 * section opens on Umbraco's own dashboard and stays there. No section opens without the user, so this holds that
 * request until the manifests have arrived. `page.route` could do it too, but would turn off the browser's cache.
 */
export async function loadPluginsFirst(page) {
  let manifestsArrived;
  // A request also ends when its page is left.
  const ignore = () => {};
  page.on('request', (request) => {
    // Every load begins with this request. On 15, the one for the user may come before the one for the other manifests.
    if (!request.url().endsWith('/manifest/public')) return;
    manifestsArrived = page
      .waitForEvent('requestfinished', (finished) => finished.url().endsWith('/manifest/private'))
      .catch(ignore);
  });

  const devtools = await page.context().newCDPSession(page);
  devtools.on('Fetch.requestPaused', async ({ requestId }) => {
    await manifestsArrived;
    await devtools.send('Fetch.continueRequest', { requestId }).catch(ignore);
  });
  await devtools.send('Fetch.enable', { patterns: [{ urlPattern: '*/user/current' }] });
}
