import type { Entity } from '../../../services/entity.js';
import { type Observed, Variable } from '../../../services/shared/observed.js';
import { consume, type UmbracoElement } from '../umbraco.js';

export function createEntity(root: UmbracoElement): Observed<Entity | undefined> {
  const entity = new Variable<Entity | undefined>(undefined);
  const known: { -readonly [Field in keyof Entity]?: Entity[Field] } = {};
  const learn = (facts: Partial<Entity>): void => {
    const { type, key, name = '', culture } = Object.assign(known, facts);
    entity.set(type && key ? { type, key, name, culture } : undefined);
  };

  const [keyAlias, nameAlias] = [Symbol(), Symbol()];
  consume(root, 'UmbWorkspaceContext', (workspace) =>
    root.observe(
      workspace.unique,
      (key) => learn({ type: workspace.getEntityType(), key: key ?? undefined }),
      keyAlias,
    ),
  );
  consume(root, 'UmbPropertyDatasetContext', (dataset) =>
    root.observe(
      dataset.name,
      (name) => learn({ name, culture: dataset.getVariantId().culture ?? undefined }),
      nameAlias,
    ),
  );
  return entity;
}
