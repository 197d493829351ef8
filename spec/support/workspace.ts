import { OpenItem } from '../../src/hosts/modern/saving/open-item.js';

export const INVARIANT = { culture: null, segment: null };

/** As much of a workspace of Umbraco 15+ as a save touches. `saved` has the values of each save, by alias. */
export function createWorkspace(values = {}) {
  const controllers = [];
  const saved = [];
  const workspace = {
    values: { ...values },
    isRefusing: false,
    toHeld: (value) => value,
    saved,
    _data: { constructData: async () => ({ ...workspace.values }) },
    getUnique: () => 'item',
    getData: () => ({ values: Object.entries(workspace.values).map(([alias, value]) => ({ alias, value })) }),
    setPropertyValue: async (alias, value) => void (workspace.values[alias] = value),
    getHasUnpersistedChanges: () => false,
    addUmbController: (controller) => controllers.push(controller),
    async performCreateOrUpdate(data) {
      if (workspace.isRefusing) throw new Error('Refused');
      saved.push(data);
    },
    save: async () => workspace.performCreateOrUpdate(await workspace._data.constructData([INVARIANT])),
    close: () => controllers.forEach((controller) => controller.hostDisconnected()),
    publishing: { saveAndPublish: () => workspace.save(), schedule: () => workspace.save() },
    property: (alias, inner?) =>
      OpenItem.of(workspace, workspace.publishing).propertyAt(
        {
          owner: workspace,
          place: { alias, variant: INVARIANT },
          inner,
        },
        (value) => workspace.toHeld(value),
      ),
  };
  return workspace;
}
