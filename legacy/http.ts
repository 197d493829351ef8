import type { IHttpInterceptor, IHttpProvider, IHttpResponse, IPromise, IRequestConfig } from 'angular';
import type { Injector, Query } from './injector.js';
import { angular, jQuery } from './libraries.js';
import { serverVariables } from './server-variables.js';

/** A request with Umbraco's options, which turn off the toast or the login screen after a failure. */
export interface RequestConfig extends IRequestConfig {
  umbIgnoreErrors?: boolean;
  umbIgnoreStatus?: readonly number[];
}

const REQUESTED_WITH = { 'X-Requested-With': 'XMLHttpRequest' };

/** Gives `$http` the headers and the interceptors of Umbraco's `common/interceptors`, with their faults. */
export function configureHttp({ defaults, interceptors }: IHttpProvider): void {
  defaults.xsrfCookieName = 'UMB-XSRF-TOKEN';
  defaults.xsrfHeaderName = 'X-UMB-XSRF-TOKEN';
  Object.assign(defaults.headers!.common, REQUESTED_WITH);
  interceptors.push(['$injector', createInterceptor]);
  // Umbraco means to send the token with jQuery too, and reads the cookie wrongly.
  jQuery.ajaxSetup({ headers: { ...REQUESTED_WITH, 'X-UMB-XSRF-TOKEN': 'undefined' } });
}

function createInterceptor(injector: Injector): IHttpInterceptor {
  return {
    request(config) {
      addCultureHeaders(config, injector.get('$location').search());
      if (config.method !== 'POST') return config;
      // As in Umbraco, copying turns FormData into something that is no longer sent as a form.
      const copy = angular.copy(config);
      blankDollarKeys(copy.data);
      return copy;
    },
    response(response) {
      const seconds = response.headers('x-umb-user-seconds');
      if (seconds) injector.get('userService').setUserTimeout(Number(seconds));
      if (response.headers('x-umb-user-modified')) injector.get('eventsService').emit('app.userRefresh');
      return response;
    },
    responseError: <T>(failure: IHttpResponse<T>) => handleFailure(injector, failure),
  };
}

function addCultureHeaders(
  { url, headers = {} }: IRequestConfig,
  { mculture, cculture, csegment }: Query,
): void {
  const { umbracoPath } = serverVariables().umbracoSettings;
  // As in Umbraco, a URL that is relative to the page's base is not recognised.
  if (!url.toLowerCase().includes(`${umbracoPath}/backoffice/`.toLowerCase())) return;
  headers['X-UMB-CULTURE'] = cculture ?? mculture;
  headers['X-UMB-SEGMENT'] = csegment;
}

function blankDollarKeys(data: unknown): void {
  if (typeof data !== 'object' || data === null) return;
  for (const [key, value] of Object.entries(data)) {
    if (key.startsWith('$')) Object.assign(data, { [key]: undefined });
    else blankDollarKeys(value);
  }
}

function handleFailure<T>(injector: Injector, failure: IHttpResponse<T>): IPromise<IHttpResponse<T>> {
  const { status } = failure;
  const config: RequestConfig | undefined = failure.config;
  if (config && !config.umbIgnoreErrors && !config.umbIgnoreStatus?.includes(status)) {
    if (status === 401) {
      return injector
        .get('userService')
        .askForLogin()
        .then(() => injector.get('$http')<T>(config));
    }
    const notifications = injector.get('notificationsService');
    const path = config.url.split('?')[0];
    if (status === 403) notifications.error('Authorization error', `You have no access to ${path}`);
    if (status === 404) notifications.error('Request error', `Nothing was found at ${path}`);
  }
  return injector.get('$q').reject(failure);
}
