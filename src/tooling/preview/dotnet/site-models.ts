// The sample site, as templates/server/Models.cs takes it and gives it back.
import { DOCUMENT_TYPE } from '../modern/content-type-api.js';
import type { Property } from '../modern/properties.js';
import { convertValue, toSample, toStored } from '../modern/stored-values.js';
import { BLOCK_TYPE, type SampleSite, variantsOf } from '../sample-site.js';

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

/** The languages, the document type and the element type, with their data types. */
export function toTypesModel(site: SampleSite, properties: readonly Property[]): object {
  const toModel = ({ alias, label, mandatory = false, dataType }: Property): object => {
    const { id: key, values, ...editor } = dataType;
    const configuration = JSON.stringify(
      Object.fromEntries(values.map(({ alias, value }) => [alias, value])),
    );
    return { alias, label, mandatory, dataType: { ...editor, key, configuration } };
  };
  const { id: key, alias, name, icon } = DOCUMENT_TYPE;
  return {
    languages: site.cultures,
    contentTypes: [
      { ...BLOCK_TYPE, isElement: true, properties: properties.flatMap(({ block }) => block).map(toModel) },
      { key, alias, name, icon, variesByCulture: site.variesByCulture, properties: properties.map(toModel) },
    ],
  };
}

/** What to store for the sample documents and media. */
export function toContentModel(site: SampleSite, properties: readonly Property[]): ContentModel {
  const toValues = (samples: Record<string, unknown>): Record<string, string> =>
    Object.fromEntries(
      properties.flatMap((property) => {
        const stored = toStored(convertValue(property, samples[property.alias], toStored));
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
export function takeContentModel(
  site: SampleSite,
  properties: readonly Property[],
  model: ContentModel,
): void {
  for (const document of site.documents) {
    const stored = model.documents.find(({ key }) => key === document.key);
    for (const { culture, content } of variantsOf(site, document)) {
      const variant = stored?.variants.find(
        (candidate) => candidate.culture?.toLowerCase() === culture?.toLowerCase(),
      );
      if (!variant) continue;
      content.name = variant.name;
      content.values = Object.fromEntries(
        properties
          .filter(({ alias }) => Object.hasOwn(variant.values, alias))
          .map((property) => [
            property.alias,
            convertValue(property, variant.values[property.alias], toSample),
          ]),
      );
    }
  }
  for (const item of site.media)
    item.name = model.media.find(({ key }) => key === item.key)?.name ?? item.name;
}
