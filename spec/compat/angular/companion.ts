import { legacyPlugin } from './legacy-view.js';

export const COMPANION = '/umbraco/backoffice/lit-bridge/Spec/';
export const keyOf = (id) => `5a3b1e00-0000-4000-8000-${String(id).padStart(12, '0')}`;
export const FORBIDDEN = 1900;

/** A plugin with a companion, on a site where each document's id is the end of its key. `paths` can be changed. */
export async function pluginWithCompanion({ routes = {}, plugin = {}, variables = {}, ...options } = {}) {
  const paths = { 1001: '-1,1001', 1002: '-1,1001,1002', 1003: '-1,1001,1003' };
  const idOf = (key) => Number(key.slice(-12));
  const parentOf = (id) => Number(paths[id].split(',').at(-2));
  const itemOf = (id) => ({
    id: keyOf(id),
    parent: parentOf(id) > 0 ? { id: keyOf(parentOf(id)) } : null,
    documentType: { id: 'type' },
    variants: [{ name: `Page ${id}`, culture: null }],
  });
  const lookUps = [];
  const all = {
    [`${COMPANION}variables`]: () => ({ variables, userId: 7 }),
    async [`${COMPANION}ids`](request) {
      const { keys, ids } = await request.json();
      lookUps.push([...keys, ...ids]);
      const found = [...keys.map(idOf), ...ids].filter((id) => paths[id]);
      return {
        nodes: found.map((id) => ({
          key: keyOf(id),
          id,
          entityType: 'document',
          parentId: parentOf(id),
          path: paths[id],
        })),
        forbidden: ids.filter((id) => id === FORBIDDEN),
      };
    },
    'item/document': ({ url }) =>
      new URL(url).searchParams
        .getAll('id')
        .map(idOf)
        .filter((id) => paths[id])
        .map(itemOf),
    'tree/document/children': () => ({ total: 2, items: [1002, 1003].map(itemOf) }),
    [`document/${keyOf(1002)}`]: () => itemOf(1002),
    ...routes,
  };
  const app = await legacyPlugin({
    ...options,
    plugin: { findCompanions: () => [COMPANION], ...plugin },
    server: (path, request) => all[path.split('/v1/').at(-1)]?.(request),
  });
  return Object.assign(app, { paths, lookUps });
}
