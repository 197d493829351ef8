import { BLOCK_TYPE } from '../../dist/tooling/preview/sample-site.js';

const keyAt = (index) => `5a3b1e00-0000-4000-8000-${String(3001 + index).padStart(12, '0')}`;

/** The stored value of a block list on 14+, with one block for each object of values. */
export function blockListOf(host, blocks) {
  const isFlat = host.options.umbraco === 14;
  const parts = blocks.map((values, index) => {
    const key = keyAt(index);
    const udi = `umb://element/${key.replaceAll('-', '')}`;
    const entries = Object.entries(values).map(([alias, value]) => ({
      alias,
      culture: null,
      segment: null,
      value,
    }));
    return {
      place: isFlat ? { contentUdi: udi } : { contentKey: key },
      content: {
        contentTypeKey: BLOCK_TYPE.key,
        ...(isFlat ? { udi, ...values } : { key, values: entries }),
      },
    };
  });
  return {
    layout: { 'Umbraco.BlockList': parts.map(({ place }) => place) },
    contentData: parts.map(({ content }) => content),
    settingsData: [],
    ...(!isFlat && { expose: parts.map(({ place }) => ({ ...place, culture: null, segment: null })) }),
  };
}

/** The values of each block in a stored list, in the order of its layout. */
export function valuesInBlockList({ layout, contentData }) {
  return layout['Umbraco.BlockList'].map(({ contentKey, contentUdi }) => {
    const block = contentData.find(({ key, udi }) => (contentKey ? key === contentKey : udi === contentUdi));
    if (block.values) return Object.fromEntries(block.values.map(({ alias, value }) => [alias, value]));
    const { udi, contentTypeKey, ...values } = block;
    return values;
  });
}
