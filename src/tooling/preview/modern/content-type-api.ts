import type { BackofficeOptions } from '../backoffice.js';
import { keyFor, readProperties, type DataType, type Property } from './properties.js';
import { paged, type RouteCall, type Routes } from './routes.js';

export const DOCUMENT_TYPE = {
  id: keyFor('document type'),
  alias: 'samplePage',
  name: 'Sample Page',
  icon: 'icon-document',
  collection: null,
};

export const MEDIA_TYPE = {
  id: keyFor('media type'),
  alias: 'Image',
  name: 'Image',
  icon: 'icon-picture',
  collection: null,
};

const GROUP = { id: keyFor('group'), parent: null, name: 'Content', type: 'Group', sortOrder: 0 };

/** The Media section lists its items through this data type, whose key the client has built in. */
const MEDIA_COLLECTION: DataType = {
  id: '3a0156c4-3b8c-4803-bdc1-6871faa83fff',
  name: 'List View - Media',
  editorAlias: 'Umbraco.ListView',
  editorUiAlias: 'Umb.PropertyEditorUi.Collection',
  values: [{ alias: 'pageSize', value: 100 }],
};

/** The one document type, the one media type, and the data types behind them. */
export function contentTypeRoutes(options: BackofficeOptions): Routes {
  const documentType = async (): Promise<object> => contentType(DOCUMENT_TYPE, await readProperties(options));
  const mediaType = contentType(MEDIA_TYPE, []);
  const dataTypes = async (ids: readonly string[]): Promise<object[]> =>
    [MEDIA_COLLECTION, ...(await readProperties(options)).map(({ dataType }) => dataType)]
      .filter(({ id }) => ids.includes(id))
      .map((dataType) => ({ ...dataType, isDeletable: false, canIgnoreStartNodes: false }));
  const queriedDataTypes = ({ query }: RouteCall): Promise<object[]> => dataTypes(query.getAll('id'));

  return {
    'GET /document-type/:id': documentType,
    'GET /document-type/batch': async () => paged([await documentType()]),
    'GET /document-type/allowed-at-root': () => paged(),
    'GET /document-type/:id/allowed-children': () => paged(),
    'GET /item/document-type': () => [{ ...DOCUMENT_TYPE, isElement: false }],
    'GET /media-type/:id': () => mediaType,
    'GET /media-type/batch': () => paged([mediaType]),
    'GET /media-type/allowed-at-root': () => paged(),
    'GET /media-type/:id/allowed-children': () => paged(),
    'GET /item/media-type': () => [MEDIA_TYPE],
    'GET /item/media-type/folders': () => paged(),
    'GET /data-type/:id': async ({ id }) => (await dataTypes([id]))[0],
    'GET /data-type/batch': async (call) => paged(await queriedDataTypes(call)),
    'GET /item/data-type': queriedDataTypes,
  };
}

function contentType(identity: object, properties: readonly Property[]): object {
  return {
    ...identity,
    description: null,
    allowedAsRoot: true,
    isElement: false,
    variesByCulture: false,
    variesBySegment: false,
    containers: properties.length > 0 ? [GROUP] : [],
    properties: properties.map(propertyType),
    compositions: [],
    allowedDocumentTypes: [],
    allowedMediaTypes: [],
    allowedTemplates: [],
    defaultTemplate: null,
    cleanup: { preventCleanup: false },
  };
}

function propertyType({ alias, label, mandatory = false, dataType }: Property, sortOrder: number): object {
  return {
    id: keyFor(`property ${alias}`),
    container: { id: GROUP.id },
    sortOrder,
    alias,
    name: label,
    description: null,
    dataType: { id: dataType.id },
    variesByCulture: false,
    variesBySegment: false,
    validation: { mandatory, mandatoryMessage: null, regEx: null, regExMessage: null },
    appearance: { labelOnTop: false },
  };
}
