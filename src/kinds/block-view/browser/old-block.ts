// The `block` and the `api` on a view's scope, as 13's blockeditormodelobject.service.js and its two editors make them.
import type { BLOCK_SCOPE } from '../../../compat/angular/supported.js';
import { UnsupportedError } from '../../../compat/angular/unsupported-error.js';
import { toKey } from '../../../services/identifiers/keys.js';
import { type BlockLayout, toClassicLayout } from '../../../services/values/block-shapes.js';
import type { BlockLabel } from './block-label.js';
import type { BlockPart } from './block-part.js';
import { isReadOnly } from './store-value.js';
import type { BlockContexts, BlockProperties } from './umbraco-blocks.js';

type Members<Name extends keyof typeof BLOCK_SCOPE> = Record<(typeof BLOCK_SCOPE)[Name][number], unknown>;

/** The members of `block` that `api` calls. */
export interface OldBlock extends Members<'block'> {
  activate(): void;
  copy(): void;
  delete(): void;
  edit(): void;
  editSettings(): void;
  requestDelete(): void;
}

/** What an `OldBlock` is made from. */
export interface BlockSources {
  /** Umbraco keeps these up to date. */
  readonly given: Readonly<BlockProperties>;
  readonly contexts: BlockContexts;
  readonly content: BlockPart;
  readonly settings: BlockPart | undefined;
  readonly layout: object;
  readonly label: BlockLabel;
  readonly urls: { readonly view: string; readonly stylesheet: string | undefined };
  /** Hears that the view hands the user over to Umbraco. */
  onLeave(): void;
}

/** A block's place, with the `$config` that 13 adds to each area. */
export function toOldLayout({ layout, blockType }: BlockProperties): BlockLayout {
  const old = toClassicLayout(layout!);
  const areas = blockType?.areas?.map(($config) => ({
    key: $config.key,
    items: old.areas?.find(({ key }) => key === $config.key)?.items ?? [],
    $config,
  }));
  return structuredClone({ ...old, ...(areas && { areas }) });
}

/** The model that 13 makes for a block's editor. Its properties are all in one tab. */
function toScaffold({ data, type }: BlockPart): object {
  const properties = Array.from(type.properties, ([alias, { label, editor }]) => ({
    alias,
    label,
    editor,
    get value(): unknown {
      return data[alias];
    },
    set value(value: unknown) {
      data[alias] = value;
    },
  }));
  return {
    key: toKey(String(data['udi'])),
    udi: data['udi'],
    contentTypeKey: data['contentTypeKey'],
    contentTypeAlias: type.alias,
    contentTypeName: type.name,
    icon: type.icon,
    documentType: { alias: type.alias, name: type.name, icon: type.icon },
    variants: [{ tabs: [{ alias: 'content', label: 'Content', properties }] }],
  };
}

/** Makes a view's `block`. */
export function createBlock(sources: BlockSources): OldBlock {
  const { given, contexts, content, settings, layout, label, urls, onLeave } = sources;
  const { entry } = contexts;
  const isContentHidden = !!given.blockType?.forceHideContentEditorInOverlay;

  function open(path: string | undefined): void {
    onLeave();
    // A click may pass several elements that each open the block.
    if (path && new URL(path, document.baseURI).pathname !== location.pathname)
      history.pushState({}, '', path);
  }

  return {
    key: toKey(String(content.data['udi'])).replaceAll('-', ''),
    data: content.data,
    settingsData: settings?.data,
    content: toScaffold(content),
    settings: settings && toScaffold(settings),
    layout,
    config: { ...structuredClone(given.blockType), ...urls },
    ...urls,
    get label() {
      return label.text;
    },
    index: given.index,
    active: false,
    hideContentInOverlay: isContentHidden,
    showContent: !isContentHidden && content.type.properties.size > 0,
    showCopy: !!entry.copyToClipboard,
    showSettings: !!settings,
    showValidation: true,
    activate() {
      this.active = true;
    },
    edit: () => open(isContentHidden ? undefined : given.config?.editContentPath),
    editSettings: () => open(settings && given.config?.editSettingsPath),
    requestDelete() {
      // The promise rejects when the user says no.
      if (!isReadOnly(contexts)) entry.requestDelete().catch(() => {});
    },
    delete() {
      if (!isReadOnly(contexts)) entry.delete();
    },
    copy() {
      if (!entry.copyToClipboard) throw new UnsupportedError('block.copy()', "Use Umbraco's own button.");
      void entry.copyToClipboard();
    },
  };
}

/** Makes a view's `api`. */
export function createApi(contexts: BlockContexts): Members<'api'> {
  const refuse = (name: string) => (): never => {
    throw new UnsupportedError(`api.${name}()`, "Use Umbraco's own button.");
  };
  const api: Members<'api'> = {
    activateBlock: (block: OldBlock) => block.activate(),
    copyBlock: (block: OldBlock) => block.copy(),
    deleteBlock: (block: OldBlock) => block.delete(),
    editBlock: (block: OldBlock, opensSettings?: boolean) =>
      opensSettings ? block.editSettings() : block.edit(),
    openSettingsForBlock: (block: OldBlock) => block.editSettings(),
    requestDeleteBlock: (block: OldBlock) => block.requestDelete(),
    get readonly() {
      return isReadOnly(contexts);
    },
    get singleBlockMode() {
      const settings = contexts.property.getConfig?.() ?? [];
      return settings.some(({ alias, value }) => alias === 'useSingleBlockMode' && value === true);
    },
  };
  return Object.assign(api, {
    requestShowClipboard: refuse('requestShowClipboard'),
    requestShowCreate: refuse('requestShowCreate'),
  });
}
