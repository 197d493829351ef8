import { ADD_COMPANION } from '../../services/requests/companion.js';
import type { Finding } from '../../tooling/model/declarations.js';
import type { WrappedExtension } from '../../tooling/model/translation.js';
import type { Use } from '../../tooling/model/uses.js';

const SUBJECT = 'The editor may store ids';

const isPicker = ({ kind, owner, name }: Use): boolean =>
  kind === 'member' && owner === 'editorService' && /^(content|media|link)Picker$/.test(name);

const isLookUp = ({ kind, owner = '' }: Use): boolean =>
  kind === 'member' && /^(entity|content|media)Resource$/.test(owner);

/**
 * An item's `id` is a number on 8-13 and, without the C# companion, a GUID on 14+. Where a value goes cannot be followed, so an editor that
 * gets items is doubted unless it knows them by `udi` or `key` alone.
 */
export function doubtStoredIds(uses: readonly Use[], editor: WrappedExtension | undefined): Finding[] {
  const source = uses.find(isPicker) ?? uses.find(isLookUp);
  if (!source) return [];
  const identifiers = uses.filter(({ kind }) => kind === 'identifier');
  const id = identifiers.find(({ name }) => /^(id|parentId)$/.test(name));
  const { valueType = '' } =
    (editor?.classic as { editor?: { valueType?: string } } | undefined)?.editor ?? {};
  const isInteger = /^(BIG)?INT(EGER)?$/i.test(valueType);
  if (!isInteger && !id && identifiers.length > 0) return [];

  const fix = isInteger
    ? `which its value type ${valueType.toUpperCase()} cannot hold, so the server would store nothing. Store the udi, under the value type STRING`
    : 'and the numbers that it has stored are refused. Store the udi';
  const { file, line } = id ?? source;
  const message = `${SUBJECT} from ${source.owner}.${source.name}. On 14+ an id is a GUID, ${fix}, and convert the stored values before the upgrade. Or keep the numbers: ${ADD_COMPANION}`;
  return [{ message, file, line }];
}

/** Whether a doubt is from `doubtStoredIds`. `wrap` repeats it, as it can cost content. */
export const isAboutStoredIds = ({ message }: Finding): boolean => message.startsWith(SUBJECT);
