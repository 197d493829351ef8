import { provide } from '../../../context/provide.js';
import { entityContext } from '../../../services/entity.js';
import { showExtension } from '../../shared/plugin.js';
import { createEntity } from '../services/entity.js';
import type { Mount } from '../start.js';

/** Shows a dashboard, a section's element or a workspace view. */
export const mount: Mount = (extension, { root, scope }) => {
  // Umbraco 14+ leaves the padding to the view, and one source should look the same on both.
  root.style.cssText = 'display:block;margin:-20px';
  if (extension.manifest.type === 'workspaceView') provide(root, entityContext, createEntity(scope));
  return showExtension(root, extension);
};
