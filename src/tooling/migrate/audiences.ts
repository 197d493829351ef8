import { OLD_KINDS } from '../../kinds/index.js';
import { isAbsent } from '../model/absent.js';
import type { Declarations, OldEntry } from '../model/declarations.js';
import type { Audience } from '../model/old-form.js';
import type { CSharpSource } from '../read/csharp/source.js';
import { sameText } from '../read/letter-case.js';

/** Closes the entries that are declared twice for different users. Which one a site runs is not known. */
export function closeDisputedViews(declared: Declarations): void {
  closeViews(declared, (entry, { usersOf }, all) => {
    const users = JSON.stringify(usersOf(entry));
    const other = all.find(
      (other) => sameText(other.alias, entry.alias) && JSON.stringify(usersOf(other)) !== users,
    );
    return other && `${other.place?.file} declares it for other users`;
  });
}

/** Closes the entries that other C# can hide. Which of them it does hide, only running it would tell. */
export function closeFilteredViews(declared: Declarations, source: CSharpSource): void {
  const files = source.roots.map((root) => ({ root, code: root.text.replace(/^\s*\/\/.*/gm, '') }));
  closeViews(declared, ({ from }, { filter, manifestFilter }) => {
    const filters = from === 'manifest' ? [filter, manifestFilter] : [filter];
    const found = files.find(({ code }) => filters.some((pattern) => pattern.test(code)));
    return found && `code in ${source.placeOf(found.root).file} may hide it from some users`;
  });
}

/** Says why the users who see an entry are not known. `all` are its kind's entries, before any was closed. */
type FindDoubt = (
  entry: OldEntry,
  audience: Audience<OldEntry>,
  all: readonly OldEntry[],
) => string | undefined;

function closeViews(declared: Declarations, findDoubt: FindDoubt): void {
  for (const { form } of OLD_KINDS) {
    if (isAbsent(form.audience)) continue;
    const entries = declared.entriesOf(form);
    const all = [...entries];
    for (const [index, entry] of all.entries()) {
      const doubt = findDoubt(entry, form.audience, all);
      if (doubt) entries[index] = { ...entry, ...form.audience.closed, doubt };
    }
  }
}
