import { isRecord } from '../../read/json.js';
import type { SampleDocument } from '../sample-site.js';
import { listContentApps } from './content-apps.js';
import type { ClassicContext, Endpoints } from './context.js';
import { CONTENT_TYPES, findNode, notFound, SAMPLE_DATE, toEntity } from './entities.js';
import { describeProperties, listProperties } from './properties.js';
import { TREES_PATH } from './server-variables.js';

/** Umbraco's letters for permissions. */
const [BROWSE, UPDATE, PUBLISH] = ['F', 'A', 'U'];

/** The part of a save that the preview reads. */
interface SavedDocument {
  readonly id: unknown;
  readonly action?: string;
  readonly variants: readonly { name?: string; properties?: readonly { alias: string; value: unknown }[] }[];
}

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
  const { site } = context;
  if (site.user.readonly) {
    return Response.json({ message: 'The sample user may not change documents.' }, { status: 403 });
  }
  const saved = readSavedDocument(body);
  if (!saved) {
    const message = 'A save must be a form whose "contentItem" field holds JSON with an id and variants.';
    return Response.json({ message }, { status: 400 });
  }
  const document = findNode(site.documents, saved.id);
  if (!document) return notFound(saved.id);

  const { name, properties = [] } = saved.variants[0] ?? {};
  const known = new Set((await listProperties(context)).map(({ alias }) => alias));
  const changes = properties
    .filter(({ alias }) => known.has(alias))
    .map(({ alias, value }) => [alias, value]);
  document.name = name || document.name;
  document.values = { ...document.values, ...Object.fromEntries(changes) };

  const header = saved.action?.startsWith('publish') ? 'Content published' : 'Content saved';
  const success = 3;
  return {
    ...(await describeDocument(context, document)),
    notifications: [{ header, message: document.name, type: success }],
  };
}

function readSavedDocument(body: unknown): SavedDocument | undefined {
  try {
    const item: unknown = body instanceof FormData ? JSON.parse(String(body.get('contentItem'))) : body;
    return isRecord(item) && Array.isArray(item.variants) ? (item as unknown as SavedDocument) : undefined;
  } catch {
    return undefined;
  }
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
        tabs: [
          { id: 1, key: document.key, alias: 'content', label: 'Content', type: 0, open: true, properties },
        ],
      },
    ],
  };
}
