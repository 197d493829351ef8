import { requestContext, requireContext } from '../../../context/request-context.js';
import { entityContext } from '../../../services/entity.js';
import { editingContext } from '../../../services/shared/editing.js';
import { observe } from '../observe.js';

/** What a workspace context and a property dataset context have in common, for the variant on screen. */
function createCommonPart(root: Element): object | undefined {
  const editing = requestContext(root, editingContext)?.value;
  if (!editing) return undefined;
  const entity = requireContext(root, entityContext);
  return {
    getEntityType: () => entity.value?.type,
    getUnique: () => entity.value?.key,
    getName: () => entity.value?.name,
    setName: editing.setName,
    propertyValueByAlias: async (alias: string) => observe(editing.value(alias), (value) => value),
    getPropertyValue: (alias: string) => editing.value(alias).value,
    setPropertyValue: async (alias: string, value: unknown) => editing.setValue(alias, await value),
  };
}

export function createWorkspaceContext(root: Element): object | undefined {
  const common = createCommonPart(root);
  if (!common) return undefined;
  const entity = requireContext(root, entityContext);
  return {
    ...common,
    unique: observe(entity, (current) => current?.key),
    name: () => observe(entity, (current) => current?.name),
  };
}

export function createDatasetContext(root: Element): object | undefined {
  const common = createCommonPart(root);
  if (!common) return undefined;
  const entity = requireContext(root, entityContext);
  return {
    ...common,
    name: observe(entity, (current) => current?.name),
    getVariantId: () => ({ culture: entity.value?.culture ?? null, segment: null }),
  };
}
