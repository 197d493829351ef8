import type { Entity } from '../../../services/entity.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { watchContext, type UmbracoElement, type Workspace } from '../umbraco.js';

export function createEntity(root: UmbracoElement): Observed<Entity | undefined> {
  const entity = new WritableObserved<Entity | undefined>(undefined);
  const known: { -readonly [Field in keyof Entity]?: Entity[Field] } = {};
  const learn = (facts: Partial<Entity>): void => {
    const { type, key, name = '', culture } = Object.assign(known, facts);
    entity.set(type && key ? { type, key, name, culture } : undefined);
  };

  const [keyAlias, nameAlias] = [Symbol(), Symbol()];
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
