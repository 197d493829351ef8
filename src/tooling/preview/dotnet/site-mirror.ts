import type { BackofficeOptions } from '../backoffice.js';
import { readExtensions } from '../modern/packages.js';
import { readTypes, type SiteTypes } from '../modern/properties.js';
import { type ContentModel, takeContentModel, toContentModel, toTypesModel } from './site-models.js';
import type { SiteProcess } from './site-process.js';

const MAJOR = 18;

/** Keeps the sample site and Umbraco's database alike, whichever of them changes. */
export class SiteMirror {
  readonly #options: BackofficeOptions;
  readonly #umbraco: SiteProcess;
  /** By route, the JSON that Umbraco is known to agree with. */
  readonly #agreed = new Map<string, string>();
  /** The requests that Umbraco has not yet answered. */
  readonly #unanswered = new Set<Promise<Response>>();
  #types: SiteTypes = { properties: [], elementTypes: [], dataTypes: [] };
  #latest: Promise<unknown> = Promise.resolve();

  constructor(options: BackofficeOptions, umbraco: SiteProcess) {
    this.#options = options;
    this.#umbraco = umbraco;
  }

  /** Stores whatever has changed in the sample site, or in the editors and sections that the plugins declare. */
  push(): Promise<void> {
    return this.#inTurn(async () => {
      const { site } = this.#options;
      const sections = (await readExtensions(this.#options, 'section')).map(({ alias }) => alias);
      this.#types = await readTypes(MAJOR, this.#options);
      // New properties start empty.
      if (await this.#put('types', toTypesModel(site, this.#types))) this.#agreed.delete('content');
      await this.#put('content', toContentModel(site, this.#types));
      await this.#put('user', { ...site.user, sections });
    });
  }

  /** Reads back what a user has saved. */
  pull(): Promise<void> {
    return this.#inTurn(async () => {
      const { site } = this.#options;
      const stored = (await (await this.#send('content')).json()) as ContentModel;
      takeContentModel(site, this.#types, stored);
      this.#agreed.set('content', JSON.stringify(toContentModel(site, this.#types)));
    });
  }

  /**
   * Sends a request to Umbraco, never at the same time as a change. A request that overlaps with one still sees
   * the old database, and puts that back into Umbraco's caches after the change has cleared them.
   */
  async betweenChanges(send: () => Promise<Response>): Promise<Response> {
    // The turn ends once the request is sent, so that requests do not wait for each other.
    const { answer } = await this.#inTurn(() => {
      const answer = send();
      this.#unanswered.add(answer);
      return { answer };
    });
    return answer.finally(() => this.#unanswered.delete(answer));
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    return (this.#latest = this.#latest.then(work, work));
  }

  /** Says whether there was anything to store. */
  async #put(route: string, model: object): Promise<boolean> {
    const body = JSON.stringify(model);
    if (this.#agreed.get(route) === body) return false;
    await Promise.allSettled(this.#unanswered);
    await this.#send(route, { method: 'PUT', headers: { 'content-type': 'application/json' }, body });
    this.#agreed.set(route, body);
    return true;
  }

  async #send(route: string, init?: RequestInit): Promise<Response> {
    const response = await fetch(this.#umbraco.origin + this.#umbraco.pathOf(route), init);
    if (response.ok) return response;
    throw new Error(`Umbraco answered ${response.status} for the sample ${route}. Its own message is above.`);
  }
}
