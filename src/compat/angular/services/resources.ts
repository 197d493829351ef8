import type { IPromise } from 'angular';
import { messageOf } from '../../../dom/problem.js';
import { type Http, HttpError } from '../../../services/http.js';
import { toKey } from '../../../services/identifiers/keys.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';
import { type ChildrenOptions, fetchPageOfChildren } from './children.js';
import { fetchContent, fetchEntities, fetchUrl, type LegacyEntity, toEntities } from './entities.js';
import { MANAGEMENT_API, type NodeKind, Nodes } from './nodes.js';
import type { Service } from './service.js';

type Id = string | number;

const isRoot = (id: Id): boolean => String(id) === '-1';

/**
 * Runs a resource's work, and rejects as `umbRequestHelper.resourcePromise` does. An error that is not from the
 * server, such as a numeric id, is also reported to the user.
 */
function runRequest<T>(app: App, work: (http: Http, culture: string | undefined) => Promise<T>): IPromise<T> {
  const { http, culture } = app.services;
  return app
    .promise(() => work(http, app.edited.culture ?? culture.value))
    .catch((error: unknown) => {
      if (!(error instanceof HttpError)) app.fail(error);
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

const toParentKey = (id: Id): string | undefined => (isRoot(id) ? undefined : toKey(String(id)));

/** Views put the result in a link, so an item without an address gets `#`. */
async function fetchLink(http: Http, kind: NodeKind, id: string, culture?: string): Promise<string> {
  return (await fetchUrl(http, kind, toKey(id), culture)) ?? '#';
}

/** Names, paths and addresses of documents and media. Imitates Umbraco 13's `entity.resource.js`. */
export function entityResource(app: App): Service<'entityResource'> {
  const getAncestors = (id: string, type: string): IPromise<LegacyEntity[]> =>
    runRequest(app, async (http, culture) => {
      const nodes = new Nodes(http, toKind(app, type));
      const trails = await nodes.trails(await nodes.items([toKey(id)]));
      if (trails.includes(undefined))
        throw new UnsupportedError(
          `The path of ${id}, for this user,`,
          "Give the user's group the Content or the Media section.",
        );
      return toEntities(nodes, trails[0] ?? [], culture);
    });
  return {
    getAncestors,
    getPath: (id: string, type: string) =>
      getAncestors(id, type).then((items) => [-1, ...items.map((item) => item.id)]),
    getById(id: Id, type: string) {
      // As in Umbraco, the root gives null and not a promise.
      if (isRoot(id)) return null;
      return runRequest(app, async (http, culture) => {
        const [entity] = await fetchEntities(http, toKind(app, type), [String(id)], culture);
        if (!entity) throw new HttpError(`There is no ${type} ${id}.`, { reason: 'status', status: 404 });
        return entity;
      });
    },
    getByIds: (ids: string[], type: string) =>
      runRequest(app, async (http, culture) => fetchEntities(http, toKind(app, type), ids, culture)),
    getChildren: (id: Id, type: string) =>
      runRequest(app, async (http, culture) => {
        const nodes = new Nodes(http, toKind(app, type));
        return toEntities(nodes, (await nodes.children(toParentKey(id))).items, culture);
      }),
    getUrl: (id: string, type: string, wanted?: string) =>
      runRequest(app, async (http, culture) => fetchLink(http, toKind(app, type), id, wanted ?? culture)),
  };
}

const contentOf = (app: App, kind: NodeKind): Service<'mediaResource'> => ({
  getById: (id: string) =>
    runRequest(app, (http, culture) => fetchContent(new Nodes(http, kind), id, culture)),
  getByIds: (ids: string[]) =>
    runRequest(app, async (http, culture) => {
      const nodes = new Nodes(http, kind);
      const items = await nodes.items(ids.map(toKey));
      return Promise.all(items.map(({ id }) => fetchContent(nodes, id, culture)));
    }),
});

/** Reads media items. Imitates Umbraco 13's `media.resource.js`. */
export const mediaResource = (app: App): Service<'mediaResource'> => contentOf(app, 'media');

/** Reads documents. Imitates Umbraco 13's `content.resource.js`. */
export const contentResource = (app: App): Service<'contentResource'> => ({
  ...contentOf(app, 'document'),
  getNiceUrl: (id: string) => runRequest(app, (http, culture) => fetchLink(http, 'document', id, culture)),
  getChildren: (id: Id, options?: ChildrenOptions | null) =>
    runRequest(app, async (http, culture) =>
      fetchPageOfChildren(
        new Nodes(http, 'document'),
        toParentKey(id),
        options ?? {},
        options?.cultureName || culture,
      ),
    ),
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
