import { provide } from '../../../context/provide.js';
import { createEntity } from '../../../hosts/classic/services/entity.js';
import type { Mount } from '../../../hosts/classic/start.js';
import { entityContext } from '../../../services/entity.js';
import { mount as mountPage } from '../../shared/browser/classic.js';

/** Shows a workspace view as a content app, and provides the open item. */
export const mount: Mount = (extension, point) => {
  provide(point.root, entityContext, createEntity(point.scope));
  return mountPage(extension, point);
};
