// What the server of Umbraco 8-13 writes into its page. Each function is sent by itself, as its source.
import type { IAngularStatic, IModule } from 'angular';

declare const angular: IAngularStatic;
declare const jQuery: (onReady: () => void) => void;
declare const window: { Umbraco?: { Sys?: { ServerVariables?: object } } };

/** Replaces `Umbraco.Sys.ServerVariables`, and keeps whatever else is in those namespaces. */
export function setServerVariables(variables: object): void {
  window.Umbraco ??= {};
  window.Umbraco.Sys ??= {};
  window.Umbraco.Sys.ServerVariables = variables;
}

/** Defines the hook that the real client's `app.js` calls, for the values that Umbraco's Razor page registers. */
export function provideServerValues(): void {
  function angularReady(app: IModule): void {
    app.value('externalLoginInfo', { providers: [] });
    app.value('resetPasswordCodeInfo', { errors: [] });
    app.value('tinyMceAssets', ['lib/tinymce/tinymce.min.js']);
  }
  Object.assign(document, { angularReady });
}

/** Runs scripts in order, and then starts AngularJS. One that fails to load does not stop the others. */
export async function startApplication(scriptUrls: readonly string[]): Promise<void> {
  function run(url: string): Promise<unknown> {
    return new Promise((settle) => {
      const script = document.createElement('script');
      script.src = url;
      script.async = false;
      script.onload = settle;
      script.onerror = settle;
      document.head.append(script);
    });
  }

  await Promise.all(scriptUrls.map(run));
  jQuery(() => angular.bootstrap(document, ['umbraco']));
}
