import { isRecord } from '../../read/json.js';
import {
  elementTypesOf,
  type SampleDocument,
  type SampleElementType,
  type SampleProperty,
  type SampleVariant,
  variantsOf,
} from '../sample-site.js';
import { editorApp, listContentApps } from './content-apps.js';
import type { ClassicContext, Endpoints } from './context.js';
import { RICH_TEXT_CONFIGURATION } from './core-editors.js';
import { CONTENT_TYPES, findNode, notFound, SAMPLE_DATE, toEntity } from './entities.js';
import { convertValue, describeGroup, describeProperties, listProperties } from './properties.js';
import { badSave, readSave, withToast } from './saving.js';
import { TREES_PATH } from './server-variables.js';
import { listLanguages } from './session-api.js';
import { fromEditor } from './value-editor.js';

/** Umbraco's letters for permissions. */
const [BROWSE, UPDATE, PUBLISH] = ['F', 'A', 'U'];
const DATES = { createDate: SAMPLE_DATE, updateDate: SAMPLE_DATE };

const allowedActions = ({ site }: ClassicContext): string[] =>
  site.user.readonly ? [BROWSE] : [BROWSE, UPDATE, PUBLISH];

/** The endpoints of Umbraco 8-13 for documents. */
export function contentEndpoints(context: ClassicContext): Endpoints {
  const { site, sitePath } = context;
  return {
    'content/GetById': ({ query }) => {
      const document = findNode(site.documents, query.id);
      return document ? describeDocument(context, document) : notFound(query.id);
    },
    'content/GetNiceUrl': ({ query }) => {
      const document = findNode(site.documents, query.id);
      return document ? sitePath + document.url : notFound(query.id);
    },
    'content/GetEmptyByKey': ({ query }) => {
      const type = elementTypesOf(site).find(({ key }) => key === query.contentTypeKey);
      return type ? describeBlock(context, type) : notFound(query.contentTypeKey);
    },
    'content/GetEmptyByKeys': async ({ body }) => {
      const keys = isRecord(body) ? body.contentTypeKeys : undefined;
      const types = elementTypesOf(site).filter(({ key }) => !Array.isArray(keys) || keys.includes(key));
      return Object.fromEntries(
        await Promise.all(types.map(async (type) => [type.key, await describeBlock(context, type)])),
      );
    },
    'rte/GetConfiguration': () => RICH_TEXT_CONFIGURATION,
    'content/PostSave': ({ body }) => save(context, body),
  };
}

async function save(context: ClassicContext, body: unknown): Promise<object> {
  const saved = readSave(context.site, context.site.documents, body);
  if (saved instanceof Response) return saved;
  const { node: document, item } = saved;
  const posted = Array.isArray(item.variants) ? item.variants.filter(isRecord) : [];
  if (posted.length === 0) return badSave('A saved document must have a list of variants.');

  const { propertyEditors } = await context.declarations();
  const known = new Map<unknown, SampleProperty>(
    (await listProperties(context)).map((one) => [one.alias, one]),
  );
  for (const { culture, content } of variantsOf(context.site, document)) {
    // The editor posts every variant, and marks those that the user chose.
    const variant = posted.find((one) => !culture || (one.culture === culture && one.save));
    if (!variant) continue;
    const changes = (Array.isArray(variant.properties) ? variant.properties : [])
      .filter(isRecord)
      .filter(({ alias }) => known.has(alias))
      .map(({ alias, value }) => [
        alias,
        convertValue(fromEditor, { site: context.site, editors: propertyEditors }, known.get(alias)!, value),
      ]);
    content.name = String(variant.name || content.name);
    content.values = { ...content.values, ...Object.fromEntries(changes) };
  }

  const header = String(item.action).startsWith('publish') ? 'Content published' : 'Content saved';
  return withToast(await describeDocument(context, document), header, document.name);
}

async function describeDocument(context: ClassicContext, document: SampleDocument): Promise<object> {
  const { site, sitePath, backofficePath } = context;
  const type = CONTENT_TYPES.document;
  const properties = await listProperties(context);
  return {
    ...toEntity(site, document),
    ...DATES,
    contentTypeId: type.id,
    contentTypeAlias: type.alias,
    contentTypeName: type.name,
    documentType: type,
    owner: { id: 1, name: site.user.name },
    isContainer: false,
    isChildOfListView: false,
    isBlueprint: false,
    isElement: false,
    allowPreview: false,
    allowedActions: allowedActions(context),
    allowedTemplates: {},
    template: null,
    urls: [{ text: sitePath + document.url, isUrl: true, culture: site.cultures[0]?.code }],
    treeNodeUrl: `${backofficePath}/${TREES_PATH}/contenttree/GetTreeNode?id=${document.id}`,
    apps: await listContentApps(context, 'document'),
    notifications: [],
    variants: await Promise.all(
      variantsOf(site, document).map((variant) => describeVariant(context, properties, variant)),
    ),
  };
}

/** The empty block from which a block editor makes its own. */
async function describeBlock(context: ClassicContext, type: SampleElementType): Promise<object> {
  const { key, alias, name, icon, properties } = type;
  const empty = { culture: null, content: { name, values: {} } };
  return {
    icon,
    contentTypeKey: key,
    contentTypeAlias: alias,
    contentTypeName: name,
    documentType: { key, alias, name, icon },
    isElement: true,
    allowedActions: allowedActions(context),
    apps: [editorApp('content')],
    variants: [await describeVariant(context, properties, empty)],
  };
}

async function describeVariant(
  context: ClassicContext,
  properties: readonly SampleProperty[],
  variant: SampleVariant,
): Promise<object> {
  const language = listLanguages(context).find(({ culture }) => culture === variant.culture) ?? null;
  return {
    ...DATES,
    name: variant.content.name,
    displayName: language?.name,
    language,
    segment: null,
    state: 'Published',
    publishDate: SAMPLE_DATE,
    allowedActions: allowedActions(context),
    notifications: [],
    tabs: [describeGroup(context, 'Content', await describeProperties(context, properties, variant))],
  };
}
