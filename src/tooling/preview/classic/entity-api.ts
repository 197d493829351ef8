import { isRecord } from '../../read/json.js';
import type { SampleHandler, SampleRequest } from '../sample-api.js';
import type { SampleNode } from '../sample-site.js';
import type { ClassicContext, Endpoints } from './context.js';
import { findNode, nodesOf, notFound, ROOT_ID, toEntity, toPage, type EntityBasic } from './entities.js';

/** The look-ups behind `entityResource` and the pickers. Every sample node is at the root. */
export function entityEndpoints({ site, sitePath }: ClassicContext): Endpoints {
  const urlOf = ({ url }: SampleNode): string => sitePath + url;
  const candidates = ({ query }: SampleRequest): readonly SampleNode[] =>
    query.type ? nodesOf(site, query.type) : [...site.documents, ...site.media];

  const one =
    (describe: (node: SampleNode) => unknown): SampleHandler =>
    (request) => {
      const id = request.query.id ?? request.query.udi;
      const node = findNode(candidates(request), id);
      return node ? describe(node) : notFound(id);
    };

  const listed = (request: SampleRequest): [id: unknown, node: SampleNode][] => {
    const ids = isRecord(request.body)
      ? (request.body.ids ?? request.body.udis)
      : request.query.ids?.split(',');
    return (Array.isArray(ids) ? ids : []).flatMap((id): [unknown, SampleNode][] => {
      const node = findNode(candidates(request), id);
      return node ? [[id, node]] : [];
    });
  };
  const urls: SampleHandler = (request) =>
    Object.fromEntries(listed(request).map(([id, node]) => [id, urlOf(node)]));

  const named = (request: SampleRequest, text = ''): EntityBasic[] =>
    candidates(request)
      .filter(({ name }) => name.toLowerCase().includes(text.toLowerCase()))
      .map((node) => toEntity(site, node));
  const children = (request: SampleRequest): EntityBasic[] =>
    Number(request.query.id) === ROOT_ID ? named(request, request.query.filter) : [];

  return {
    'entity/GetById': one((node) => toEntity(site, node)),
    'entity/GetByIds': (request) => listed(request).map(([, node]) => toEntity(site, node)),
    'entity/GetUrl': one(urlOf),
    'entity/GetUrlsByIds': urls,
    'entity/GetUrlsByUdis': urls,
    'entity/GetUrlAndAnchors': one((node) => ({ url: urlOf(node), anchorValues: [] })),
    'entity/GetAnchors': () => [],
    'entity/GetPath': one(({ id }) => [ROOT_ID, id]),
    // Umbraco counts a node among its own ancestors.
    'entity/GetAncestors': (request) => {
      const node = findNode(candidates(request), request.query.id);
      return node ? [toEntity(site, node)] : [];
    },
    'entity/GetChildren': children,
    'entity/GetPagedChildren': (request) => toPage(children(request)),
    'entity/GetPagedDescendants': (request) => toPage(children(request)),
    'entity/GetAll': (request) => named(request),
    'entity/Search': (request) => named(request, request.query.query),
    'entity/SearchAll': () => ({}),
  };
}
