import type { Prepare } from '../../../hosts/classic/start.js';
import { ApiHost, extensionsFor } from '../../../hosts/classic/umbraco-api/api-host.js';
import { addActionButtons } from './classic-button.js';

/** Puts the plugin's workspace actions above its workspace view, as the editor's footer takes no buttons on 8-13. */
export const showWorkspaceActions: Prepare = async ({ plugin, root, scope }, view) => {
  const actions = extensionsFor(scope, plugin.extensions).filter(
    ({ manifest }) => manifest.type === 'workspaceAction',
  );
  if (view?.manifest.type !== 'workspaceView' || actions.length === 0) return;
  const bar = root.appendChild(ApiHost.create(scope));
  bar.style.cssText = 'display:flex;justify-content:end;gap:9px;padding:24px 24px 0';
  await addActionButtons(bar, actions);
};
