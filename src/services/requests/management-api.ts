import type { Http } from '../http.js';

/** IIS refuses a query of more than 2,048 characters. Umbraco's own client asks for this many too. */
const KEYS_PER_REQUEST = 40;

/** Asks a route of the Management API that takes a list of `id`s, in as many requests as that needs. */
export async function getByKeys<T>(http: Http, url: string, keys: readonly string[]): Promise<T[]> {
  const unique = [...new Set(keys)];
  const requests: Promise<T[]>[] = [];
  for (let start = 0; start < unique.length; start += KEYS_PER_REQUEST) {
    requests.push(http.get<T[]>(url, { query: { id: unique.slice(start, start + KEYS_PER_REQUEST) } }));
  }
  return (await Promise.all(requests)).flat();
}

/**
 * Umbraco 14+ puts the backoffice's own host before a media URL (MediaUrlFactory.cs), and an editor would store it.
 * The scheme is not compared, as a server behind a proxy may not know it. A CDN's address stays whole.
 */
export function withoutOwnHost(url: string): string {
  const [, host, rest] = /^https?:\/\/([^/]+)(\/(?!\/).*)$/i.exec(url) ?? [];
  return rest && host?.toLowerCase() === location.host ? rest : url;
}
