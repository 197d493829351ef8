import { absent } from '../../tooling/model/absent.js';
import type { Declarations } from '../../tooling/model/declarations.js';
import type { CSharpCandidate, OldForm } from '../../tooling/model/old-form.js';
import { sameText } from '../../tooling/read/letter-case.js';
import { NOT_IN_FILES } from '../shared/parts.js';
import { readTreeClass } from './from-csharp.js';
import { translateTree } from './old-translate.js';
import type { OldTree } from './old-tree.js';

/** How old plugins declare trees. */
export const oldTrees: OldForm<OldTree> = {
  noun: 'tree',
  isAliasStored: false,
  inManifest: absent('A package.manifest has no list of trees.'),
  inCSharp: { read: readAndCompare },
  inFiles: NOT_IN_FILES,
  flag: absent('It has no view for a flag to name. old-flag.ts has --tree, which names its alias.'),
  audience: absent('Its controller decides, on every version.'),
  review: absent('It has no code in the browser.'),
  viewOf: () => undefined,
  settingsOf: () => [],
  translate: translateTree,
};

/** Only the first tree of an alias is kept. A repository often has the same one for each version of Umbraco. */
function readAndCompare(candidate: CSharpCandidate, declared: Declarations): OldTree[] {
  const found = readTreeClass(candidate, declared);
  for (const { alias, section, controller, place } of found) {
    const first = declared.entriesOf(oldTrees).find((other) => sameText(other.alias, alias));
    if (first && (first.section !== section || first.controller !== controller))
      declared.note(
        `The tree of ${candidate.type.name} is left out on 14+: the one in ${first.place?.file} has the alias ${alias} too.`,
        place,
      );
  }
  return found;
}
