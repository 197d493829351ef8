// The sample site, as templates/server/Models.cs takes it and gives it back.
import { DOCUMENT_TYPE } from '../modern/content-type-api.js';
import type { Property, SiteTypes } from '../modern/properties.js';
import { convertValue, toStored } from '../modern/stored-values.js';
import { type SampleSite, variantsOf } from '../sample-site.js';
import { fromDatabase, toDatabase } from './database-values.js';

/** The documents and media, with values as the database has them. */
export interface ContentModel {
  readonly documents: readonly {
    readonly key: string;
    readonly contentType: string;
    readonly variants: readonly {
      readonly culture: string | null;
      readonly name: string;
      readonly values: Readonly<Record<string, string>>;
    }[];
  }[];
  readonly media: readonly { readonly key: string; readonly name: string; readonly url: string }[];
}

/** The languages, the data types, the element types and the document type. */
export function toTypesModel(site: SampleSite, { properties, elementTypes, dataTypes }: SiteTypes): object {
  const toModel = ({ alias, label, mandatory = false, dataType }: Property): object => ({
    alias,
    label,
    mandatory,
    dataType: dataType.id,
  });
  const { id: key, alias, name, icon } = DOCUMENT_TYPE;
  return {
    languages: site.cultures,
    dataTypes: dataTypes.map(({ id: key, values, ...editor }) => ({
      ...editor,
      key,
      configuration: JSON.stringify(Object.fromEntries(values.map(({ alias, value }) => [alias, value]))),
    })),
    contentTypes: [
      ...elementTypes.map((type) => ({ ...type, isElement: true, properties: type.properties.map(toModel) })),
      { key, alias, name, icon, variesByCulture: site.variesByCulture, properties: properties.map(toModel) },
    ],
  };
}

/** What to store for the sample documents and media. */
export function toContentModel(site: SampleSite, types: SiteTypes): ContentModel {
  const toValues = (samples: Record<string, unknown>): Record<string, string> =>
    Object.fromEntries(
      types.properties.flatMap((property) => {
        const stored = toStored(convertValue(types, property, samples[property.alias], toDatabase));
        return stored === null ? [] : [[property.alias, stored]];
      }),
    );
  return {
    documents: site.documents.map((document) => ({
      key: document.key,
      contentType: DOCUMENT_TYPE.alias,
      variants: variantsOf(site, document).map(({ culture, content: { name, values } }) => ({
        culture,
        name,
        values: toValues(values),
      })),
    })),
    media: site.media.map(({ key, name, url }) => ({ key, name, url })),
  };
}

/** Brings the sample site up to what the database holds. */
export function takeContentModel(site: SampleSite, types: SiteTypes, model: ContentModel): void {
  for (const document of site.documents) {
    const stored = model.documents.find(({ key }) => key === document.key);
    for (const { culture, content } of variantsOf(site, document)) {
      const variant = stored?.variants.find(
        (candidate) => candidate.culture?.toLowerCase() === culture?.toLowerCase(),
      );
      if (!variant) continue;
      content.name = variant.name;
      content.values = Object.fromEntries(
        types.properties
          .filter(({ alias }) => Object.hasOwn(variant.values, alias))
          .map((property) => [
            property.alias,
            convertValue(types, property, variant.values[property.alias], fromDatabase),
          ]),
      );
    }
  }
  for (const item of site.media)
    item.name = model.media.find(({ key }) => key === item.key)?.name ?? item.name;
}
