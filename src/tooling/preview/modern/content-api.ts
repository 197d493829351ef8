import { isRecord } from '../../read/json.js';
import type { BackofficeOptions } from '../backoffice.js';
import type { SampleDocument, SampleNode } from '../sample-site.js';
import { describeNode, nodeRoutes, urlsOf } from './node-api.js';
import { readProperties } from './properties.js';
import { done, paged, problem, type RouteCall, type Routes } from './routes.js';

/** Opens, saves and publishes the sample documents. They keep no drafts, so a save is all that publishing takes. */
export function documentRoutes(options: BackofficeOptions): Routes {
  const { site } = options;
  const find = (id: string): SampleDocument | undefined => site.documents.find(({ key }) => key === id);
  const refuseReader = (): Response | undefined =>
    site.user.readonly ? problem(403, 'This user may only read documents.') : undefined;
  const accept = ({ id }: RouteCall): Response | undefined => find(id) && (refuseReader() ?? done());

  async function open({ id }: RouteCall): Promise<object | undefined> {
    const document = find(id);
    if (!document) return undefined;
    const values = (await readProperties(options))
      .filter(({ alias }) => Object.hasOwn(document.values, alias))
      .map(({ alias, dataType: { editorAlias } }) => ({
        alias,
        editorAlias,
        culture: null,
        segment: null,
        value: document.values[alias],
      }));
    return { ...describeNode('document', document), values };
  }

  const save = async ({ id, request }: RouteCall): Promise<Response | undefined> =>
    refuseReader() ?? update(find(id), request);

  return {
    ...nodeRoutes('document', () => site.documents),
    'GET /document/:id': open,
    'GET /document/:id/published': open,
    'GET /document/:id/available-segment-options': () => paged(),
    'GET /redirect-management/:id': () => paged(),
    'PUT /document/:id': save,
    'PUT /document/:id/update-and-publish': save,
    'PUT /document/:id/validate': accept,
    'PUT /document/:id/publish': accept,
  };
}

export function mediaRoutes({ site }: BackofficeOptions): Routes {
  const find = (id: string): SampleNode | undefined => site.media.find(({ key }) => key === id);
  return {
    ...nodeRoutes('media', () => site.media),
    'GET /media/:id': ({ id }) => {
      const item = find(id);
      return item && describeNode('media', item);
    },
    'PUT /media/:id': ({ id, request }) => update(find(id), request),
    'PUT /media/:id/validate': ({ id }) => find(id) && done(),
    'GET /imaging/resize/urls': ({ query }) =>
      site.media.filter(({ key }) => query.getAll('id').includes(key)).map(urlsOf),
  };
}

async function update(
  node: SampleNode | SampleDocument | undefined,
  request: Request,
): Promise<Response | undefined> {
  if (!node) return undefined;
  const body: unknown = await request.json().catch(() => undefined);
  const { values, variants } = isRecord(body) ? body : {};
  const name: unknown = Array.isArray(variants) && variants.find(isRecord)?.name;
  if (typeof name !== 'string' || !Array.isArray(values) || !values.every(isRecord)) {
    return problem(400, 'A save needs a JSON body with "values" and a named entry in "variants".');
  }
  node.name = name;
  if ('values' in node) node.values = Object.fromEntries(values.map(({ alias, value }) => [alias, value]));
  return done();
}
