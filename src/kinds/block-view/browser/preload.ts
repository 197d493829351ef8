import type { Plugin } from '../../../hosts/shared/plugin.js';

/**
 * A global context that fetches AngularJS while the backoffice is idle, as nearly every page of a site has blocks.
 * The plugin's own scripts still wait for its first view.
 */
export function definePreload({ extensions }: Plugin): new () => object {
  async function preload(): Promise<void> {
    const { readyLibraries } = await import('../../../compat/angular/runtime.js');
    const view = extensions.find(
      ({ manifest, angular }) => angular && manifest.type === 'blockEditorCustomView',
    );
    await Promise.all([readyLibraries(), view?.load()]);
  }

  return class {
    constructor() {
      // Safari has no idle callbacks. If this fails, the first view tries again, and says what is wrong.
      (globalThis.requestIdleCallback ?? setTimeout)(() => void preload().catch(() => {}));
    }

    destroy(): void {}
  };
}
