import { requestContext, requireContext } from '../../../context/request-context.js';
import { type Entity, entityContext } from '../../../services/entity.js';
import { editingContext } from '../../../services/editing/editing.js';
import type { Observed } from '../../../services/observed.js';
import { observe } from '../observe.js';

/** What a workspace context and a property dataset context have in common, for the variant on screen. */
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
    propertyValueByAlias: async (alias: string) => observe(value(alias), (current) => current),
    getPropertyValue: (alias: string) => value(alias).value,
    setPropertyValue: async (alias: string, given: unknown) => setValue(alias, await given),
    ...ownPart(entity),
  };
}

export const createWorkspaceContext = (root: Element): object | undefined =>
  createContext(root, 'ofEntity', (entity) => ({
    unique: observe(entity, (current) => current?.key),
    name: () => observe(entity, (current) => current?.name),
  }));

export const createDatasetContext = (root: Element): object | undefined =>
  createContext(root, 'nearest', (entity) => ({
    name: observe(entity, (current) => current?.name),
    getVariantId: () => ({ culture: entity.value?.culture ?? null, segment: null }),
  }));
