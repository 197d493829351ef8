import type { App } from '../app.js';
import { openRoute } from './open-route.js';
import type { Service } from './service.js';

interface Item {
  id?: unknown;
  key?: string;
  selected?: boolean;
  editPath?: string;
}

interface Sorting {
  orderBy: string;
  orderDirection: string;
}

const isSame = (a: Item, b: Item): boolean => (a.key && b.key ? a.key === b.key : a.id === b.id);
const isSelectedAll = (items: Item[], selection: Item[]): boolean =>
  items.every((item) => selection.some((other) => isSame(item, other)));

/** Selecting and sorting for `umb-table`. Imitates Umbraco 13's `listviewhelper.service.js`. */
export function listViewHelper(app: App): Service<'listViewHelper'> {
  /** Where a shift-click's range starts. */
  let anchor = 0;

  function mark(items: Item[], selection: Item[], selected: boolean): void {
    for (const item of items) {
      const index = selection.findIndex((other) => isSame(item, other));
      if (selected && index < 0) selection.push(item.key ? { id: item.id, key: item.key } : { id: item.id });
      if (!selected && index >= 0) selection.splice(index, 1);
      item.selected = selected;
    }
    app.$rootScope.$broadcast('listView.itemsChanged', { items: selection });
  }

  function markOnly(items: Item[], selection: Item[], selected: boolean): void {
    selection.length = 0;
    mark(items, selection, selected);
  }

  return {
    isSelectedAll,
    selectItem: (item: Item, selection: Item[]) => mark([item], selection, true),
    deselectItem: (item: Item, selection: Item[]) => mark([item], selection, false),
    selectHandler(item: Item, index: number, items: Item[], selection: Item[], event?: MouseEvent) {
      if (event?.shiftKey) {
        const range = items.slice(Math.min(anchor, index), Math.max(anchor, index) + 1);
        mark(range, selection, true);
      } else {
        anchor = index;
        mark([item], selection, !item.selected);
      }
    },
    clearSelection: (items: Item[] | null, folders: Item[] | null, selection: Item[]) =>
      markOnly([...(items ?? []), ...(folders ?? [])], selection, false),
    selectAllItems: (items: Item[], selection: Item[], event: Event) =>
      markOnly(items, selection, (event.target as HTMLInputElement).checked),
    selectAllItemsToggle: (items: Item[], selection: Item[]) =>
      markOnly(items, selection, !isSelectedAll(items, selection)),
    setSortingDirection: (column: string, direction: string, { orderBy, orderDirection }: Sorting) =>
      orderBy.toUpperCase() === column.toUpperCase() && orderDirection === direction,
    setSorting(field: string, allow: boolean, sorting: Sorting) {
      if (!allow) return;
      sorting.orderDirection = sorting.orderBy === field && sorting.orderDirection === 'asc' ? 'desc' : 'asc';
      sorting.orderBy = field;
    },
    editItem({ editPath }: Item) {
      if (editPath) openRoute(app, editPath);
    },
  };
}
