import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { messageOf } from '../../../dom/problem.js';
import { createHttp } from '../../../services/requests/create-http.js';
import type { Plugin } from '../../shared/plugin.js';
import { around } from '../../../page/modern/around.js';
import { createHttpHost } from '../services/http.js';
import { createNotifications } from '../services/notifications.js';
import { watchContext, type ControllerHost, type EditingWorkspace } from '../umbraco.js';
import { TextLists } from './text-lists.js';

type Item = Record<string, unknown>;

/** A workspace context that passes each save of a document, a media item or a member through `TextLists`. */
export function defineContext(plugin: Plugin): new (host: ControllerHost) => object {
  const guarded = new WeakSet<object>();

  return class extends UmbControllerBase {
    constructor(host: ControllerHost) {
      super(host);
      const http = createHttp(createHttpHost(this));
      const notifications = createNotifications(this);

      const protect = (item: Item): Promise<Item> =>
        new TextLists(http, plugin.extensions).protect(item).catch((error: unknown) => {
          const message = `${plugin.name} could not read this item's data types, and a save without them could destroy a list. Try again. ${messageOf(error)}`;
          notifications.show({ level: 'error', headline: 'Nothing was saved', message });
          throw error;
        });

      watchContext(this, 'UmbWorkspaceContext', (workspace) => {
        if (guarded.has(workspace)) return;
        guarded.add(workspace);
        guardSaves(workspace, protect);
      });
    }
  };
}

/** From 15 on, `_data` builds what is saved. On 14 that is private, and is first seen by the repository. */
function guardSaves(
  { _data: data, repository }: EditingWorkspace,
  protect: (item: Item) => Promise<Item>,
): void {
  if (data?.constructData) {
    return around<Promise<Item>>(data, 'constructData', async (proceed) => protect(await proceed()));
  }
  for (const name of ['save', 'create']) {
    around(repository, name, async (proceed, [item, ...rest]) =>
      proceed([await protect(item as Item), ...rest]),
    );
  }
}
