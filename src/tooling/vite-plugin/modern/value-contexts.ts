import { mayKeepLists } from '../../../services/values/value-types.js';
import { isRecord } from '../../read/json.js';
import { valueTypeOf } from '../plugin-table.js';
import type { SourceExtension } from '../source-extension.js';

/** A workspace context that the build adds, because editors need help also where none of them is on screen. */
export interface ValueContext {
  /** The end of its alias. */
  readonly name: string;
  /** Its module in `hosts/modern/values`. */
  readonly module: string;
  /** Each is the end of an alias that starts with `Umb.Workspace.`. */
  readonly workspaces: readonly string[];
  isNeededBy(editor: SourceExtension): boolean;
}

const VALUE_CONTEXTS: readonly ValueContext[] = [
  {
    name: 'TextLists',
    module: 'text-lists-context',
    workspaces: ['Document', 'DocumentBlueprint', 'Element', 'Media', 'Member'],
    isNeededBy: (editor) => mayKeepLists(valueTypeOf(editor)),
  },
  {
    name: 'OldSettings',
    module: 'old-settings-context',
    workspaces: ['DataType'],
    isNeededBy: ({ meta: { settings }, isModernOnly }) =>
      !isModernOnly &&
      isRecord(settings) &&
      Array.isArray(settings['properties']) &&
      settings['properties'].filter(isRecord).some(isMisreadAfterUpgrade),
  },
];

/** Toggles and lists had other shapes on 13, and the upgrade may have lowered a key's first letter. */
function isMisreadAfterUpgrade({ alias, propertyEditorUiAlias }: Record<string, unknown>): boolean {
  return (
    /\.(Toggle|MultipleTextString)$/.test(String(propertyEditorUiAlias)) || /^\p{Lu}/u.test(String(alias))
  );
}

/** The contexts that some of these property editors need. */
export const listValueContexts = (editors: readonly SourceExtension[]): ValueContext[] =>
  VALUE_CONTEXTS.filter(({ isNeededBy }) => editors.some(isNeededBy));

/** A context as an extension of the plugin in `folder`, without its `api`. */
export function toExtension({ name, workspaces }: ValueContext, folder: string): SourceExtension {
  const identity = {
    type: 'workspaceContext',
    alias: `${folder}.Bridge.${name}`,
    name: `${folder} (${name})`,
  };
  const conditions = [
    {
      alias: 'Umb.Condition.WorkspaceAlias',
      oneOf: workspaces.map((workspace) => `Umb.Workspace.${workspace}`),
    },
  ];
  const manifest = { ...identity, conditions };
  return {
    ...manifest,
    weight: 0,
    meta: {},
    classic: {},
    isModernOnly: true,
    isInCSharp: false,
    manifest,
    sources: {},
  };
}
