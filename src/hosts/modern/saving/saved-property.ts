import { selfAndAncestors } from '../../../dom/ancestors.js';
import { ChangeNotifier, type Observed } from '../../../services/observed.js';
import type { SavedProperty } from '../../../services/editing/saving.js';
import { contextsAround } from '../context-requests.js';
import { watchContext, type UmbracoContexts, type UmbracoElement, type ValueOwner } from '../umbraco.js';
import { OpenItem } from './open-item.js';
import { findBlock, type PropertyPlace, valueIn } from './stored-values.js';

/** What a save needs to know of a kind of editor. */
export interface EditorKind extends Pick<SavedProperty, 'toHeld'> {
  /** The alias of its schema. */
  readonly schema: unknown;
}

function placeOf(property: UmbracoContexts['UmbPropertyContext'] | undefined): PropertyPlace | undefined {
  const alias = property?.getAlias();
  const variant = property?.getVariantId();
  return alias && variant ? { alias, variant } : undefined;
}

/** Works out which workspace saves the root's property, and where in its data the value is. */
function locate(root: Element, { schema, toHeld }: EditorKind): SavedProperty | undefined {
  // A dialog gets its opener's contexts (context-proxy.controller.ts), but is not inside it in the DOM. So the
  // outermost <umb-property> among the ancestors belongs to whatever has the Save or Submit button, and any below
  // that are in inline blocks. `depth` counts those.
  const depth =
    [...selfAndAncestors(root)].filter(({ localName }) => localName === 'umb-property').length - 1;
  const properties = contextsAround(root, 'UmbPropertyContext');
  const datasets = contextsAround(root, 'UmbPropertyDatasetContext');
  const workspaces = contextsAround(root, 'UmbWorkspaceContext');
  const own = placeOf(properties[0]);
  const place = placeOf(properties[depth]);
  const unique = datasets[depth]?.getUnique();
  if (!own || !place || !unique) return undefined;

  for (const workspace of workspaces) {
    // A block's workspace has the same key as its content (block-workspace.context.ts), so the parts are tried first.
    const owner = [workspace.content, workspace.settings, workspace].find(
      (candidate): candidate is ValueOwner =>
        !!candidate?.setPropertyValue && candidate.getUnique?.() === unique,
    );
    if (!owner) continue;
    const key = datasets[0]?.getUnique();
    const isBlock = !!key && !!findBlock(valueIn(owner.getData(), place), key);
    const inner = depth > 0 ? { ...own, key: isBlock ? key : undefined, editorAlias: schema } : undefined;
    const publishing = workspaces.find((context) => 'publishedPendingChanges' in context);
    return OpenItem.of(workspace, publishing).propertyAt({ owner, place, inner }, toHeld);
  }
  return undefined;
}

/** The property that a root shows. Umbraco may use one element for another language, or another item. */
export function createSavedProperty(
  root: UmbracoElement,
  kind: EditorKind,
): Observed<SavedProperty | undefined> {
  return followPlace(root, () => locate(root, kind));
}

/** Calls `find` now, and again whenever a root may have come to show another item or language. */
export function followPlace(
  root: UmbracoElement,
  find: () => SavedProperty | undefined,
): Observed<SavedProperty | undefined> {
  const changes = new ChangeNotifier();
  let value = find();
  function update(): void {
    // A root that has left the page keeps its last property, as its editor may still take part in a save.
    const found = root.isConnected ? find() : undefined;
    if (!found || found === value) return;
    value = found;
    changes.notify();
  }
  const variantAlias = Symbol();
  const uniqueAlias = Symbol();
  watchContext(root, 'UmbPropertyContext', ({ variantId }) => root.observe(variantId, update, variantAlias));
  watchContext(root, 'UmbPropertyDatasetContext', update);
  watchContext(
    root,
    'UmbWorkspaceContext',
    ({ unique }) => root.observe(unique, update, uniqueAlias),
    ({ unique }) => !!unique,
  );
  return {
    get value() {
      return value;
    },
    subscribe: (listener) => changes.subscribe(listener),
  };
}
