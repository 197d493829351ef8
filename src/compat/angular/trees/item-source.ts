import type { App } from '../app.js';
import { fetchEntities, type LegacyEntity, toEntities } from '../services/entities.js';
import { type ApiItem, Nodes } from '../services/nodes.js';
import { termOf } from './texts.js';
import type { TreeSource } from './tree.js';
import { type NodeAnswer, ROOT_ID } from './tree-node.js';

/**
 * The content or the media tree, from the Management API, with the nodes of Umbraco 13's `ContentTreeController.cs`.
 *
 * @param extra - A query, of which `startNodeId` and `culture` count. A user's own start nodes always apply.
 */
export function itemSource(app: App, alias: 'content' | 'media', extra: string): TreeSource {
  const kind = alias === 'content' ? 'document' : 'media';
  const query = new Map([...new URLSearchParams(extra)].map(([name, value]) => [name.toLowerCase(), value]));
  const startId = query.get('startnodeid') || ROOT_ID;
  const culture = (): string | undefined =>
    query.get('culture') || app.edited.culture || app.services.culture.value;
  const name = termOf(app.services.localization, `sections_${alias}`) ?? alias;
  const plainRoot = { id: ROOT_ID, name, icon: 'icon-folder', hasChildren: true, path: ROOT_ID };

  function toNode(entity: LegacyEntity, item?: ApiItem & { noAccess?: boolean }): NodeAnswer {
    const { id, parentId, metaData } = entity;
    return Object.assign(
      { ...entity },
      {
        id: String(id),
        parentId: String(parentId),
        nodeType: alias,
        cssClasses: metaData['IsPublished'] === false ? ['not-published'] : [],
        metaData: {
          ...metaData,
          contentType: metaData['ContentTypeAlias'],
          ...(item?.noAccess && { noAccess: true }),
        },
      },
    );
  }

  return {
    alias,
    section: alias,
    plainRoot,
    async fetchRoot() {
      if (startId === ROOT_ID) return plainRoot;
      const key = await app.ids.keyOf(kind, startId);
      const [start] = await app.ids.identify(await fetchEntities(app.services.http, kind, [key], culture()));
      if (!start) throw new Error(`The tree's startNodeId, ${startId}, is no ${kind}. Check its settings.`);
      return { ...toNode(start), hasChildren: true };
    },
    async fetchChildren({ key }) {
      const nodes = new Nodes(app.services.http, kind);
      const { items } = await nodes.children(key);
      const entities = await app.ids.identify(await toEntities(nodes, items, culture()));
      return entities.map((entity, index) => toNode(entity, items[index]));
    },
  };
}
