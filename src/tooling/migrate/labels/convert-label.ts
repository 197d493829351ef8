import { NO_SCHEMA, type SiteSchema } from '../../read/schema/site-schema.js';
import { type BlockTypes, LabelScope } from './ufm/label-scope.js';
import { NoEquivalent, refuse } from './ufm/no-equivalent.js';
import { type Part, partsOf } from './ufm/parts.js';
import { parseTemplate } from './ufm/syntax.js';
import { type UfmVersion, writeTag } from './ufm/tags.js';

/** What becomes of a block's label on 14+. */
export type LabelConversion =
  /** It is plain text, or UFM already. */
  | { readonly status: 'unchanged' }
  | {
      readonly status: 'converted';
      /** The new label, in Umbraco Flavored Markdown. */
      readonly ufm: string;
      /** The lowest major version of Umbraco whose last release shows it. */
      readonly since: UfmVersion;
      /** The known cases in which its text is not that of 13. */
      readonly differences: readonly string[];
      /** What else its owner should know, such as that it names no property. */
      readonly remarks: readonly string[];
    }
  | { readonly status: 'unsupported'; readonly reason: string };

/** Far more than any label needs. The walk is recursive, and reads some nodes more than once. */
const LONGEST = 1000;

/** What starts inline Markdown, HTML, a link or a part of UFM. A label is one line, so `#` and `1.` are text. */
const MARKUP = /[\\`*_~[\]<{}@]|&(?=[\w#]|$)|\$$|:(?=\/\/)|(?<=www)\./gi;

const escapeText = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ').replace(MARKUP, '\\$&');

function write(parts: readonly Part[]): string {
  let [ufm, text] = ['', ''];
  for (const part of parts) {
    if ('text' in part) text += part.text;
    else {
      ufm += escapeText(text) + ('tag' in part ? writeTag(part.tag) : `\${ ${part.code.text} }`);
      text = '';
    }
  }
  return ufm + escapeText(text);
}

const versionOf = (part: Part): UfmVersion => ('text' in part ? 14 : 'tag' in part ? part.tag.since : 16);

/**
 * Converts the AngularJS label of a block, without evaluating any of it.
 * @param block The block's element types. `schema` gives their editors, which decide what a value looks like on 14+.
 */
export function convertLabel(
  label: string,
  block: BlockTypes,
  schema: SiteSchema = NO_SCHEMA,
): LabelConversion {
  const start = label.indexOf('{{');
  if (start < 0 || !label.includes('}}', start + 2)) return { status: 'unchanged' };
  try {
    if (label.length > LONGEST) refuse(`It is longer than ${LONGEST} characters.`);
    const scope = new LabelScope(block, schema);
    const parts = parseTemplate(label).flatMap((node) => partsOf(node, scope));
    return {
      status: 'converted',
      ufm: write(parts),
      since: Math.max(14, ...parts.map(versionOf)) as UfmVersion,
      differences: [...scope.differences],
      remarks: [...scope.remarks],
    };
  } catch (problem) {
    if (problem instanceof NoEquivalent) return { status: 'unsupported', reason: problem.message };
    throw problem;
  }
}
