import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { UmbDefaultWorkspaceContext } from '@umbraco-cms/backoffice/workspace';
import {
  routeContext,
  type WorkspaceParts,
  workspacePartsContext,
} from '../../../compat/umbraco/own-workspace.js';
import { provide } from '../../../context/provide.js';
import { createProblem } from '../../../dom/problem.js';
import type { Mount, MountPoint } from '../../../hosts/classic/start.js';
import { ApiHost, type ApiClass, loadApiClass } from '../../../hosts/classic/umbraco-api/api-host.js';
import {
  allowedOf,
  type Detailed,
  type Facts,
  meets,
  readFacts,
  type WorkspaceDetails,
} from '../../../hosts/classic/umbraco-api/details.js';
import { type Extension, showExtension } from '../../../hosts/shared/plugin.js';
import { type Entity, entityContext } from '../../../services/entity.js';
import { WritableObserved } from '../../../services/observed.js';
import { addActionButtons } from '../../workspace-action/browser/classic-button.js';
import { followAddress } from './classic-address.js';
import { DefaultWorkspace, RoutableWorkspace } from './classic-elements.js';

/** What a workspace's context may have. */
interface WorkspaceContext {
  readonly unique?: Observable<string | null | undefined>;
  getName?(): string | undefined;
  readonly name?: Partial<Observable<unknown>>;
}

type Destroyable = Element & { destroy?(): void };

/** Shows one of the plugin's own workspaces, to a user whom its conditions and a menu's allow. */
export const mount: Mount = async (extension, point) => {
  const { plugin, root, scope, injector } = point;
  const { manifest, details } = extension as Detailed<WorkspaceDetails>;
  const entityType = String(manifest.meta?.['entityType']);
  const section = injector.get('$location').path().split('/')[1]!;
  const facts = {
    ...(await readFacts(injector, section)),
    workspace: [manifest.alias],
    entityType: [entityType],
  };
  if (!meets(facts, details.rules) || details.ways?.every((rules) => !meets(facts, rules)))
    return root.append(createProblem('You do not have access to this page.'));

  const { element, Api } = await loadParts(extension, details.kind);
  const contexts = await Promise.all(allowedOf(plugin, 'workspaceContext', facts).map(loadApiClass));
  if (!root.isConnected) return;
  root.style.cssText = 'position:absolute;inset:0;overflow:auto';
  provide(root, routeContext, followAddress(point));
  provide(root, workspacePartsContext, createParts(point, facts));
  const frame = root.appendChild(ApiHost.create(scope));
  frame.style.display = 'contents';

  await showExtension(frame, element, (shown: Destroyable) => {
    // As on 14+, the context lives on the element. A plain Lit element cannot host one.
    const api: WorkspaceContext = new Api('addUmbController' in shown ? shown : frame, { manifest });
    Object.assign(api, { manifest });
    Object.assign(shown, { api });
    for (const Context of contexts) new Context(api, api);
    provide(root, entityContext, observeEntity(entityType, api));
    scope.$on('$destroy', () => shown.destroy?.());
  });
};

/** A `js` module may have the element, the context or both. Umbraco's kind supplies what is missing. */
async function loadParts(
  extension: Extension,
  kind?: string,
): Promise<{ element: Extension; Api: ApiClass }> {
  const module = await extension.load();
  const isElement = (candidate: unknown): boolean =>
    (candidate as ApiClass | undefined)?.prototype instanceof HTMLElement;
  const hasElement = extension.manifest.elementName || [module['element'], module['default']].some(isElement);
  const ofKind = { element: kind === 'routable' ? RoutableWorkspace : DefaultWorkspace };
  const { api, default: other } = (await extension.loadApi?.()) ?? module;
  const Api = (api ?? (isElement(other) ? undefined : other) ?? UmbDefaultWorkspaceContext) as ApiClass;
  return { element: hasElement ? extension : { ...extension, load: async () => ofKind }, Api };
}

function createParts({ plugin, scope }: MountPoint, facts: Facts): WorkspaceParts {
  return {
    views: allowedOf(plugin, 'workspaceView', facts).map((view) => ({
      ...view.manifest,
      create() {
        const holder = document.createElement('div');
        holder.style.cssText = 'height:100%';
        void showExtension(holder, view);
        return Object.assign(holder, { destroy: () => (holder.firstChild as Destroyable)?.destroy?.() });
      },
    })),
    addActions(parent) {
      const bar = parent.appendChild(ApiHost.create(scope));
      bar.style.display = 'contents';
      void addActionButtons(bar, allowedOf(plugin, 'workspaceAction', facts));
    },
  };
}

/** The item of a workspace's context, for the entity service. */
function observeEntity(type: string, api: WorkspaceContext): WritableObserved<Entity | undefined> {
  const entity = new WritableObserved<Entity | undefined>(undefined);
  let key: string | null | undefined;
  const update = (): void =>
    entity.set(key ? { type, key, name: api.getName?.() ?? '', culture: undefined } : undefined);
  api.unique?.subscribe?.((unique) => {
    key = unique;
    update();
  });
  api.name?.subscribe?.(update);
  return entity;
}
