// Umbraco hosts a workspace's context on its element, and the context may look into that element. So the element gets
// the services itself, where every other kind's gets them from a root around it.
import { defineUnique } from '../../../dom/define-unique.js';
import { provideModernServices, Root } from '../../../hosts/modern/root.js';
import type { UmbracoElement } from '../../../hosts/modern/umbraco.js';
import type { Extension, Manifest, Plugin } from '../../../hosts/shared/plugin.js';
import { Presence } from '../../../services/presence.js';

type Module = Readonly<Record<string, unknown>>;
type Host = UmbracoElement & { addUmbController(controller: object): void };

/** Gives what Umbraco makes in place of the class in a workspace's `element` module, or else in its `api` module. */
export function withServices(plugin: Plugin, field: 'element' | 'api', module: Module): unknown {
  const Own = (module[field] ?? module['default']) as (new (...args: unknown[]) => object) | undefined;
  if (typeof Own !== 'function') return Own;
  if (field === 'element' && !('consumeContext' in Own.prototype)) return defineRoot(plugin, module);
  // Umbraco calls this with `new`, which then gives the author's own object.
  return function (...args: unknown[]): object {
    if (field === 'api') serve(args[0] as Host, plugin);
    const made = new Own(...args);
    if (field === 'element') serve(made as Host, plugin);
    return made;
  };
}

function serve(host: Host, plugin: Plugin): void {
  // Only an `UmbLitElement` has all that the services need.
  if (!(host instanceof HTMLElement && host.localize)) return;
  const presence = new Presence();
  provideModernServices(host, plugin, presence);
  host.addUmbController({
    controllerAlias: Symbol(),
    hostConnected: () => presence.enter(),
    hostDisconnected: () => presence.leave(),
    destroy: () => presence.leave(),
  });
}

/** A plain Lit element cannot host a context, so it does get a root. */
function defineRoot(plugin: Plugin, module: Module): CustomElementConstructor {
  class WorkspaceRoot extends Root {
    protected readonly plugin = plugin;
    declare manifest: Manifest;
    declare api: unknown;

    protected get extension(): Extension {
      return { manifest: this.manifest, load: async () => module };
    }

    protected override prepare(element: HTMLElement): void {
      Object.assign(element, { api: this.api });
    }
  }
  defineUnique(`${plugin.name}-workspace-root`, WorkspaceRoot);
  return WorkspaceRoot;
}
