import type { BackofficeOptions } from '../backoffice.js';
import { keyFor } from '../key-for.js';
import { readTypes, type DataType, type Property } from './properties.js';
import { paged, type RouteCall, type Routes } from './routes.js';

/** The type of every sample document. */
export const DOCUMENT_TYPE = {
  id: keyFor('document type'),
  alias: 'samplePage',
  name: 'Sample Page',
  icon: 'icon-document',
  collection: null,
};

/** The type of every sample media item. */
export const MEDIA_TYPE = {
  id: keyFor('media type'),
  alias: 'Image',
  name: 'Image',
  icon: 'icon-picture',
  collection: null,
};

/** The Media section lists its items through this data type, whose key the client has built in. */
const MEDIA_COLLECTION: DataType = {
  id: '3a0156c4-3b8c-4803-bdc1-6871faa83fff',
  name: 'List View - Media',
  editorAlias: 'Umbraco.ListView',
  editorUiAlias: 'Umb.PropertyEditorUi.Collection',
  values: [{ alias: 'pageSize', value: 100 }],
};

/** The one document type and media type, the element types, and the data types behind them. */
export function contentTypeRoutes(major: number, options: BackofficeOptions): Routes {
  async function documentTypes(ids: readonly string[]): Promise<object[]> {
    const { properties, elementTypes } = await readTypes(major, options);
    return ids.flatMap((id) => {
      if (id === DOCUMENT_TYPE.id)
        return contentType(DOCUMENT_TYPE, properties, options.site.variesByCulture);
      const type = elementTypes.find(({ key }) => key === id);
      if (!type) return [];
      const { alias, name, icon } = type;
      const identity = { id, alias, name, icon, isElement: true, collection: null };
      return contentType(identity, type.properties);
    });
  }
  const queriedDocumentTypes = ({ query }: RouteCall): Promise<object[]> => documentTypes(query.getAll('id'));
  const mediaType = contentType(MEDIA_TYPE, []);
  const dataTypes = async (ids: readonly string[]): Promise<object[]> =>
    [MEDIA_COLLECTION, ...(await readTypes(major, options)).dataTypes]
      .filter(({ id }) => ids.includes(id))
      .map((dataType) => ({
        ...withoutCodeEditor(dataType),
        isDeletable: false,
        canIgnoreStartNodes: false,
      }));
  const queriedDataTypes = ({ query }: RouteCall): Promise<object[]> => dataTypes(query.getAll('id'));

  return {
    'GET /document-type/:id': async ({ id }) => (await documentTypes([id]))[0],
    'GET /document-type/batch': async (call) => paged(await queriedDocumentTypes(call)),
    'GET /document-type/allowed-at-root': () => paged(),
    'GET /document-type/:id/allowed-children': () => paged(),
    'GET /item/document-type': queriedDocumentTypes,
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

/** The bundled client has no code editor, on which the one for Markdown is built. */
const withoutCodeEditor = (dataType: DataType): DataType =>
  dataType.editorUiAlias === 'Umb.PropertyEditorUi.MarkdownEditor'
    ? { ...dataType, editorUiAlias: 'Umb.PropertyEditorUi.TextArea' }
    : dataType;

function contentType(
  identity: { id: string },
  properties: readonly Property[],
  variesByCulture = false,
): object {
  const group = {
    id: keyFor(`group ${identity.id}`),
    parent: null,
    name: 'Content',
    type: 'Group',
    sortOrder: 0,
  };
  return {
    description: null,
    allowedAsRoot: true,
    isElement: false,
    variesByCulture,
    variesBySegment: false,
    containers: properties.length > 0 ? [group] : [],
    properties: properties.map((property, sortOrder) => ({
      ...propertyType(property),
      id: keyFor(`property ${identity.id} ${property.alias}`),
      container: { id: group.id },
      sortOrder,
      variesByCulture,
    })),
    compositions: [],
    allowedDocumentTypes: [],
    allowedMediaTypes: [],
    allowedTemplates: [],
    defaultTemplate: null,
    cleanup: { preventCleanup: false },
    ...identity,
  };
}

function propertyType({ alias, label, mandatory = false, dataType }: Property): object {
  return {
    alias,
    name: label,
    description: null,
    dataType: { id: dataType.id },
    variesBySegment: false,
    validation: { mandatory, mandatoryMessage: null, regEx: null, regExMessage: null },
    appearance: { labelOnTop: false },
  };
}
