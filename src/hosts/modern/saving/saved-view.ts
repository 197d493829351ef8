import type { SavedProperty } from '../../../services/editing/saving.js';
import type { Observed } from '../../../services/observed.js';
import type { UmbracoElement, ValueOwner, VariantId } from '../umbraco.js';
import { OpenItem } from './open-item.js';
import { contextsAround } from '../context-requests.js';
import { followPlace } from './saved-property.js';

/**
 * A workspace view's part in the saves of its item. It takes part as a property would, in the language on show, but
 * has no value for Umbraco to store.
 */
export function createSavedView(root: UmbracoElement, alias: string): Observed<SavedProperty | undefined> {
  return followPlace(root, () => {
    const [dataset] = contextsAround(root, 'UmbPropertyDatasetContext');
    const workspaces = contextsAround(root, 'UmbWorkspaceContext');
    const unique = dataset?.getUnique();
    const workspace = workspaces.find(
      (context) => context.setPropertyValue && context.getUnique?.() === unique,
    );
    if (!dataset || !unique || !workspace) return undefined;
    // No property's alias has a space.
    const place = { alias: `view ${alias}`, variant: dataset.getVariantId() as VariantId };
    const publishing = workspaces.find((context) => 'publishedPendingChanges' in context);
    return OpenItem.of(workspace, publishing).propertyAt(
      { owner: workspace as ValueOwner, place },
      () => undefined,
    );
  });
}
