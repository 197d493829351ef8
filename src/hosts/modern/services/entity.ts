import type { Entity } from '../../../services/entity.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { watchContext, type UmbracoElement, type Workspace } from '../umbraco.js';

/**
 * The entity that is being edited around a root. Its key comes from the workspace, and its name and culture from
 * the dataset, in either order.
 */
export function createEntity(root: UmbracoElement): Observed<Entity | undefined> {
  const entity = new WritableObserved<Entity | undefined>(undefined);
  const known: { -readonly [Field in keyof Entity]?: Entity[Field] } = {};
  const learn = (facts: Partial<Entity>): void => {
    Object.assign(known, facts);
    const { type, key, name = '', culture } = known;
    entity.set(type && key ? { type, key, name, culture } : undefined);
  };

  const keyAlias = Symbol();
  const nameAlias = Symbol();
  let workspace: Workspace | undefined;
  // A block has a workspace and a dataset of its own. As on 8-13, the entity is the one around it.
  watchContext(
    root,
    'UmbWorkspaceContext',
    (found) => {
      workspace = found;
      root.observe(
        found.unique,
        (key) => learn({ type: found.getEntityType(), key: key ?? undefined }),
        keyAlias,
      );
    },
    (candidate) => candidate.getEntityType() !== 'block',
  );
  watchContext(
    root,
    'UmbPropertyDatasetContext',
    (dataset) =>
      root.observe(
        dataset.name,
        (name) => learn({ name, culture: dataset.getVariantId().culture ?? undefined }),
        nameAlias,
      ),
    (candidate) => candidate.getUnique() === workspace?.getUnique?.(),
  );
  return entity;
}
