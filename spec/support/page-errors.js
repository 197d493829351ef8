// Tells the errors in a page that a spec must answer for from those of Umbraco's own client.

/** Umbraco's errors that name no script, and so cannot be told by their source. */
const UMBRACOS_WITHOUT_SOURCE = [
  // getContext rejects with a bare text (context-consumer.ts), and some of Umbraco's elements do not catch it.
  /Controller is hosted on .*\bUMB-[A-Z-]+$/,
];

/** What Umbraco's own scripts log when a plugin's manifest or module is at fault (libs/extension-api). */
const ABOUT_AN_EXTENSION = /^(-- )?Extension /;

/** The browser logs this for every failed request, also for one whose failure the caller handles. */
const FAILED_REQUEST = /^Failed to load resource/;

const isPlugins = (address) => /\/App_Plugins\//i.test(address);

/**
 * Whether an error is none of a plugin's business. `source` is the address of the script that logged it, or of the
 * request that failed. The stand-in for 8-13 is this project's code, so only a real client's errors are excused.
 */
export function isNoise({ text, source = '' }, { isReal }) {
  if (FAILED_REQUEST.test(text)) return !isPlugins(source);
  if (!isReal || ABOUT_AN_EXTENSION.test(text)) return false;
  const addresses = `${source} ${text}`.match(/https?:\/\/\S+/g) ?? [];
  if (addresses.length > 0) return !addresses.some(isPlugins);
  return UMBRACOS_WITHOUT_SOURCE.some((known) => known.test(text));
}

/** Gives a list that grows by each `console.error`, uncaught error and unhandled rejection that is not noise. */
export function watchErrors(page, host) {
  const errors = [];
  function hear(error) {
    if (!isNoise(error, host)) errors.push(error.source ? `${error.text} (${error.source})` : error.text);
  }
  page.on('pageerror', (error) => hear({ text: error.stack || error.message }));
  page.on('console', (message) => {
    if (message.type() === 'error') hear({ text: message.text(), source: message.location().url });
  });
  return errors;
}
