import type { IModule, IPromise } from 'angular';
import type { App } from '../app.js';
import type { Id } from '../ids/item-ids.js';

interface EntityResource {
  getUrl(id: Id, type: string, culture?: string): IPromise<string>;
}

interface Variant {
  readonly active: boolean;
  readonly language: { culture: string } | null;
  readonly tabs: unknown;
}

interface ContentResource {
  getById(id: Id): IPromise<{ variants: readonly Variant[] }>;
}

/** An anchor of the rich text editor, in JSON text. In a block it may have been escaped more than once. */
const ANCHOR = /<a id=\\*"(.*?)\\*">/g;

/** Gives `entityResource` what a link picker asks of a page. Imitates Umbraco 13's `EntityController.cs`. */
export function install(module: IModule, app: App): void {
  const anchorsOf = (id: Id, culture?: string): IPromise<string[]> =>
    app.injector
      .get<ContentResource>('contentResource')
      .getById(id)
      .then(({ variants }) => {
        const variant =
          variants.find(({ language }) => culture && language?.culture === culture) ??
          variants.find(({ active }) => active);
        return [...JSON.stringify(variant?.tabs ?? []).matchAll(ANCHOR)].map(([, name]) => name!);
      });
  module.decorator('entityResource', [
    '$delegate',
    (entities: EntityResource) =>
      Object.assign(entities, {
        getUrlAndAnchors: (id: Id, culture?: string) =>
          // As in Umbraco, the root gives null and not a promise.
          String(id) === '-1'
            ? null
            : app.$q.all({
                url: entities.getUrl(id, 'Document', culture),
                anchorValues: anchorsOf(id, culture),
              }),
      }),
  ]);
}
