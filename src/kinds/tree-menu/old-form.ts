import { absent } from '../../tooling/model/absent.js';
import type { OldEntry } from '../../tooling/model/declarations.js';
import type { OldForm } from '../../tooling/model/old-form.js';
import type { Translation } from '../../tooling/model/translation.js';
import { handlesNotification } from '../../tooling/read/csharp/handlers.js';
import { NOT_IN_FILES } from '../shared/parts.js';

/** How old plugins add to the menus of Umbraco's own trees. An entry is a handler, and its alias is the class's full name. */
export const oldTreeMenus: OldForm = {
  noun: 'handler of menus',
  isAliasStored: false,
  inManifest: absent('A package.manifest has no list of menu items.'),
  inCSharp: {
    read: ({ type, values, origin }) =>
      handlesNotification(values.source.lineage(type), 'MenuRenderingNotification')
        ? [{ ...origin, alias: type.fullName }]
        : [],
  },
  inFiles: NOT_IN_FILES,
  flag: absent('Only its C# knows its items.'),
  audience: absent('Its handler decides, on every version.'),
  review: absent('It has no code in the browser.'),
  viewOf: () => undefined,
  settingsOf: () => [],
  translate: translateHandler,
};

/** One extension is enough, as the companion runs all of a project's handlers in one request. */
function translateHandler({ alias }: OldEntry, translation: Translation): void {
  if (!translation.extensions.some(({ type }) => type === 'treeMenu'))
    translation.add({ type: 'treeMenu', alias: `TreeMenu.${alias}`, name: 'Menu items from C#', meta: {} });
  if (!translation.declared.hasCompanion)
    translation.note(`On 14+ the menu items of ${alias} show only once its project has the C# companion.`);
}
