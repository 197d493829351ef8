import { OLD_KINDS } from '../../kinds/index.js';
import { ifPresent } from '../model/absent.js';
import type { Declarations, OldEntry } from '../model/declarations.js';
import type { OldFiles } from '../model/old-files.js';
import type { OldForm } from '../model/old-form.js';
import { sameText } from '../read/letter-case.js';

/** Keeps one entry for each alias, as a repository often has one for each version of Umbraco. */
export function dropRepeats(declared: Declarations, files: OldFiles): void {
  for (const { form } of OLD_KINDS) {
    const entries = declared.entriesOf(form);
    const hasView = (entry: OldEntry): boolean => !!files.locate(form.viewOf(entry) ?? '');
    for (const entry of [...entries]) {
      const same = entries.filter(({ alias }) => sameText(alias, entry.alias));
      const kept = same.find(hasView) ?? same[0]!;
      if (kept === entry) continue;
      entries.splice(entries.indexOf(entry), 1);
      if (rulesOf(form, entry) !== rulesOf(form, kept))
        declared.note(
          `${entry.alias} is declared differently in ${kept.place?.file}, and that one is used.`,
          entry.place,
        );
    }
  }
}

/** What an entry shows, where and to whom, as a text to compare. */
function rulesOf(form: OldForm, entry: OldEntry): string | undefined {
  const audience = ifPresent(form.audience);
  return audience && JSON.stringify([form.viewOf(entry), audience.placesOf(entry), audience.usersOf(entry)]);
}
