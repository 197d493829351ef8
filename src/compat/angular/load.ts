import type { App } from './app.js';
import { page } from './page.js';

export function hasModule(name: string): boolean {
  try {
    return !!page.angular.module(name);
  } catch {
    return false;
  }
}

/** Every plugin's build has these chunks, and only the first plugin on a page downloads them. */
export async function loadAngular(): Promise<void> {
  if (!page.angular) await import('angular/angular.js');
  await Promise.all([
    hasModule('ngSanitize') || import('angular-sanitize/angular-sanitize.js'),
    hasModule('ngMessages') || import('angular-messages/angular-messages.js'),
  ]);
}

/** Loads classic scripts together and runs them in order. It reports those that fail, and says if none did. */
export async function runScripts(app: App, urls: readonly string[]): Promise<boolean> {
  const { view } = app;
  let isComplete = true;
  const fail = (url: string, problem: string): void => {
    isComplete = false;
    app.report(new Error(`The script ${new URL(url).pathname} ${problem}`), view);
  };
  const scripts = urls.map((src) => Object.assign(document.createElement('script'), { src, async: false }));
  const onError = ({ filename, message }: ErrorEvent): void => {
    if (scripts.some(({ src }) => src === filename)) fail(filename, `stopped: ${message}`);
  };
  const loads = scripts.map(
    (script) =>
      new Promise<void>((resolve) => {
        script.onload = () => resolve();
        script.onerror = () =>
          resolve(
            fail(
              script.src,
              "could not be loaded. Umbraco 14+ has none of the old backoffice's files: ship it with the plugin.",
            ),
          );
      }),
  );
  addEventListener('error', onError);
  document.head.append(...scripts);
  await Promise.all(loads);
  removeEventListener('error', onError);
  return isComplete;
}
