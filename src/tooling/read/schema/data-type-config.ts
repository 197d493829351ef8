import { Fields } from '../fields.js';
import { isRecord } from '../json.js';
import { withCamelKeys } from '../letter-case.js';
import { requireKey, toKey } from './keys.js';
import type { BlockEntry, DataType } from './site-schema.js';

/** The editors of 13 that hold blocks, with what `forBlockEditor` calls them on 14+. */
export const BLOCK_EDITORS: ReadonlyMap<string, string> = new Map([
  ['Umbraco.BlockList', 'block-list'],
  ['Umbraco.BlockGrid', 'block-grid'],
  ['Umbraco.TinyMCE', 'block-rte'],
]);

/** Whether an editor's alias is one of Umbraco's own. Those of its add-ons and of packages have more parts. */
export const isCoreEditor = (alias: string): boolean =>
  /^Umbraco\.(\w+|DropDown\.Flexible|ColorPicker\.EyeDropper)$/.test(alias);

/** uSync writes the names of C# properties. These are the ones that differ from the key in more than a capital. */
const RENAMED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'Umbraco.EmailAddress': { isRequired: 'IsRequired' },
  'Umbraco.Label': { valueType: 'umbracoDataValueType' },
  'Umbraco.MarkdownEditor': { displayLivePreview: 'preview' },
  'Umbraco.MediaPicker': { multiple: 'multiPicker' },
  'Umbraco.MultiNodeTreePicker': { treeSource: 'startNode', showOpen: 'showOpenButton' },
  'Umbraco.MultipleTextstring': { minimum: 'min', maximum: 'max' },
  'Umbraco.Slider': {
    initialValue: 'initVal1',
    initialValue2: 'initVal2',
    minimumValue: 'minVal',
    maximumValue: 'maxVal',
    stepIncrements: 'step',
  },
};

/** Reads a data type's stored settings. Those of a package's editor keep their keys, which its author chose. */
export function readConfig(
  editor: string,
  stored: Fields,
  file: string,
): Pick<DataType, 'config' | 'blocks'> {
  if (!isCoreEditor(editor)) return { config: stored.source, blocks: [] };
  const renamed = new Map(Object.entries(RENAMED[editor] ?? {}));
  const config = Object.fromEntries(
    Object.entries(withCamelKeys(stored.source)).map(([key, value]) => [
      renamed.get(key) ?? key,
      // The old grid's settings are free-form JSON, with keys of the site's own.
      editor === 'Umbraco.Grid' ? value : withCamelKeysThroughout(value),
    ]),
  );
  const blocks = BLOCK_EDITORS.has(editor) ? new Fields(config, file).objects('blocks') : [];
  return { config, blocks: blocks.map((block) => readBlock(block, file)) };
}

function readBlock(block: Fields, file: string): BlockEntry {
  const settingsTypeKey = toKey(block.text('settingsElementTypeKey'));
  const view = block.text('view')?.trim();
  const stylesheet = block.text('stylesheet')?.trim();
  const label = block.text('label');
  return {
    contentTypeKey: requireKey(block.text('contentElementTypeKey'), "a block's contentElementTypeKey", file),
    ...(settingsTypeKey && { settingsTypeKey }),
    ...(view && { view }),
    ...(stylesheet && { stylesheet }),
    ...(label && { label }),
  };
}

function withCamelKeysThroughout(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withCamelKeysThroughout);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(withCamelKeys(value)).map(([key, child]) => [key, withCamelKeysThroughout(child)]),
  );
}
