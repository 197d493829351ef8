import type { IPromise } from 'angular';
import { messageOf } from '../../../dom/problem.js';
import { type Http, HttpError } from '../../../services/http.js';
import type { App } from '../app.js';
import { UnmappedId } from '../ids/integer-ids.js';
import type { Id } from '../ids/item-ids.js';
import { UnsupportedError } from '../unsupported-error.js';
import { type ChildrenOptions, fetchPageOfChildren } from './children.js';
import { fetchContent, fetchEntities, fetchUrl, type LegacyEntity, toEntities } from './entities.js';
import { MANAGEMENT_API, type NodeKind, Nodes } from './nodes.js';
import type { Service } from './service.js';

const isRoot = (id: Id): boolean => String(id) === '-1';

/**
 * Runs a resource's work, and rejects as `umbRequestHelper.resourcePromise` does. An error that is not from the
 * server, such as a numeric id without the companion, is also reported to the user.
 */
function runRequest<T>(app: App, work: (http: Http, culture: string | undefined) => Promise<T>): IPromise<T> {
  const { http, culture, notifications } = app.services;
  const view = app.views.acting;
  return app
    .promise(() => work(http, app.edited.culture ?? culture.value))
    .catch((error: unknown) => {
      if (!(error instanceof HttpError)) app.fail(error);
      if (error instanceof UnmappedId) {
        // 13 shows one too (security.interceptor.js).
        notifications.show({ level: 'error', headline: 'Request error', message: error.message });
        app.faults.hold(view);
      }
      const { status, body } = error as Partial<HttpError>;
      const reason = { errorMsg: messageOf(error), status, data: body };
      // A deleted item is something that views expect, so a 404 does not stop a property editor.
      if (status !== 404) app.faults.mark(reason, reason.errorMsg);
      return app.$q.reject(reason);
    });
}

function toKind(app: App, type: string): NodeKind {
  const kind = String(type).toLowerCase();
  return kind === 'document' || kind === 'media'
    ? kind
    : app.refuse(`entityResource for the type "${type}"`, 'It knows Document and Media.');
}

/** As on 13, a list goes without an item that does not exist. */
async function keysOf(app: App, kind: NodeKind, ids: readonly Id[]): Promise<string[]> {
  const view = app.views.acting;
  const keys = await app.ids.keysOf(kind, ids);
  if (keys.length < ids.length) app.faults.hold(view);
  return keys;
}

const parentKeyOf = async (app: App, kind: NodeKind, id: Id): Promise<string | undefined> =>
  isRoot(id) ? undefined : app.ids.keyOf(kind, id);

/** Views put the result in a link, so an item without an address gets `#`. */
const fetchLink = (app: App, type: string, id: Id, wanted?: string): IPromise<string> =>
  runRequest(app, async (http, culture) => {
    const kind = toKind(app, type);
    return (await fetchUrl(http, kind, await app.ids.keyOf(kind, id), wanted ?? culture)) ?? '#';
  });

/** Names, paths and addresses of documents and media. Imitates Umbraco 13's `entity.resource.js`. */
export function entityResource(app: App): Omit<Service<'entityResource'>, 'getUrlAndAnchors'> {
  const getAncestors = (id: Id, type: string): IPromise<LegacyEntity[]> =>
    runRequest(app, async (http, culture) => {
      const nodes = new Nodes(http, toKind(app, type));
      const trails = await nodes.trails(await nodes.items([await app.ids.keyOf(nodes.kind, id)]));
      if (trails.includes(undefined))
        throw new UnsupportedError(
          `The path of ${id}, for this user,`,
          "Give the user's group the Content or the Media section.",
        );
      return app.ids.identify(await toEntities(nodes, trails[0] ?? [], culture));
    });
  return {
    getAncestors,
    getPath: (id: Id, type: string) =>
      getAncestors(id, type).then((items) => [-1, ...items.map((item) => item.id)]),
    getById(id: Id, type: string) {
      // As in Umbraco, the root gives null and not a promise.
      if (isRoot(id)) return null;
      return runRequest(app, async (http, culture) => {
        const kind = toKind(app, type);
        const key = await app.ids.keyOf(kind, id);
        const [entity] = await app.ids.identify(await fetchEntities(http, kind, [key], culture));
        if (!entity) throw new HttpError(`There is no ${type} ${id}.`, { reason: 'status', status: 404 });
        return entity;
      });
    },
    getByIds: (ids: Id[], type: string) =>
      runRequest(app, async (http, culture) => {
        const kind = toKind(app, type);
        return app.ids.identify(await fetchEntities(http, kind, await keysOf(app, kind, ids), culture));
      }),
    getChildren: (id: Id, type: string) =>
      runRequest(app, async (http, culture) => {
        const nodes = new Nodes(http, toKind(app, type));
        const { items } = await nodes.children(await parentKeyOf(app, nodes.kind, id));
        return app.ids.identify(await toEntities(nodes, items, culture));
      }),
    getUrl: (id: Id, type: string, culture?: string) => fetchLink(app, type, id, culture),
  };
}

const contentOf = (app: App, kind: NodeKind): Service<'mediaResource'> => ({
  getById: (id: Id) =>
    runRequest(app, async (http, culture) => {
      const content = await fetchContent(new Nodes(http, kind), await app.ids.keyOf(kind, id), culture);
      return (await app.ids.identify([content]))[0];
    }),
  getByIds: (ids: Id[]) =>
    runRequest(app, async (http, culture) => {
      const nodes = new Nodes(http, kind);
      const items = await nodes.items(await keysOf(app, kind, ids));
      return app.ids.identify(await Promise.all(items.map(({ id }) => fetchContent(nodes, id, culture))));
    }),
});

/** Reads media items. Imitates Umbraco 13's `media.resource.js`. */
export const mediaResource = (app: App): Service<'mediaResource'> => contentOf(app, 'media');

/** Reads documents. Imitates Umbraco 13's `content.resource.js`. */
export const contentResource = (app: App): Service<'contentResource'> => ({
  ...contentOf(app, 'document'),
  getNiceUrl: (id: Id) => fetchLink(app, 'document', id),
  getChildren: (id: Id, options?: ChildrenOptions | null) =>
    runRequest(app, async (http, culture) => {
      const page = await fetchPageOfChildren(
        new Nodes(http, 'document'),
        await parentKeyOf(app, 'document', id),
        options ?? {},
        options?.cultureName || culture,
      );
      return { ...page, items: await app.ids.identify(page.items) };
    }),
});

/** Reads the site's languages. Imitates Umbraco 13's `language.resource.js`. */
export function languageResource(app: App): Service<'languageResource'> {
  type Language = {
    isoCode: string;
    name: string;
    isDefault: boolean;
    isMandatory: boolean;
    fallbackIsoCode: string | null;
  };
  // A language's id is its code, as Umbraco 14+ gives no other.
  const getAll = (): IPromise<{ id: string }[]> =>
    runRequest(app, async (http) => {
      const { items } = await http.get<{ items: Language[] }>(`${MANAGEMENT_API}language`, {
        query: { take: 1000 },
      });
      return items.map(({ isoCode, fallbackIsoCode, ...rest }) => ({
        ...rest,
        id: isoCode,
        culture: isoCode,
        fallbackLanguageId: fallbackIsoCode,
      }));
    });
  return {
    getAll,
    getById: (id: Id) =>
      getAll().then(
        (all) =>
          all.find((language) => language.id === id) ??
          app.refuse(`The language ${id}`, 'Ask for it by its code, such as en-US.'),
      ),
  };
}
