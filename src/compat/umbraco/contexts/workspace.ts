import { requestContext, requireContext } from '../../../context/request-context.js';
import { type Entity, entityContext } from '../../../services/entity.js';
import { editingContext } from '../../../services/editing/editing.js';
import type { Observed } from '../../../services/observed.js';
import { toObservable } from '../to-observable.js';

/**
 * What a workspace context and a property dataset context have in common, for the variant on screen. `reach` says
 * whose values it has inside a block: the whole item's, or the block's. Outside an editor there is no context.
 */
function createContext(
  root: Element,
  reach: 'ofEntity' | 'nearest',
  ownPart: (entity: Observed<Entity | undefined>) => object,
): object | undefined {
  const editing = requestContext(root, editingContext)?.value;
  if (!editing) return undefined;
  const entity = requireContext(root, entityContext);
  const { value, setValue } = editing[reach];
  return {
    getEntityType: () => entity.value?.type,
    getUnique: () => entity.value?.key,
    getName: () => entity.value?.name,
    setName: editing.setName,
    propertyValueByAlias: async (alias: string) => toObservable(value(alias), (current) => current),
    getPropertyValue: (alias: string) => value(alias).value,
    setPropertyValue: async (alias: string, given: unknown) => setValue(alias, await given),
    ...ownPart(entity),
  };
}

/** Imitates Umbraco 17's `document-workspace.context.ts`, for the name and values of the open item. */
export const createWorkspaceContext = (root: Element): object | undefined =>
  createContext(root, 'ofEntity', (entity) => ({
    unique: toObservable(entity, (current) => current?.key),
    name: () => toObservable(entity, (current) => current?.name),
  }));

/** Imitates Umbraco 17's `property-dataset-context.interface.ts`, for the values of the nearest item or block. */
export const createDatasetContext = (root: Element): object | undefined =>
  createContext(root, 'nearest', (entity) => ({
    name: toObservable(entity, (current) => current?.name),
    getVariantId: () => ({ culture: entity.value?.culture ?? null, segment: null }),
  }));
