import type { Mount } from '../../../hosts/classic/start.js';
import { showExtension } from '../../../hosts/shared/plugin.js';
import { readOldPath } from '../../../services/identifiers/tree-routes.js';
import { type RoutedMeta, toRouteParams } from './route-params.js';

/** Shows a routed view's element in the whole of the editor's area. */
export const mount: Mount = (extension, { root, scope, injector }) => {
  const meta = extension.manifest.meta as unknown as RoutedMeta;
  const $location = injector.get('$location');
  root.style.cssText = 'position:absolute;inset:0;overflow:auto';
  return showExtension(root, extension, (element) => {
    const giveParams = (): void => {
      const route = readOldPath($location.path(), $location.url().replace(/[^?#]*/, ''));
      Object.assign(element, { routeParams: toRouteParams(route, meta) });
    };
    giveParams();
    // This event also comes just before a view is replaced, and that view should not see its successor's route.
    scope.$on('$routeUpdate', () => {
      const waiting = setTimeout(giveParams);
      scope.$on('$destroy', () => clearTimeout(waiting));
    });
  });
};
