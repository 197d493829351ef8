import { oldWindow } from '../../../page/modern/old-window.js';
import type { OutgoingRequest } from '../../../services/requests/create-http.js';
import type { App } from '../app.js';
import { addressOf, isController } from './addresses.js';
import { headerLines } from './http.js';

type AjaxOptions = JQuery.AjaxSettings & { hasContent?: boolean; umbIgnoreStatus?: number[] };

/** What Umbraco 8-13 put before JSON. */
const PREFIX = /^\uFEFF?\)\]\}',?\s*/;

/** A plugin's own script in a stack. What is in a `modern` folder is the bridge, with jQuery and AngularJS. */
const PLUGIN_SCRIPT = /\/App_Plugins\/(?![^/]+\/modern\/)/i;

function callStack(): string {
  // Chromium keeps ten calls, and jQuery's own are nearly as many.
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', 100);
  const { stack = '' } = new Error();
  if (limit !== undefined) Reflect.set(Error, 'stackTraceLimit', limit);
  return stack;
}

/** The page has one jQuery, and only the stack tells who is calling it. Script in a view's markup has no file. */
function isCalledBy(app: App): boolean {
  const stack = callStack();
  return (
    [...app.scripts].some((url) => stack.includes(url)) || (!!app.views.acting && !PLUGIN_SCRIPT.test(stack))
  );
}

/** Sends a plugin's own `$.ajax` calls to controllers through the host, as 14+ do not take the cookie alone. */
export function routeAjax(app: App): void {
  // The plus puts it before jQuery's own transport, which takes whatever this leaves.
  oldWindow.jQuery!.ajaxTransport('+*', (options) => {
    if (!isController(options.url ?? '') || !isCalledBy(app)) return undefined;
    // A `dataFilter`, or a caller that asks for text, still finds the prefix that it may cut off by its length.
    options.converters!['text json'] = (text: string): unknown => JSON.parse(text.replace(PREFIX, ''));
    if (options.async) return createTransport(app, options);
    // Only a controller under /umbraco/api/ can answer without the token, which takes a moment to get.
    return /\/api\//i.test(options.url!) && !/backoffice\//i.test(options.url!)
      ? undefined
      : app.refuse('$.ajax with "async: false"', 'Remove that option, and use the answer in a callback.');
  });
}

function createTransport(app: App, options: AjaxOptions): JQuery.Transport {
  const abort = new AbortController();
  const view = app.views.acting;

  async function send(given: Record<string, string>): Promise<Parameters<JQuery.Transport.SuccessCallback>> {
    const url = addressOf(app.plugin, options.url!);
    const body = options.hasContent ? (options.data as OutgoingRequest['body']) : undefined;
    const headers = Object.fromEntries(new Headers(given));
    if (url.origin === location.origin) headers['x-requested-with'] ??= 'XMLHttpRequest';
    // The browser writes a form's content type itself, with the boundary.
    if (body instanceof FormData) delete headers['content-type'];
    const method = options.type!;
    const response = await app.services.http.fetch(url.href, { method, headers, body, signal: abort.signal });
    const type = options.xhrFields?.responseType;
    const answer =
      type === 'blob' || type === 'arraybuffer'
        ? { binary: await response[type === 'blob' ? type : 'arrayBuffer']() }
        : { text: await response.text() };
    return [response.status, response.statusText as JQuery.Ajax.TextStatus, answer, headerLines(response)];
  }

  return {
    abort: () => abort.abort(),
    send(headers, complete) {
      // jQuery gives the status 0 to a request that got no answer.
      void send(headers)
        .catch((): Parameters<typeof complete> => [0, 'error'])
        .then((answer) => {
          if (abort.signal.aborted) return;
          const [status] = answer;
          // As with $http, a property editor would go on with an empty list.
          const isFailure = [0, 403, 404].includes(status) || status >= 500;
          if (view && isFailure && !options.umbIgnoreStatus?.includes(status))
            app.faults.stop(view, `${options.url!.replace(/\?.*/, '')} failed.`);
          app.views.within(view, () => complete(...answer));
        });
    },
  };
}
