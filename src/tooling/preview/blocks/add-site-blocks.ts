import { isBlockEditor, toModernShape } from '../../../services/values/core-values.js';
import type { ElementTypes } from '../../../services/values/property-kind.js';
import type { SiteSchema } from '../../read/schema/site-schema.js';
import { propertyAliasFor, sampleNode, type SampleProperty, type SampleSite } from '../sample-site.js';
import { sampleBlocks } from './sample-blocks.js';
import { elementTypesFor, toSampleProperty } from './sample-types.js';

/** Views treat SVG files apart, and ask for other images in a size. */
const PHOTOS = ['Hills', 'Valley', 'Coast'].map((name, index) =>
  sampleNode(2003 + index, name, `/media/${name.toLowerCase()}.jpg`),
);

/** Umbraco 14+ have no legacy media picker, and their upgrade leaves its values as they are. */
const isUpgraded = ({ editor }: SampleProperty): boolean => editor !== 'Umbraco.MediaPicker';

/**
 * Gives Home a property for each of a site's Block Lists and Block Grids, with one sample block of each kind,
 * in the shape that this major of Umbraco has. Calling it again replaces them.
 */
export function addSiteBlocks(site: SampleSite, schema: SiteSchema, major: number): void {
  const dataTypes = schema.dataTypes
    .filter((dataType) => isBlockEditor(dataType) && dataType.blocks.length > 0)
    // The Block Grid came with 10.4.
    .filter(({ editor }) => major >= 10 || editor !== 'Umbraco.BlockGrid');
  const aliases = dataTypes.map(
    ({ name }) => `blocks${propertyAliasFor(name).replace(/^./, (first) => first.toUpperCase())}`,
  );
  const properties = dataTypes.map((dataType, index) => {
    const alias = aliases[index]!;
    return toSampleProperty(
      aliases.indexOf(alias) === index ? alias : `${alias}_${index}`,
      dataType.name,
      dataType,
      { schema, major },
    );
  });

  const { values } = site.documents[0]!;
  for (const { alias } of site.blockProperties ?? []) Reflect.deleteProperty(values, alias);
  site.blockProperties = properties;
  site.elementTypes = elementTypesFor(properties, { schema, major });
  if (properties.length > 0)
    site.media = [
      ...site.media,
      ...PHOTOS.filter(({ id }) => !site.media.some((item) => item.id === id)).map((photo) => ({ ...photo })),
    ];

  const byKey = new Map(
    site.elementTypes.map(({ key, properties }) => [
      key,
      new Map(properties.filter(isUpgraded).map((property) => [property.alias, property])),
    ]),
  );
  const types: ElementTypes = (key) => byKey.get(key);
  for (const property of properties) {
    const blocks = sampleBlocks(property, site, major);
    values[property.alias] =
      major < 14 ? blocks : toModernShape(blocks, property, types, { isFlat: major === 14 });
  }
}
