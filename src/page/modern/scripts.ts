import type { IModule } from 'angular';
import { pagePopups } from './old-window.js';

/** A plugin's part in `runScripts`. */
export interface ScriptOwner {
  /** What its scripts find in the global `app`. */
  readonly module: IModule;
  /** Hears of a script that did not load or has thrown. */
  report(problem: Error): void;
}

const NOT_LOADED =
  "could not be loaded. Umbraco 14+ has none of the old backoffice's files: ship it with the plugin.";

/** Loads classic scripts together and runs them in order. It reports those that fail, and says if none did. */
export async function runScripts(urls: readonly string[], owner: ScriptOwner): Promise<boolean> {
  let isComplete = true;
  function fail(url: string, problem: string): void {
    isComplete = false;
    owner.report(new Error(`The script ${new URL(url).pathname} ${problem}`));
  }
  function onError({ filename, message }: ErrorEvent): void {
    if (scripts.some(({ src }) => src === filename)) fail(filename, `stopped: ${message}`);
  }
  async function load(script: HTMLScriptElement): Promise<void> {
    const { type } = await new Promise<Event>((resolve) => {
      script.addEventListener('load', resolve);
      script.addEventListener('error', resolve);
    });
    if (type === 'error') fail(script.src, NOT_LOADED);
  }

  const scripts = urls.map((src) => Object.assign(document.createElement('script'), { src, async: false }));
  const restoreApp = provideApp(owner.module, scripts);
  addEventListener('error', onError);
  document.head.append(...scripts);
  await pagePopups().during(Promise.all(scripts.map(load)));
  removeEventListener('error', onError);
  restoreApp();
  return isComplete;
}

/**
 * Umbraco 8-13 keep their module in the global `app` (app.js). If another script has taken that name, only the
 * plugin's scripts see the module, and only while they run. Gives the function that ends this.
 */
function provideApp(module: IModule, scripts: readonly Element[]): () => void {
  const globals = globalThis as { app?: unknown };
  const existing = Object.getOwnPropertyDescriptor(globals, 'app');
  const values = { own: module as unknown, others: globals.app };
  if (!existing || isModule(values.others)) {
    globals.app = module;
    return () => {};
  }
  if (!existing.configurable) {
    // It was declared with `var`, so it cannot become an accessor.
    Reflect.set(globals, 'app', module);
    return () => Reflect.set(globals, 'app', values.others);
  }
  const whose = (): keyof typeof values => (scripts.includes(document.currentScript!) ? 'own' : 'others');
  Object.defineProperty(globals, 'app', {
    get: () => values[whose()],
    set(value: unknown) {
      values[whose()] = value;
    },
  });
  return () => {
    Object.defineProperty(globals, 'app', existing);
    Reflect.set(globals, 'app', values.others);
  };
}

const isModule = (value: unknown): boolean =>
  Array.isArray((value as { _invokeQueue?: unknown })?._invokeQueue);
