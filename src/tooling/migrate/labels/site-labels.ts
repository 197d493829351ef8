import type { BlockEntry, DataType, SiteSchema } from '../../read/schema/site-schema.js';
import { convertLabel, type LabelConversion } from './convert-label.js';

/** The label of one kind of block in one data type, and what becomes of it. */
export type SiteLabel = LabelConversion & {
  readonly dataType: DataType;
  readonly block: BlockEntry;
  /** The alias of the block's element type, or its key if no file gives the alias. */
  readonly blockName: string;
  /** The label as the data type has it. */
  readonly old: string;
};

/** Every block label of a site, in the order of its data types. */
export function listLabels(schema: SiteSchema): SiteLabel[] {
  const aliases = new Map(schema.contentTypes.map(({ key, alias }) => [key, alias]));
  return schema.dataTypes.flatMap((dataType) =>
    dataType.blocks.flatMap((block) => {
      const { label: old, contentTypeKey } = block;
      if (old === undefined) return [];
      const blockName = aliases.get(contentTypeKey) ?? contentTypeKey;
      return [{ ...convertLabel(old, block, schema), dataType, block, blockName, old }];
    }),
  );
}
