import { join } from 'node:path';
import { readFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../read/input-error.js';
import type { DataType } from '../../read/schema/site-schema.js';
import { decodeText } from '../../read/text.js';
import { parseDataTypeFile } from './data-type-file.js';
import type { SiteLabel } from './site-labels.js';

/** A data type's file with its new labels, or the reason why there is none. */
export type ChangedCopy =
  { readonly bytes: Buffer; readonly isUpgraded: boolean } | { readonly reason: string };

/** A `"label": "…"` in JSON. A quote inside a JSON string has a backslash before it. */
const LABEL = /(?<=(?<!\\)"label"\s*:\s*)"(?:[^"\\]|\\.)*"/gi;

const AFTER_EXPORT = 'Export it again after the upgrade and run this command again, or paste the labels in.';

/** Why importing a file from before the upgrade would harm the upgraded data type, if it would. */
function harmOf({ format, editor }: DataType): string | undefined {
  if (format === 'Deploy')
    return "Deploy's files from before 14 do not name the editor's UI, which 14+ need.";
  // The upgrade leaves the settings of a Block List and a Block Grid alone, and uSync knows their UIs.
  if (editor === 'Umbraco.TinyMCE')
    return "Importing it would undo the upgrade's changes to the rich text editor.";
  return undefined;
}

function toJson(label: string, { format }: DataType, source: string): string {
  const isBareXml = format === 'uSync' && !/<Config>\s*<!\[CDATA\[/.test(source);
  const unsafe = isBareXml ? /[<>&]/g : /(?<=\]\])>/g;
  return JSON.stringify(label).replace(unsafe, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
}

const newTextOf = (label: SiteLabel): string => (label.status === 'converted' ? label.ufm : label.old);

/** The labels come in the order of the file. Two blocks may have the same old one, and get different new ones. */
function replaceLabels(source: string, dataType: DataType, labels: readonly SiteLabel[]): string {
  const waiting = [...labels];
  return source.replace(LABEL, (json) => {
    const [label] = waiting;
    if (!label || json === '""') return json;
    waiting.shift();
    return label.status === 'converted' ? toJson(label.ufm, dataType, source) : json;
  });
}

/** What a data type should read as, with its new labels. */
function expectedOf(dataType: DataType, labels: readonly SiteLabel[]): DataType {
  const relabel = <Block extends object>(block: Block, index: number): Block => {
    const label = labels.find((each) => each.block === dataType.blocks[index]);
    return label ? { ...block, label: newTextOf(label) } : block;
  };
  const blocks = (dataType.config['blocks'] as object[]).map(relabel);
  return { ...dataType, blocks: dataType.blocks.map(relabel), config: { ...dataType.config, blocks } };
}

/**
 * Copies a data type's file with only its labels changed, and reads the copy back to make sure.
 * @param labels All of its labels, in order.
 */
export async function makeChangedCopy(
  root: string,
  dataType: DataType,
  labels: readonly SiteLabel[],
): Promise<ChangedCopy> {
  const { file, format } = dataType;
  const original = await readFile(join(root, file));
  // This keeps a byte order mark.
  const source = original.toString('utf8');
  if (!Buffer.from(source).equals(original) || source.includes('\0'))
    return { reason: `It is not in UTF-8. ${AFTER_EXPORT}` };
  const bytes = Buffer.from(replaceLabels(source, dataType, labels));
  try {
    const copy = parseDataTypeFile(decodeText(bytes), file, format);
    const harm = copy?.isUpgraded ? undefined : harmOf(dataType);
    if (harm) return { reason: `${harm} ${AFTER_EXPORT}` };
    if (copy && isDeepStrictEqual(copy.dataType, expectedOf(dataType, labels)))
      return { bytes, isUpgraded: copy.isUpgraded };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return { reason: `A copy did not read back with just the labels changed. ${AFTER_EXPORT}` };
}
