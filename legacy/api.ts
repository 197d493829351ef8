import type { IPromise } from 'angular';
import type { Injector } from './injector.js';

/** Asks one of Umbraco's controllers, named as in `umbracoUrls` without the suffix. With a body, it posts. */
export function callApi<Answer>(
  injector: Injector,
  endpoint: `${string}/${string}`,
  params?: object,
  data?: object,
): IPromise<Answer> {
  const [controller, action] = endpoint.split('/') as [string, string];
  const helper = injector.get('umbRequestHelper');
  const url = helper.getApiUrl(`${controller}ApiBaseUrl`, action);
  const request = injector.get('$http')<Answer>({ method: data ? 'POST' : 'GET', url, params, data });
  return helper.resourcePromise(request, `The request for ${endpoint} failed.`);
}
