import type { IRootScopeService } from 'angular';
import { requestContext } from '../../../context/request-context.js';
import { findNewItem } from '../../../page/modern/new-item.js';
import { type Entity, entityContext } from '../../../services/entity.js';
import type { Http } from '../../../services/http.js';
import { toUdi } from '../../../services/identifiers/keys.js';
import type { ItemIds } from '../ids/item-ids.js';
import { fetchContent, type LegacyEntity, noUrls, toContent } from './entities.js';
import { ifAllowed, Nodes } from './nodes.js';

type Content = Pick<LegacyEntity, 'id' | 'key' | 'udi' | 'name'> & {
  parentId?: LegacyEntity['parentId'];
  contentTypeAlias?: string;
  variants?: { name: string; active: boolean }[];
};

/** The server does not know an item that is being created. */
async function describeNew(nodes: Nodes, { key, name, culture }: Entity): Promise<Content | undefined> {
  const { parent, contentType } = findNewItem() ?? {};
  if (!contentType) return undefined;
  const item = {
    id: key,
    parent: parent ? { id: parent } : null,
    [`${nodes.kind}Type`]: { id: contentType },
    variants: [{ name, culture: culture ?? null }],
  };
  return { ...(await toContent(nodes, item, culture)), id: 0 };
}

/** What `EditedEntity` needs of the application. */
export interface EntitySources {
  readonly services: { readonly http: Http };
  readonly ids: ItemIds;
  readonly $rootScope: IRootScopeService;
}

/** What `editorState.current` holds: the open item as last saved, with the name that it has in the editor. */
export class EditedEntity {
  current: Content | null = null;
  culture: string | undefined;
  readonly #app: EntitySources;
  /** The editors of one document open together, and share one set of requests. */
  readonly #loading = new Map<string, Promise<Content>>();
  readonly #followed = new WeakSet<HTMLElement>();

  constructor(app: EntitySources) {
    this.#app = app;
  }

  /** Loads the item that an extension root is shown for, and keeps its name up to date. */
  async follow(root: HTMLElement): Promise<void> {
    const observed = requestContext(root, entityContext)?.value;
    // Umbraco answers a new root's requests for its contexts a moment later.
    if (observed && !observed.value) await new Promise((resolve) => setTimeout(resolve));
    const entity = observed?.value;
    this.current = entity ? await this.#load(entity) : null;
    this.culture = entity?.culture;
    this.#rename(observed?.value);
    if (this.#followed.has(root)) return;
    this.#followed.add(root);
    observed?.subscribe(() => this.#rename(observed.value));
  }

  #load(entity: Entity): Promise<Content> {
    const id = `${entity.key} ${entity.culture}`;
    if (!this.#loading.has(id)) {
      const content = this.#describe(entity)
        .then((item) => this.#app.ids.identifyOpen(entity.type, item))
        .finally(() => this.#loading.delete(id));
      this.#loading.set(id, content);
    }
    return this.#loading.get(id)!;
  }

  async #describe(entity: Entity): Promise<Content> {
    const { type, key, name, culture } = entity;
    const outline = {
      id: key,
      key,
      udi: toUdi(type, key),
      name,
      trashed: false,
      urls: noUrls(),
      variants: [{ name, active: true }],
    };
    if (type !== 'document' && type !== 'media') return outline;
    const nodes = new Nodes(this.#app.services.http, type);
    return ifAllowed(fetchContent(nodes, key, culture))
      .then(async (saved) => saved ?? (await describeNew(nodes, entity)) ?? outline)
      .catch(() => outline);
  }

  #rename(entity: Entity | undefined): void {
    const { current } = this;
    if (!entity?.name || current?.key !== entity.key) return;
    for (const named of [current, ...(current.variants?.filter(({ active }) => active) ?? [])])
      named.name = entity.name;
    this.#app.$rootScope.$evalAsync();
  }
}
