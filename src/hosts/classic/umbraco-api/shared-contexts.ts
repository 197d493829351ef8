import type { IScope } from 'angular';
import { provide } from '../../../context/provide.js';
import { entityContext } from '../../../services/entity.js';
import { editingContext } from '../../../services/editing/editing.js';
import type { Extension } from '../../shared/plugin.js';
import { createEntity, editedContent } from '../services/entity.js';
import { provideServicesAt, type MountPoint, type Prepare } from '../start.js';
import { ApiHost, extensionsFor } from './api-host.js';
import { createEditing } from './editing.js';

/** The root scope has the global contexts, and each editor's scope its workspace contexts. */
const hostsByScope = new WeakMap<IScope, Promise<ApiHost>>();

/** Gives a root the plugin's global contexts, and those of the editor that it is in. */
export const shareContexts: Prepare = async (point) => {
  const { plugin, root, scope } = point;
  const globalHost = await globalHostOf(point);
  // A rich text's blocks are in a frame, whose events never reach the page's document.
  if (root.ownerDocument !== document) globalHost.serve(root);

  const editor = editorScope(scope);
  if (!editor) return;
  provide(root, editingContext, createEditing(scope));
  const host = await hostFor(
    { ...point, scope: editor },
    extensionsFor(scope, plugin.extensions).filter(({ livesIn }) => livesIn === 'editor'),
    (host) => {
      provide(host, entityContext, createEntity(editor));
      provide(host, editingContext, createEditing(editor));
    },
  );
  host.serve(root);
};

/** The host of the plugin's global contexts, once they have started. */
export function globalHostOf(point: MountPoint): Promise<ApiHost> {
  const globals = point.plugin.extensions.filter(({ livesIn }) => livesIn === 'backoffice');
  return hostFor({ ...point, scope: point.scope.$root }, globals, (host) => host.serve(document));
}

function hostFor(
  point: MountPoint,
  extensions: readonly Extension[],
  prepare: (host: ApiHost) => void,
): Promise<ApiHost> {
  async function create(): Promise<ApiHost> {
    const host = document.body.appendChild(ApiHost.create(point.scope));
    provideServicesAt({ ...point, root: host });
    prepare(host);
    await Promise.all(extensions.map((extension) => host.createApi(extension)));
    return host;
  }
  if (!hostsByScope.has(point.scope)) hostsByScope.set(point.scope, create());
  return hostsByScope.get(point.scope)!;
}

/** The outermost scope that has this content. The inner ones are rebuilt when the user changes culture. */
function editorScope(scope: IScope): IScope | undefined {
  const content = editedContent(scope)?.content;
  let outermost: IScope | undefined;
  for (let current: IScope | null = scope; content && current; current = current.$parent) {
    if ((current as { content?: unknown }).content === content) outermost = current;
  }
  return outermost;
}
