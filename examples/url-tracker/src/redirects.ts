import { type Context, createContext } from '@lit/context';
import type { Http } from 'umbraco-lit-bridge';

export interface Redirect {
  id: number;
  from: string;
  target: { key: string; name: string };
  permanent: boolean;
  visits: number;
}

export interface MissingPage {
  from: string;
  visits: number;
}

export interface Overview {
  redirects: number;
  visits: number;
  missing: number;
  busiest: Redirect[];
}

export interface Search {
  search?: string;
  /** A document's key. */
  target?: string;
  page?: number;
  size?: number;
}

/** The plugin's backend. Subscribers hear when a redirect has changed. */
export class Redirects {
  readonly api: Http;
  readonly #listeners = new Set<() => void>();
  /** Counts the changes, so that views know when to load again. */
  revision = 0;

  constructor(http: Http) {
    this.api = http.api({ classic: 'backoffice/url-tracker', modern: 'management/api/v1/url-tracker' });
  }

  overview(signal: AbortSignal): Promise<Overview> {
    return this.api.get('overview', { signal });
  }

  missing(signal: AbortSignal): Promise<MissingPage[]> {
    return this.api.get('missing', { signal });
  }

  find(search: Search, signal?: AbortSignal): Promise<{ total: number; items: Redirect[] }> {
    return this.api.get('redirects', { query: { ...search }, signal });
  }

  async save(redirect: Partial<Redirect>): Promise<void> {
    await (redirect.id
      ? this.api.put(`redirects/${redirect.id}`, redirect)
      : this.api.post('redirects', redirect));
    this.#changed();
  }

  async delete({ id }: Redirect): Promise<void> {
    await this.api.delete(`redirects/${id}`);
    this.#changed();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #changed(): void {
    this.revision++;
    this.#listeners.forEach((listener) => listener());
  }
}

/** A string, so that a separately built bundle means the same context. */
export const redirectsContext: Context<string, Redirects> = createContext('url-tracker/redirects');
