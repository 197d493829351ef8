import type { Mount } from '../../../hosts/classic/start.js';
import { showExtension } from '../../../hosts/shared/plugin.js';

/** Shows an element that fills a page, such as a dashboard's. */
export const mount: Mount = (extension, { root }) => {
  // Umbraco 14+ leaves the padding to the view, and one source should look the same on both.
  root.style.cssText = 'display:block;margin:-20px';
  return showExtension(root, extension);
};
