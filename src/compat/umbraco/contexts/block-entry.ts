import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { requestContext } from '../../../context/request-context.js';
import { blockEntryContext, type BlockState } from '../../../services/editing/block-entry.js';
import { answerContexts } from '../provide-contexts.js';
import { toObservable } from '../to-observable.js';

/** The rest of Umbraco 17's `block-entry.context.ts`. */
const MISSING =
  `actionsVisibility createAfterPath createBeforePath expose getContent getExpose getSettings hasExpose
  hideActions propertyVariantId readOnlyGuard setContentKey setIndex showActions workspacePath`.split(/\s+/);

/** Answers requests for `UMB_BLOCK_ENTRY_CONTEXT` at the root of a block's view. */
export function provideBlockEntryContext(root: HTMLElement): void {
  answerContexts(root, { UmbBlockEntryContext: createBlockEntryContext });
}

function createBlockEntryContext(root: Element): object | undefined {
  const entry = requestContext(root, blockEntryContext)?.value;
  if (!entry) return undefined;
  const { state, type } = entry;
  const observe = <Part>(pick: (block: BlockState) => Part): Observable<Part> => toObservable(state, pick);

  const context = {
    edit: () => entry.edit('content'),
    editSettings: () => entry.edit('settings'),
    requestDelete: async () => entry.requestDelete(),
    delete: entry.delete,
    setContentPropertyValue: (alias: string, value: unknown) => entry.setValue('content', alias, value),
    setSettingsPropertyValue: (alias: string, value: unknown) => entry.setValue('settings', alias, value),

    contentValues: async () => observe(({ content }) => content),
    settingsValues: async () => observe(({ settings }) => settings),
    contentPropertyValueByAlias: async (alias: string) => observe(({ content }) => content[alias]),
    settingsPropertyValueByAlias: async (alias: string) => observe(({ settings }) => settings?.[alias]),

    blockType: observe(({ blockType }) => blockType),
    contentElementTypeAlias: observe(() => type.alias),
    contentElementTypeIcon: observe(({ icon }) => icon),
    contentElementTypeKey: observe(() => type.key),
    contentElementTypeName: observe(() => type.name),
    contentKey: observe(({ contentKey }) => contentKey),
    contentTypeKey: observe(() => type.key),
    index: observe(({ index }) => index),
    label: observe(({ label }) => label),
    layout: observe(({ layout }) => layout),
    settingsElementTypeKey: observe(({ blockType }) => blockType['settingsElementTypeKey']),
    settingsKey: observe(({ layout }) => layout['settingsKey']),
    showContentEdit: observe(({ config }) => config.showContentEdit),
    unique: observe(({ contentKey }) => contentKey),
    unsupported: observe(({ unsupported }) => unsupported),
    workspaceEditContentPath: observe(({ config }) => config.editContentPath),
    workspaceEditSettingsPath: observe(({ config }) => config.editSettingsPath),

    getContentElementTypeAlias: () => type.alias,
    getContentElementTypeIcon: () => state.value.icon,
    getContentElementTypeName: () => type.name,
    getContentKey: () => state.value.contentKey,
    getEntityType: () => 'block',
    getIndex: () => state.value.index,
    getLabel: () => state.value.label,
    getLayout: () => state.value.layout,
    getName: () => state.value.label,
    getUnique: () => state.value.contentKey,
  };
  for (const name of MISSING) Object.defineProperty(context, name, { get: () => refuse(name) });
  return context;
}

function refuse(member: string): never {
  throw new Error(
    `UMB_BLOCK_ENTRY_CONTEXT has no "${member}" on Umbraco 8-13. Do without it, or set "classic": false on the view.`,
  );
}
