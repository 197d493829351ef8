import type { BlockEntry, BlockPart, BlockState } from '../../../services/editing/block-entry.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { toClassicShape } from '../../../services/values/core-values.js';
import { toModelValue } from '../property-values.js';
import type { Injector } from '../umbraco.js';
import { type BlockObject, type BlockScope, formOf, propertiesOf } from './block-object.js';
import { takeSnapshot, toBlockState } from './block-state.js';
import { elementTypes, loadTypesIn } from './element-types.js';

/** The block on a view's scope, kept current until the scope ends. It gives nothing if the block goes first. */
export async function createBlockEntry(
  scope: BlockScope,
  injector: Injector,
): Promise<BlockEntry | undefined> {
  const first = takeSnapshot(scope);
  await loadTypesIn(first ?? '', injector);
  if (!first || !scope.block.config) return undefined;
  const { contentTypeKey: key, contentTypeAlias: alias, contentTypeName: name } = scope.block.content;

  function act(action: (block: BlockObject) => void): void {
    if (scope.block.config) action(scope.block);
    scope.$root?.$evalAsync();
  }
  function change(action: (block: BlockObject) => void): void {
    if (scope.api.readonly) throw new Error(`This ${name} is read-only. Check the view's "readonly" first.`);
    act(action);
  }

  return {
    state: followState(scope, injector, first),
    type: { key, alias, name },
    edit: (part) => act((block) => (part === 'content' ? editContent(block) : block.editSettings())),
    requestDelete: () => change((block) => block.requestDelete()),
    delete: () => change((block) => block.delete()),
    setValue(part, alias, value) {
      const write = (): void => change(() => setValue(scope, part, alias, value));
      const loading = loadTypesIn(JSON.stringify(value ?? null), injector);
      if (loading) void loading.then(write);
      else write();
    },
  };
}

function followState(scope: BlockScope, injector: Injector, first: string): Observed<BlockState> {
  const pageUrl = location.pathname + location.hash.replace(/\?.*/, '');
  const state = new WritableObserved(toBlockState(first, scope, pageUrl));
  let latest: string | undefined = first;

  async function update(snapshot: string | undefined): Promise<void> {
    if (snapshot === latest) return;
    latest = snapshot;
    // Waiting also keeps the view's code out of the digest.
    await loadTypesIn(snapshot ?? '', injector);
    if (snapshot && snapshot === latest && scope.block.config)
      state.set(toBlockState(snapshot, scope, pageUrl));
  }
  scope.$watch(() => takeSnapshot(scope), update);
  scope.$evalAsync();
  return state;
}

/** A list in inline mode opens no editor, as it expects the view to be one. On 14+ the link works there too. */
function editContent(block: BlockObject): void {
  const { hideContentInOverlay, config } = block;
  block.hideContentInOverlay = config.forceHideContentEditorInOverlay === true;
  block.edit();
  block.hideContentInOverlay = hideContentInOverlay;
}

function setValue(scope: BlockScope, part: BlockPart, alias: string, value: unknown): void {
  const { block } = scope;
  const data = part === 'content' ? block.data : block.settingsData;
  const property = propertiesOf(block[part]).find((candidate) => candidate.alias === alias);
  if (!property || !data)
    throw new Error(
      `${block.content.contentTypeName} has no "${alias}" in its ${part}. Check the alias in the element type.`,
    );
  property.value = toModelValue(toClassicShape(value, property, elementTypes));
  data[alias] = property.value;
  formOf(scope)?.$setDirty();
}
