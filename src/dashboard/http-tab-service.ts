import type { Http } from '../services/http.js';
import { createHttp } from '../services/requests/create-http.js';
import { fetchWithXsrf } from '../services/requests/xsrf-fetch.js';
import type { Tab, TabResponse, TabService } from './tab-service.js';

/** Where an {@link HttpTabService} gets its tabs. */
export interface HttpTabServiceOptions {
  /** The endpoint that answers `{ results: [{ alias, view }] }`. */
  url: string;
  /**
   * The backoffice's HTTP service, which signs in on every Umbraco version. Without it, the request
   * carries cookies and the XSRF header, as Umbraco 8-13 expect.
   */
  http?: Pick<Http, 'get'>;
}

/**
 * Fetches a dashboard's tabs from a backend. The answer may be in camelCase or PascalCase, or a bare list.
 *
 * @example
 * ```ts
 * const http = requireContext(this, httpContext);
 * this.SetContext(new HttpTabService({ url: '~/api/shop/tabs', http }), tabServiceContext);
 * ```
 */
export class HttpTabService implements TabService {
  readonly #url: string;
  readonly #http: Pick<Http, 'get'>;

  /**
   * Makes the service. Nothing is fetched until `GetTabs` is called.
   *
   * @throws A `TypeError` if there is no `url`.
   */
  constructor(options: HttpTabServiceOptions) {
    if (typeof options?.url !== 'string' || !options.url) {
      throw new TypeError('HttpTabService needs the option "url". Call new HttpTabService({ url }).');
    }
    this.#url = options.url;
    this.#http =
      options.http ??
      createHttp({
        generation: 'classic',
        siteUrl: () => new URL('..', document.baseURI).href,
        backofficeUrl: () => document.baseURI,
        send: fetchWithXsrf,
      });
  }

  /**
   * Fetches the tabs anew.
   *
   * @throws An `HttpError` if the request fails, and an `Error` if the answer has no list of tabs.
   */
  async GetTabs(): Promise<TabResponse> {
    const body = await this.#http.get(this.#url);
    const results = Array.isArray(body) ? body : member(body, 'results');
    if (!Array.isArray(results)) {
      throw new Error(
        `${this.#url} answered with no list of tabs. It should send { "results": [{ "alias", "view" }] }.`,
      );
    }
    return {
      results: results.map((tab) => ({ alias: member(tab, 'alias'), view: member(tab, 'view') }) as Tab),
    };
  }
}

/** Reads a member in any letter case, as .NET serializers write PascalCase unless told otherwise. */
function member(object: unknown, name: string): unknown {
  return Object.entries(Object(object) as object).find(([key]) => key.toLowerCase() === name)?.[1];
}
