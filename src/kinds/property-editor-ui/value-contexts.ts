import { mayKeepLists } from '../../services/values/value-types.js';
import { browserModules } from '../../tooling/model/browser-export.js';
import type { HelperExtension } from '../../tooling/model/modern-form.js';
import type { Condition } from '../../tooling/model/source-extension.js';
import { isRecord } from '../../tooling/read/json.js';
import { CONDITIONS } from '../shared/conditions.js';
import { valueTypeOf } from './value-type.js';

const browser = browserModules<{
  '../../hosts/modern/values/old-settings-context.js': typeof import('../../hosts/modern/values/old-settings-context.js');
  '../../hosts/modern/values/text-lists-context.js': typeof import('../../hosts/modern/values/text-lists-context.js');
}>(import.meta.url);

const inWorkspaces = (...names: string[]): Condition[] => [
  { alias: CONDITIONS.workspace, oneOf: names.map((name) => `Umb.Workspace.${name}`) },
];

/** The workspace contexts that the build adds, because editors need help also where none of them is on screen. */
export const VALUE_CONTEXTS: readonly HelperExtension[] = [
  {
    type: 'workspaceContext',
    name: 'TextLists',
    conditions: inWorkspaces('Document', 'DocumentBlueprint', 'Element', 'Media', 'Member'),
    api: browser('../../hosts/modern/values/text-lists-context.js', 'defineContext'),
    isNeededBy: (editor) => mayKeepLists(valueTypeOf(editor)),
  },
  {
    type: 'workspaceContext',
    name: 'OldSettings',
    conditions: inWorkspaces('DataType'),
    api: browser('../../hosts/modern/values/old-settings-context.js', 'defineContext'),
    isNeededBy: ({ meta: { settings }, isModernOnly }) =>
      !isModernOnly &&
      isRecord(settings) &&
      Array.isArray(settings['properties']) &&
      settings['properties'].filter(isRecord).some(isMisreadAfterUpgrade),
  },
];

/** Toggles and lists had other shapes on 13, and the upgrade may have lowered a key's first letter (MigrateDataTypeConfigurations.cs). */
function isMisreadAfterUpgrade({ alias, propertyEditorUiAlias }: Record<string, unknown>): boolean {
  return (
    /\.(Toggle|MultipleTextString)$/.test(String(propertyEditorUiAlias)) || /^\p{Lu}/u.test(String(alias))
  );
}
