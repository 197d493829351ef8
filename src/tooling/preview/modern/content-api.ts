import { VALUE_TYPES } from '../../../services/values/value-types.js';
import { isRecord } from '../../read/json.js';
import type { BackofficeOptions } from '../backoffice.js';
import { type SampleContent, type SampleDocument, type SampleNode, variantsOf } from '../sample-site.js';
import { isCoreSchema } from './core-editors.js';
import { describeNode, nodeRoutes } from './node-api.js';
import { readTypes, type SiteTypes } from './properties.js';
import { done, paged, problem, type RouteCall, type Routes } from './routes.js';
import { convertValue, toSample, toStored } from './stored-values.js';
import { fromEditor, toEditor } from './value-editors.js';

/** Umbraco's pickers and the like give back what they were given, so the sample site has that. */
const keepsShape = (schema: string): boolean =>
  isCoreSchema(schema) && !VALUE_TYPES[schema] && schema !== 'Umbraco.Label';

/** Opens, saves and publishes the sample documents. They keep no drafts, so a save is all that publishing takes. */
export function documentRoutes(major: number, options: BackofficeOptions): Routes {
  const { site } = options;
  const find = (id: string): SampleDocument | undefined => site.documents.find(({ key }) => key === id);
  const refuseReader = (): Response | undefined =>
    site.user.readonly ? problem(403, 'This user may only read documents.') : undefined;
  const accept = ({ id }: RouteCall): Response | undefined => find(id) && (refuseReader() ?? done());

  async function open({ id }: RouteCall): Promise<object | undefined> {
    const document = find(id);
    if (!document) return undefined;
    const types = await readTypes(major, options);
    const values = variantsOf(site, document).flatMap(({ culture, content: { values } }) =>
      types.properties
        .filter(({ alias }) => toStored(values[alias]) !== null)
        .map((property) => ({
          alias: property.alias,
          // Umbraco 14 does not say which editor a value is for.
          ...(major > 14 && { editorAlias: property.dataType.editorAlias }),
          culture,
          segment: null,
          value: convertValue(types, property, values[property.alias], (sample, schema) =>
            keepsShape(schema) ? sample : toEditor(toStored(sample), schema, major),
          ),
        })),
    );
    return { ...describeNode(site, 'document', document), values };
  }

  async function save({ id, request }: RouteCall): Promise<Response | undefined> {
    const document = find(id);
    return (
      refuseReader() ??
      (document && update(variantsOf(site, document), request, await readTypes(major, options)))
    );
  }

  return {
    ...nodeRoutes(site, 'document'),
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

/** The Management API's routes for media. */
export function mediaRoutes({ site }: BackofficeOptions): Routes {
  const find = (id: string): SampleNode | undefined => site.media.find(({ key }) => key === id);
  return {
    ...nodeRoutes(site, 'media'),
    'GET /media/:id': ({ id }) => {
      const item = find(id);
      return item && describeNode(site, 'media', item);
    },
    'PUT /media/:id': ({ id, request }) => {
      const content = find(id);
      return content && update([{ culture: null, content }], request);
    },
    'PUT /media/:id/validate': ({ id }) => find(id) && done(),
  };
}

async function update(
  stored: readonly { culture: string | null; content: SampleNode | SampleContent }[],
  request: Request,
  types?: SiteTypes,
): Promise<Response> {
  const body: unknown = await request.json().catch(() => undefined);
  const { values, variants } = isRecord(body) ? body : {};
  const named = Array.isArray(variants)
    ? variants.filter(isRecord).filter(({ name }) => typeof name === 'string')
    : [];
  if (named.length === 0 || !Array.isArray(values) || !values.every(isRecord)) {
    return problem(400, 'A save needs a JSON body with "values" and a named entry in "variants".');
  }
  for (const { culture, content } of stored) {
    const isOwn = (entry: Record<string, unknown>): boolean => (entry.culture ?? null) === culture;
    content.name = String(named.find(isOwn)?.name ?? content.name);
    if (types && 'values' in content) content.values = toSamples(values.filter(isOwn), types);
  }
  return done();
}

function toSamples(posted: readonly Record<string, unknown>[], types: SiteTypes): Record<string, unknown> {
  const samples = types.properties.map((property): [string, unknown] => {
    const value = posted.find(({ alias }) => alias === property.alias)?.value;
    return [
      property.alias,
      convertValue(types, property, value, (part, schema) =>
        keepsShape(schema) ? (part ?? null) : toSample(fromEditor(part, schema), schema),
      ),
    ];
  });
  return Object.fromEntries(samples.filter(([, sample]) => sample !== null));
}
