import { isPhoto, sizeOf } from '../sample-image.js';
import { type SampleNode, type SampleSite, variantsOf } from '../sample-site.js';
import { DOCUMENT_TYPE, MEDIA_TYPE } from './content-type-api.js';
import { paged, problem, type RouteCall, type Routes } from './routes.js';

/** The kinds of item that the sample site has, as the Management API's paths name them. */
export type NodeKind = 'document' | 'media';

type Model = 'item' | 'tree' | 'detail' | 'collection';

/** IIS refuses a longer query. */
const MAX_QUERY_LENGTH = 2048;

const DATE = '2025-01-01T12:00:00Z';

function namesOf(site: SampleSite, node: SampleNode): { culture: string | null; name: string }[] {
  const document = site.documents.find((candidate) => candidate === node);
  return document
    ? variantsOf(site, document).map(({ culture, content: { name } }) => ({ culture, name }))
    : [{ culture: null, name: node.name }];
}

/** The values that Umbraco gives an uploaded image. */
function imageValuesOf(media: SampleNode): object[] {
  const { width, height } = sizeOf(media);
  const values = {
    umbracoFile: { src: media.url, crops: [], focalPoint: null },
    umbracoWidth: width,
    umbracoHeight: height,
    umbracoBytes: width * height,
    umbracoExtension: media.url.split('.').pop(),
  };
  return Object.entries(values).map(([alias, value]) => ({
    alias,
    value,
    editorAlias: alias === 'umbracoFile' ? 'Umbraco.ImageCropper' : 'Umbraco.Label',
    culture: null,
    segment: null,
  }));
}

/** The API's models for one node. Each has only the fields that the server gives it, in one major or another. */
function modelsOf(site: SampleSite, kind: NodeKind, node: SampleNode): Record<Model, object> {
  const { key, url } = node;
  const isDocument = kind === 'document';
  const { id, icon, collection, alias } = isDocument ? DOCUMENT_TYPE : MEDIA_TYPE;
  const common = { id: key, [`${kind}Type`]: { id, icon, collection }, isTrashed: false, flags: [] };
  const names = namesOf(site, node).map((named) => ({
    ...named,
    ...(isDocument && { id: key, state: 'Published', flags: [] }),
  }));
  const dates = { createDate: DATE, updateDate: DATE, ...(isDocument && { publishDate: DATE }) };
  const content = {
    ...common,
    variants: names.map((named) => ({ ...named, segment: null, ...dates })),
    values: isDocument ? [] : imageValuesOf(node),
  };
  const item = {
    ...common,
    variants: names,
    parent: null,
    hasChildren: false,
    ...(isDocument && { isProtected: false }),
  };
  return {
    item,
    tree: { ...item, noAccess: false, createDate: DATE, ...(isDocument && { ancestors: [] }) },
    // Only 14 to 16 read `urls`.
    detail: { ...content, urls: [{ culture: null, url }], ...(isDocument && { template: null }) },
    collection: { ...content, [`${kind}Type`]: { id, icon, alias }, sortOrder: 0, hasChildren: false },
  };
}

/** A node's detail model, which says nothing of its place in the tree. */
export const describeNode = (site: SampleSite, kind: NodeKind, node: SampleNode): object =>
  modelsOf(site, kind, node).detail;

/** What documents and media have in common: a flat tree, items, search, addresses and an empty history. */
export function nodeRoutes(site: SampleSite, kind: NodeKind): Routes {
  const nodes = (): readonly SampleNode[] => (kind === 'document' ? site.documents : site.media);
  const describe = (model: Model, found: readonly SampleNode[]): object[] =>
    found.map((node) => modelsOf(site, kind, node)[model]);
  const withKeys = (keys: readonly (string | null)[]): SampleNode[] =>
    keys.flatMap((key) => nodes().filter((node) => node.key === key));
  const named = (text: string | null): SampleNode[] =>
    nodes().filter(({ name }) => name.toLowerCase().includes(text?.toLowerCase() ?? ''));
  /** Answers for each node that a query lists, once. */
  const forEachId =
    (answer: (node: SampleNode, call: RouteCall) => object) =>
    (call: RouteCall): unknown =>
      String(call.query).length > MAX_QUERY_LENGTH
        ? problem(404, 'The query is too long.')
        : withKeys([...new Set(call.query.getAll('id'))]).map((node) => answer(node, call));
  const urls = forEachId(({ key, url }, { request }) => ({
    id: key,
    urlInfos: [
      kind === 'media'
        ? { culture: null, url: new URL(url, request.url).href }
        : { culture: null, url, message: null, provider: 'sample', isExternal: false },
    ],
  }));
  const resizedUrls = forEachId((node, { request, query }) => {
    const url = new URL(node.url, request.url);
    // The server does not resize SVG files.
    if (isPhoto(node)) url.search = `width=${query.get('width') ?? 200}&height=${query.get('height') ?? 200}`;
    return { id: node.key, urlInfos: [{ culture: null, url: url.href }] };
  });

  return {
    [`GET /tree/${kind}/root`]: ({ query }) => {
      const skip = Number(query.get('skip'));
      const items = describe('tree', nodes().slice(skip, skip + Number(query.get('take') ?? 100)));
      return { total: nodes().length, items };
    },
    [`GET /tree/${kind}/children`]: () => paged(),
    [`GET /tree/${kind}/ancestors`]: ({ query }) => describe('tree', withKeys([query.get('descendantId')])),
    [`GET /tree/${kind}/siblings`]: () => ({
      totalBefore: 0,
      totalAfter: 0,
      items: describe('tree', nodes()),
    }),
    [`GET /collection/${kind}`]: ({ query }) =>
      paged(query.get('id') ? [] : describe('collection', named(query.get('filter')))),
    [`GET /recycle-bin/${kind}/root`]: () => paged(),
    [`GET /item/${kind}`]: forEachId((node) => modelsOf(site, kind, node).item),
    [`GET /item/${kind}/search`]: ({ query }) => paged(describe('item', named(query.get('query')))),
    [`GET /item/${kind}/ancestors`]: forEachId(({ key }) => ({ id: key, ancestors: [] })),
    [`GET /${kind}/urls`]: urls,
    ...(kind === 'media' && { 'GET /imaging/resize/urls': resizedUrls }),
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
