import type { IPromise } from 'angular';
import { messageOf } from '../../../dom/problem.js';
import { type Http, HttpError } from '../../../services/http.js';
import { toKey } from '../../../services/identifiers/keys.js';
import { type App, UnsupportedError } from '../app.js';
import { type ChildrenOptions, fetchPageOfChildren } from './children.js';
import { fetchContent, fetchEntities, inCulture, type LegacyEntity, toEntities } from './entities.js';
import { API, type Kind, Nodes } from './nodes.js';
import type { Service } from './service.js';

type Id = string | number;

const isRoot = (id: Id): boolean => String(id) === '-1';

/** Rejects as `resourcePromise` does. What is not the server's refusal, such as a numeric id, is also shown. */
function ask<T>(app: App, work: (http: Http, culture: string | undefined) => Promise<T>): IPromise<T> {
  const { http, culture } = app.services;
  return app
    .promise(() => work(http, app.edited.culture ?? culture.value))
    .catch((error: unknown) => {
      if (!(error instanceof HttpError)) app.fail(error);
      const { status, body } = error as Partial<HttpError>;
      const reason = { errorMsg: messageOf(error), status, data: body };
      // Views expect that an item may have been deleted.
      if (status !== 404) app.faults.mark(reason, reason.errorMsg);
      return app.$q.reject(reason);
    });
}

function toKind(app: App, type: string): Kind {
  const kind = String(type).toLowerCase();
  return kind === 'document' || kind === 'media'
    ? kind
    : app.refuse(`entityResource for the type "${type}"`, 'It knows Document and Media.');
}

const toParentKey = (id: Id): string | undefined => (isRoot(id) ? undefined : toKey(String(id)));

async function fetchUrl(http: Http, kind: Kind, id: string, culture?: string): Promise<string> {
  const key = toKey(id);
  return inCulture((await new Nodes(http, kind).urls([key])).get(key) ?? [], culture)?.url ?? '#';
}

export function entityResource(app: App): Service<'entityResource'> {
  const getAncestors = (id: string, type: string): IPromise<LegacyEntity[]> =>
    ask(app, async (http, culture) => {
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
    getById: (id: Id, type: string) =>
      isRoot(id)
        ? null
        : ask(app, async (http, culture) => {
            const [entity] = await fetchEntities(http, toKind(app, type), [String(id)], culture);
            return (
              entity ??
              Promise.reject(new HttpError(`There is no ${type} ${id}.`, { reason: 'status', status: 404 }))
            );
          }),
    getByIds: (ids: string[], type: string) =>
      ask(app, async (http, culture) => fetchEntities(http, toKind(app, type), ids, culture)),
    getChildren: (id: Id, type: string) =>
      ask(app, async (http, culture) => {
        const nodes = new Nodes(http, toKind(app, type));
        return toEntities(nodes, (await nodes.children(toParentKey(id))).items, culture);
      }),
    getUrl: (id: string, type: string, wanted?: string) =>
      ask(app, async (http, culture) => fetchUrl(http, toKind(app, type), id, wanted ?? culture)),
  };
}

const contentOf = (app: App, kind: Kind): Service<'mediaResource'> => ({
  getById: (id: string) => ask(app, (http, culture) => fetchContent(new Nodes(http, kind), id, culture)),
  getByIds: (ids: string[]) =>
    ask(app, async (http, culture) => {
      const nodes = new Nodes(http, kind);
      const items = await nodes.items(ids.map(toKey));
      return Promise.all(items.map(({ id }) => fetchContent(nodes, id, culture)));
    }),
});

export const mediaResource = (app: App): Service<'mediaResource'> => contentOf(app, 'media');

export const contentResource = (app: App): Service<'contentResource'> => ({
  ...contentOf(app, 'document'),
  getNiceUrl: (id: string) => ask(app, (http, culture) => fetchUrl(http, 'document', id, culture)),
  getChildren: (id: Id, options?: ChildrenOptions | null) =>
    ask(app, async (http, culture) =>
      fetchPageOfChildren(
        new Nodes(http, 'document'),
        toParentKey(id),
        options ?? {},
        options?.cultureName || culture,
      ),
    ),
});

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
    ask(app, async (http) => {
      const { items } = await http.get<{ items: Language[] }>(`${API}language`, { query: { take: 1000 } });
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
