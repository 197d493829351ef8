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

/** The editor's language. A block may vary by culture inside a property that does not. */
const variantOf = ({ place, inner }: ValueAddress): VariantId =>
  (inner?.variant.culture ? inner : place).variant;

/** The value that Umbraco holds at an address, as JSON. */
function read({ owner, place, inner }: ValueAddress): string | undefined {
  const value = valueIn(owner.getData(), place);
  if (!inner) return JSON.stringify(value);
  return inner.key ? JSON.stringify(valueIn(findBlock(value, inner.key), inner)) : undefined;
}

/** Calls an editor, and reports what it throws. One editor must not stop the save of the others. */
function isolate<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}

const items = new WeakMap<EditingWorkspace, OpenItem>();

/** The editors of a document, a media item, a member or a block's dialog, and their part in its saves. */
export class OpenItem implements SaveHooks {
  readonly #properties = new Map<string, SavedProperty>();
  readonly #listeners = new Map<SaveListener, ValueAddress>();
  #submitting: SaveListener[] = [];

  /** The one `OpenItem` of a workspace. `publishing` is as for `signalSaves`. */
  static of(workspace: EditingWorkspace, publishing: object | undefined): OpenItem {
    if (!items.has(workspace)) items.set(workspace, new OpenItem(workspace, publishing));
    return items.get(workspace)!;
  }

  private constructor(workspace: EditingWorkspace, publishing: object | undefined) {
    signalSaves(workspace, publishing, this);
    // Umbraco reuses a workspace for the next document, so a new key means that this item has closed.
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

  /** The property at an address. It is the same object until the item closes. */
  propertyAt(address: ValueAddress, toHeld: SavedProperty['toHeld']): SavedProperty {
    const { inner } = address;
    const key = keyOf(outerKeyOf(address), inner);
    const property = this.#properties.get(key) ?? {
      isReachable: !inner || !!inner.key,
      read: () => read(address),
      toHeld,
      listen: (listener) => {
        this.#listeners.set(listener, address);
        return () => {
          this.#listeners.delete(listener);
        };
      },
    };
    this.#properties.set(key, property);
    return property;
  }

  async before(action: SaveAction, variants?: readonly Pick<VariantId, 'culture'>[]): Promise<void> {
    // Only the editors of the languages being saved take part. Another might store its default, and so leave its
    // language with an unsaved change.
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
    // A change that an editor has just dispatched reaches the workspace some microtasks later. A task outlasts those.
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
