// The filters that blocks' labels and views use most.
import type { IPromise } from 'angular';
import { ncRichText, truncate } from '../src/compat/angular/filters.js';
import type { Injector } from './injector.js';

type Filter = (input: never, ...args: never[]) => unknown;

/** A filter that gives `waiting` until the server has answered. It asks once for each id. */
function lookUp(waiting: unknown, request: (id: string) => IPromise<unknown> | undefined): Filter {
  const answers = new Map<string, unknown>();
  function filter(id: unknown): unknown {
    if (!id || typeof id !== 'string') return null;
    if (!answers.has(id)) {
      answers.set(id, waiting);
      request(id)?.then((answer) => answers.set(id, answer));
    }
    return answers.get(id);
  }
  return Object.assign(filter, { $stateful: true });
}

/** What the module `umbraco.filters` registers, by name. */
export const FILTERS: Record<string, (injector: Injector) => Filter> = {
  mediaItemResolver: (injector) => lookUp(null, injector.get('mediaResource').getById),
  ncNodeName: (injector) =>
    lookUp('Loading...', (udis) =>
      injector
        .get('entityResource')
        .getById(udis.split(',')[0]!, udis.split('/')[2] ?? '')
        ?.then(({ name }) => name),
    ),
  ncRichText: () => ncRichText,
  // eslint-disable-next-line no-restricted-syntax -- the view's author vouches for it, as in Umbraco
  safe_html: (injector) => (html: string) => injector.get('$sce').trustAsHtml(html),
  truncate: () => truncate,
};
