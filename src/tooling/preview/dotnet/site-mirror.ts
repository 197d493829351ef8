import type { BackofficeOptions } from '../backoffice.js';
import { readExtensions } from '../modern/packages.js';
import { type Property, readProperties } from '../modern/properties.js';
import { type ContentModel, takeContentModel, toContentModel, toTypesModel } from './site-models.js';
import type { SiteProcess } from './site-process.js';

/** Keeps the sample site and Umbraco's database alike, whichever of them changes. */
export class SiteMirror {
  readonly #options: BackofficeOptions;
  readonly #umbraco: SiteProcess;
  /** By route, the JSON that Umbraco is known to agree with. */
  readonly #agreed = new Map<string, string>();
  #properties: readonly Property[] = [];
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
      this.#properties = await readProperties(this.#options);
      // New properties start empty.
      if (await this.#put('types', toTypesModel(site, this.#properties))) this.#agreed.delete('content');
      await this.#put('content', toContentModel(site, this.#properties));
      await this.#put('user', { ...site.user, sections });
    });
  }

  /** Reads back what a user has saved. */
  pull(): Promise<void> {
    return this.#inTurn(async () => {
      const { site } = this.#options;
      const stored = (await (await this.#send('content')).json()) as ContentModel;
      takeContentModel(site, this.#properties, stored);
      this.#agreed.set('content', JSON.stringify(toContentModel(site, this.#properties)));
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    return (this.#latest = this.#latest.then(work, work));
  }

  /** Says whether there was anything to store. */
  async #put(route: string, model: object): Promise<boolean> {
    const body = JSON.stringify(model);
    if (this.#agreed.get(route) === body) return false;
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
