import { CORE_SECTIONS, toClassicSection, toModernSection } from '../../services/identifiers/sections.js';
import type { Translation, WrappedExtension } from '../../tooling/model/translation.js';
import { sameText } from '../../tooling/read/letter-case.js';
import type { DeclaredTree } from '../../compat/angular/trees/declared-tree.js';
import { findTreeFault } from './find-fault.js';
import type { OldTree } from './old-tree.js';

/** Declares a tree for 14+, or says which key of `--tree` it lacks. */
export function translateTree(tree: OldTree, translation: Translation): void {
  const { alias, section, controller, title, group, sortOrder } = tree;
  const leaveOut = (reason: string): void =>
    translation.note(`The tree ${alias} is left out on 14+: ${reason}.`);
  if (!section)
    return leaveOut(`its section is not a constant of this C#. Add --tree ${alias},section=<alias>`);
  if (!controller)
    return leaveOut(
      `this C# does not tell its controller's address. Add --tree ${alias},controller=backoffice/<area>/<name>/`,
    );

  const meta = {
    tree: alias,
    section: findSection(section, translation.extensions),
    label: tree.label ?? translation.labelOf('treeHeaders', alias) ?? (title || `[${alias}]`),
    controller,
    ...(group?.trim() && { group }),
    ...(tree.isSingleNode && { isSingleNode: true }),
    ...(!tree.isInSidebar && { use: 'dialog' as const }),
  } satisfies DeclaredTree;
  const fault = findTreeFault({ meta });
  if (fault) return leaveOut(fault);

  const name = tree.label ?? (title || alias);
  translation.add({ type: 'treeController', alias: `Tree.${alias}`, name, weight: 0 - sortOrder, meta });
  if (!translation.declared.hasCompanion)
    translation.note(
      `On 14+ the tree ${alias} shows only once its controller's project has the C# companion.`,
    );
}

/** Umbraco 8-13 match a tree to its section in any letter case, and 14+ do not. */
function findSection(written: string, extensions: readonly WrappedExtension[]): string {
  const own = extensions.filter(({ type }) => type === 'section').map(({ alias }) => alias);
  const known = [...CORE_SECTIONS.map(toClassicSection), ...own];
  return toModernSection(known.find((alias) => sameText(alias, written)) ?? written);
}
