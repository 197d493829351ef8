import { angularHostContext, type AngularHost, type AngularParent } from '../../angular/angular-host.js';
import { provide } from '../../context/provide.js';
import { Projection } from '../../page/projection.js';
import type { AngularPlugin } from './angular-plugin.js';
import type { App } from './app.js';

/** Makes the feature that lets a plugin's roots show AngularJS views. Nothing more loads until one opens. */
export function provideAngular(plugin: AngularPlugin): (root: HTMLElement) => void {
  let runtime: typeof import('./runtime.js') | undefined;
  let starting: Promise<App> | undefined;
  return (root) => {
    async function open(view: HTMLElement): Promise<AngularParent> {
      const { startApp, openView } = (runtime ??= await import('./runtime.js'));
      starting ??= startApp(plugin, root).catch((error: unknown) => {
        starting = undefined;
        throw error;
      });
      return openView(await starting, root, view);
    }

    /** A view from an earlier release appends its markup to a shadow root, where the plugin's styles do not apply. */
    function openShadowRoot(shadowRoot: ShadowRoot): Promise<AngularParent> {
      const { anchor, content } = new Projection();
      shadowRoot.append(anchor);
      shadowRoot.appendChild = (markup) => content.appendChild(markup);
      return open(content);
    }

    const host: AngularHost = Object.assign(openShadowRoot, { open });
    provide(root, angularHostContext, host);
  };
}
