import type { SaveAction, SavedProperty, SaveListener } from '../../../services/editing/saving.js';
import type { EditingWorkspace, ValueOwner, VariantId } from '../umbraco.js';
import { type SaveHooks, signalSaves } from './save-signal.js';
import { findBlock, type PropertyPlace, setInBlock, valueIn } from './stored-values.js';

/** Where an editor's value is in what a workspace saves. */
export interface ValueAddress {
  readonly owner: ValueOwner;
  /** The owner's property: the editor's own, or the one that has the editor somewhere inside. */
  readonly place: PropertyPlace;
  /** For an editor inside another. Without a `key` it is in no block, and only the outer editor knows its value. */
  readonly inner?: PropertyPlace & { readonly key: string | undefined; readonly editorAlias: unknown };
}

const keyOf = (...parts: unknown[]): string => JSON.stringify(parts);

const outerKeyOf = ({ owner, place }: ValueAddress): string => keyOf(owner.getUnique(), place);

const variantOf = ({ place, inner }: ValueAddress): VariantId =>
  (inner?.variant.culture ? inner : place).variant;

function read({ owner, place, inner }: ValueAddress): string | undefined {
  const value = valueIn(owner.getData(), place);
  return JSON.stringify(inner ? valueIn(inner.key ? findBlock(value, inner.key) : undefined, inner) : value);
}

/** One editor that throws must not stop the save of the others. */
function isolate<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return void reportError(error);
  }
}

const items = new WeakMap<EditingWorkspace, OpenItem>();

/** The editors of a document, a media item, a member or a block's dialog, and their part in its saves. */
export class OpenItem implements SaveHooks {
  readonly #properties = new Map<string, SavedProperty>();
  readonly #listeners = new Map<SaveListener, ValueAddress>();
  #submitting: SaveListener[] = [];

  static of(workspace: EditingWorkspace, publishing: object | undefined): OpenItem {
    if (!items.has(workspace)) items.set(workspace, new OpenItem(workspace, publishing));
    return items.get(workspace)!;
  }

  private constructor(workspace: EditingWorkspace, publishing: object | undefined) {
    signalSaves(workspace, publishing, this);
    // One workspace opens one document after another.
    let unique = workspace.getUnique?.();
    workspace.unique?.subscribe((next) => {
      if (next !== unique) this.#close();
      unique = next;
    });
    const controller = {
      hostConnected: (): void => {},
      hostDisconnected: (): void => this.#close(),
      destroy: (): void => {
        this.#close();
        workspace.removeUmbController(controller);
      },
    };
    workspace.addUmbController(controller);
  }

  propertyAt(address: ValueAddress, toHeld: SavedProperty['toHeld']): SavedProperty {
    const { inner } = address;
    const key = keyOf(outerKeyOf(address), inner);
    const property = this.#properties.get(key) ?? {
      isReachable: !inner || !!inner.key,
      read: () => read(address),
      toHeld,
      listen: (listener) => {
        this.#listeners.set(listener, address);
        return () => void this.#listeners.delete(listener);
      },
    };
    this.#properties.set(key, property);
    return property;
  }

  async before(action: SaveAction, variants?: readonly Pick<VariantId, 'culture'>[]): Promise<void> {
    // A default in a language that is not being saved would leave that language changed.
    const listeners = [...this.#listeners].filter(([, address]) => {
      const { culture } = variantOf(address);
      return !culture || !variants || variants.some((variant) => variant.culture === culture);
    });
    this.#submitting = listeners.map(([listener]) => listener);
    for (const listener of this.#submitting) isolate(() => listener.submitting(action));

    // An inline block passes a change on only after a pause, and not at all from another tab
    // (property-editor-ui-block-list.element.ts). So each outer value is put together here, and set once.
    const changes = new Map<string, ValueAddress & { value: unknown }>();
    for (const [listener, address] of listeners) {
      const unsaved = isolate(() => listener.unsaved());
      if (!unsaved || JSON.stringify(unsaved.value) === read(address)) continue;
      const { owner, place, inner } = address;
      let { value } = unsaved;
      if (inner) {
        value = changes.get(outerKeyOf(address))?.value ?? structuredClone(valueIn(owner.getData(), place));
        const block = inner.key && findBlock(value, inner.key);
        if (!block) continue;
        setInBlock(block, inner, unsaved.value, inner.editorAlias);
      }
      changes.set(outerKeyOf(address), { ...address, value });
    }
    await Promise.all(
      Array.from(changes.values(), ({ owner, place, value }) =>
        owner.setPropertyValue(place.alias, value, place.variant),
      ),
    );
    // What the editors have reported themselves travels through several promises of Umbraco's.
    await new Promise((resolve) => setTimeout(resolve));
  }

  after(isSaved: boolean): void {
    for (const listener of this.#submitting.splice(0)) isolate(() => listener.submitted?.(isSaved));
  }

  dirtyVariants(): VariantId[] {
    return [...this.#listeners].flatMap(([listener, address]) =>
      listener.isDirty?.() ? variantOf(address) : [],
    );
  }

  #close(): void {
    this.#properties.clear();
    for (const listener of [...this.#listeners.keys()]) isolate(() => listener.closed?.());
  }
}
