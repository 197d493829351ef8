import type { OutgoingRequest } from './create-http.js';

/** `fetch` with the headers that Umbraco 8-13 expect of a backoffice request. */
export function fetchWithXsrf(url: string, request: OutgoingRequest): Promise<Response> {
  const token = /(?:^|;\s*)UMB-XSRF-TOKEN=([^;]+)/.exec(document.cookie)?.[1];
  const headers: Record<string, string> = { 'x-requested-with': 'XMLHttpRequest', ...request.headers };
  if (token) headers['x-umb-xsrf-token'] = decodeURIComponent(token);
  return fetch(url, { ...request, headers });
}
