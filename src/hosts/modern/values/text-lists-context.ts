import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { messageOf } from '../../../dom/problem.js';
import { createHttp } from '../../../services/shared/create-http.js';
import { isTextType } from '../../../services/shared/value-types.js';
import type { Plugin } from '../../shared/plugin.js';
import { createHttpHost } from '../services/http.js';
import { createNotifications } from '../services/notifications.js';
import { consume, type ControllerHost } from '../umbraco.js';
import { TextLists } from './text-lists.js';

type Item = Record<string, unknown>;

/** Where a workspace has the data of a save: from 15 on `_data` builds it, and on 14 `repository` is given it. */
interface SavingWorkspace {
  readonly _data?: { constructData?(...args: unknown[]): Promise<Item> };
  readonly repository?: Partial<
    Record<'save' | 'create', (item: Item, ...rest: unknown[]) => Promise<unknown>>
  >;
}

/** A workspace context that passes each save of a document, a media item or a member through `TextLists`. */
export function defineContext(plugin: Plugin): new (host: ControllerHost) => object {
  const schemas = new Map(
    plugin.extensions
      .filter(({ valueType }) => isTextType(valueType))
      .map(({ manifest }) => [manifest.alias, manifest.meta?.['propertyEditorSchemaAlias']]),
  );
  const guarded = new WeakSet<object>();

  return class extends UmbControllerBase {
    constructor(host: ControllerHost) {
      super(host);
      const http = createHttp(createHttpHost(this));
      const notifications = createNotifications(this);

      const protect = (item: Item): Promise<Item> =>
        new TextLists(http, schemas).protect(item).catch((error: unknown) => {
          const message = `${plugin.name} could not read this item's data types, and a save without them could destroy a list. Try again. ${messageOf(error)}`;
          notifications.show({ level: 'error', headline: 'Nothing was saved', message });
          throw error;
        });

      consume(this, 'UmbWorkspaceContext', (workspace) => {
        if (guarded.has(workspace)) return;
        guarded.add(workspace);
        guardSaves(workspace as SavingWorkspace, protect);
      });
    }
  };
}

function guardSaves(
  { _data: data, repository }: SavingWorkspace,
  protect: (item: Item) => Promise<Item>,
): void {
  if (data?.constructData) {
    const constructData = data.constructData.bind(data);
    data.constructData = async (...args) => protect(await constructData(...args));
    return;
  }
  for (const name of ['save', 'create'] as const) {
    const store = repository?.[name]?.bind(repository);
    if (repository && store) repository[name] = async (item, ...rest) => store(await protect(item), ...rest);
  }
}
