import type { SampleNode } from '../sample-site.js';
import { listContentApps } from './content-apps.js';
import type { ClassicContext, Endpoints } from './context.js';
import { CONTENT_TYPES, findNode, notFound, ROOT_ID, SAMPLE_DATE, toEntity, toPage } from './entities.js';
import { describeGroup } from './properties.js';
import { readSave, withToast } from './saving.js';
import { TREES_PATH } from './server-variables.js';

/** Media can be opened, renamed and picked, but not uploaded. */
export function mediaEndpoints(context: ClassicContext): Endpoints {
  const { site } = context;
  return {
    'media/GetById': ({ query }) => {
      const media = findNode(site.media, query.id);
      return media ? describeMedia(context, media) : notFound(query.id);
    },
    'media/PostSave': async ({ body }) => {
      const saved = readSave(site, site.media, body);
      if (saved instanceof Response) return saved;
      const { node: media, item } = saved;
      media.name = String(item.name || media.name);
      return withToast(await describeMedia(context, media), 'Media saved', media.name);
    },
    'media/GetChildren': async ({ query }) => {
      const children = Number(query.id) === ROOT_ID ? site.media : [];
      return toPage(await Promise.all(children.map((media) => describeMedia(context, media))));
    },
    'media/GetChildFolders': () => toPage([]),
    'mediatype/GetAll': () => [CONTENT_TYPES.media],
    'mediatype/GetAllowedChildren': () => [],
    // The sample images are drawings, which fit any size as they are.
    'imageurlgenerator/GetCropUrl': ({ query }) => query.mediaPath ?? null,
  };
}

async function describeMedia(context: ClassicContext, media: SampleNode): Promise<object> {
  const { site, sitePath, backofficePath } = context;
  const type = CONTENT_TYPES.media;
  const file = {
    id: 1,
    alias: 'umbracoFile',
    label: 'Image',
    editor: 'Umbraco.UploadField',
    view: 'readonlyvalue',
    value: media.url,
    config: {},
    validation: { mandatory: false },
  };
  return {
    ...toEntity(site, media),
    createDate: SAMPLE_DATE,
    updateDate: SAMPLE_DATE,
    contentType: type,
    contentTypeAlias: type.alias,
    contentTypeName: type.name,
    owner: { id: 1, name: site.user.name },
    mediaLink: sitePath + media.url,
    treeNodeUrl: `${backofficePath}/${TREES_PATH}/mediatree/GetTreeNode?id=${media.id}`,
    apps: await listContentApps(context, 'media'),
    properties: [file],
    tabs: [describeGroup(context, 'Image', [file])],
    notifications: [],
  };
}
