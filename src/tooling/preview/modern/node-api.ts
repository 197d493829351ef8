import { type SampleNode, type SampleSite, variantsOf } from '../sample-site.js';
import { DOCUMENT_TYPE, MEDIA_TYPE } from './content-type-api.js';
import { paged, type RouteCall, type Routes } from './routes.js';

export type NodeKind = 'document' | 'media';

const DATE = '2025-01-01T12:00:00Z';

function namesOf(site: SampleSite, node: SampleNode): { culture: string | null; name: string }[] {
  const document = site.documents.find((candidate) => candidate === node);
  return document
    ? variantsOf(site, document).map(({ culture, content: { name } }) => ({ culture, name }))
    : [{ culture: null, name: node.name }];
}

/** A node with the fields of its tree, item and detail models together, as every major ignores those it does not know. */
export function describeNode(site: SampleSite, kind: NodeKind, node: SampleNode): object {
  const { key, url } = node;
  const dates = { createDate: DATE, updateDate: DATE, publishDate: DATE };
  return {
    id: key,
    ...(kind === 'document' ? { documentType: DOCUMENT_TYPE, template: null } : { mediaType: MEDIA_TYPE }),
    variants: namesOf(site, node).map((named) => ({
      id: key,
      ...named,
      segment: null,
      state: 'Published',
      flags: [],
      ...dates,
    })),
    values: [],
    urls: [{ culture: null, url }],
    parent: null,
    ancestors: [],
    hasChildren: false,
    isTrashed: false,
    isProtected: false,
    noAccess: false,
    flags: [],
    sortOrder: 0,
    createDate: DATE,
  };
}

/** What documents and media have in common: a flat tree, items, search, addresses and an empty history. */
export function nodeRoutes(site: SampleSite, kind: NodeKind): Routes {
  const nodes = (): readonly SampleNode[] => (kind === 'document' ? site.documents : site.media);
  const describe = (found: readonly SampleNode[]): object[] =>
    found.map((node) => describeNode(site, kind, node));
  const withKeys = (keys: readonly (string | null)[]): SampleNode[] =>
    keys.flatMap((key) => nodes().filter((node) => node.key === key));
  const named = (text: string | null): SampleNode[] =>
    nodes().filter(({ name }) => name.toLowerCase().includes(text?.toLowerCase() ?? ''));
  const queried = ({ query }: RouteCall): SampleNode[] => withKeys(query.getAll('id'));

  return {
    [`GET /tree/${kind}/root`]: () => paged(describe(nodes())),
    [`GET /tree/${kind}/children`]: () => paged(),
    [`GET /tree/${kind}/ancestors`]: ({ query }) => describe(withKeys([query.get('descendantId')])),
    [`GET /tree/${kind}/siblings`]: () => ({ totalBefore: 0, totalAfter: 0, items: describe(nodes()) }),
    [`GET /collection/${kind}`]: ({ query }) =>
      paged(query.get('id') ? [] : describe(named(query.get('filter')))),
    [`GET /recycle-bin/${kind}/root`]: () => paged(),
    [`GET /item/${kind}`]: (call) => describe(queried(call)),
    [`GET /item/${kind}/search`]: ({ query }) => paged(describe(named(query.get('query')))),
    [`GET /item/${kind}/ancestors`]: (call) => queried(call).map(({ key }) => ({ id: key, ancestors: [] })),
    [`GET /${kind}/urls`]: (call) => queried(call).map(urlsOf),
    [`GET /${kind}/configuration`]: () => ({
      disableDeleteWhenReferenced: false,
      disableUnpublishWhenReferenced: false,
      allowEditInvariantFromNonDefault: true,
      reservedFieldNames: [],
    }),
    [`GET /${kind}/:id/audit-log`]: () => paged(),
    [`GET /${kind}/:id/referenced-by`]: () => paged(),
    [`GET /${kind}/:id/referenced-descendants`]: () => paged(),
  };
}

export function urlsOf({ key, url }: SampleNode): object {
  return {
    id: key,
    urlInfos: [{ culture: null, url, message: null, provider: 'sample', isExternal: false }],
  };
}
