import { absent } from '../../tooling/model/absent.js';
import type { FlagContext, OldForm } from '../../tooling/model/old-form.js';
import type { ViewFlag } from '../../tooling/model/view-flag.js';
import { NOT_IN_FILES } from '../shared/parts.js';
import { readDataEditorClass } from './from-csharp.js';
import type { OldPropertyEditor } from './old-property-editor.js';
import { doubtStoredIds } from './stored-ids.js';
import { translatePropertyEditor, VALUE_TYPE_NAMES } from './to-modern.js';
import { listValueNotes } from './value-notes.js';

/** How old plugins declare property editors. */
export const oldPropertyEditors: OldForm<OldPropertyEditor> = {
  noun: 'property editor',
  isAliasStored: true,
  inManifest: { list: 'propertyEditors', read: ({ propertyEditors }) => propertyEditors },
  inCSharp: { read: readDataEditorClass },
  inFiles: NOT_IN_FILES,
  flag: {
    name: 'property-editor',
    keys: ['icon', 'valueType', 'schema'],
    help: ['<file>[,key=…]', 'Keys: alias, label, icon, valueType (such as JSON), schema.'],
    read: readFlag,
  },
  audience: absent('Whoever sees a property sees its editor.'),
  review: { notes: listValueNotes, doubts: doubtStoredIds },
  viewOf: ({ editor }) => editor.view,
  settingsOf: ({ defaultConfig, written }) => [defaultConfig, written],
  translate: translatePropertyEditor,
};

function readFlag(flag: ViewFlag, { basics, title, old }: FlagContext<OldPropertyEditor>): OldPropertyEditor {
  const { view, ...identity } = basics;
  const types = new RegExp(`^(${VALUE_TYPE_NAMES.join('|')})$`, 'i');
  const valueType = flag.one('valueType', types, `one of ${VALUE_TYPE_NAMES.join(', ')}`);
  return {
    prevalues: { fields: [] },
    defaultConfig: {},
    ...old,
    ...identity,
    name: flag.one('label') ?? old?.name ?? title,
    icon: flag.one('icon') ?? old?.icon,
    schema: flag.one('schema') ?? old?.schema,
    editor: {
      hideLabel: false,
      supportsReadOnly: false,
      ...old?.editor,
      view,
      ...(valueType && { valueType }),
    },
  };
}
