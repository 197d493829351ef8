import { isRecord } from '../../read/json.js';
import type { SampleDocument } from '../sample-site.js';
import { listContentApps } from './content-apps.js';
import type { ClassicContext, Endpoints } from './context.js';
import { CONTENT_TYPES, findNode, notFound, SAMPLE_DATE, toEntity } from './entities.js';
import { describeGroup, describeProperties, listProperties } from './properties.js';
import { badSave, readSave, withToast } from './saving.js';
import { TREES_PATH } from './server-variables.js';

/** Umbraco's letters for permissions. */
const [BROWSE, UPDATE, PUBLISH] = ['F', 'A', 'U'];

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
    'content/PostSave': ({ body }) => save(context, body),
  };
}

async function save(context: ClassicContext, body: unknown): Promise<object> {
  const saved = readSave(context.site, context.site.documents, body);
  if (saved instanceof Response) return saved;
  const { node: document, item } = saved;
  const variant: unknown = Array.isArray(item.variants) ? item.variants[0] : undefined;
  if (!isRecord(variant)) return badSave('A saved document must have a list of variants.');

  const known = new Set<unknown>((await listProperties(context)).map(({ alias }) => alias));
  const changes = (Array.isArray(variant.properties) ? variant.properties : [])
    .filter(isRecord)
    .filter(({ alias }) => known.has(alias))
    .map(({ alias, value }) => [alias, value]);
  document.name = String(variant.name || document.name);
  document.values = { ...document.values, ...Object.fromEntries(changes) };

  const header = String(item.action).startsWith('publish') ? 'Content published' : 'Content saved';
  return withToast(await describeDocument(context, document), header, document.name);
}

async function describeDocument(context: ClassicContext, document: SampleDocument): Promise<object> {
  const { site, sitePath, backofficePath } = context;
  const type = CONTENT_TYPES.document;
  const dates = { createDate: SAMPLE_DATE, updateDate: SAMPLE_DATE };
  const properties = await describeProperties(context, document);
  return {
    ...toEntity(site, document),
    ...dates,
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
    allowedActions: site.user.readonly ? [BROWSE] : [BROWSE, UPDATE, PUBLISH],
    allowedTemplates: {},
    template: null,
    urls: [{ text: sitePath + document.url, isUrl: true, culture: site.cultures[0]?.code }],
    treeNodeUrl: `${backofficePath}/${TREES_PATH}/contenttree/GetTreeNode?id=${document.id}`,
    apps: await listContentApps(context, 'document'),
    notifications: [],
    variants: [
      {
        ...dates,
        name: document.name,
        language: null,
        segment: null,
        state: 'Published',
        publishDate: SAMPLE_DATE,
        allowedActions: site.user.readonly ? [BROWSE] : [BROWSE, UPDATE, PUBLISH],
        notifications: [],
        tabs: [describeGroup(context, 'Content', properties)],
      },
    ],
  };
}
