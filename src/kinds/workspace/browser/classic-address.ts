import type { RoutePosition } from '../../../compat/umbraco/own-workspace.js';
import type { MountPoint } from '../../../hosts/classic/start.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { toModernPath } from './classic-links.js';

/** AngularJS's own part of a URL, which follows the first `#`. */
const addressOf = (url: string): string => url.slice(url.indexOf('#') + 1);

const pathOf = (url: string): string => decodeURIComponent(addressOf(url).replace(/[?#].*/s, ''));

/**
 * The address under an open workspace, as it is on 14+. While the workspace is open, `window` has the events of
 * Umbraco 17's router, and `willchangestate` can stop a departure.
 */
export function followAddress({ plugin, scope, injector }: MountPoint): Observed<RoutePosition> {
  function read(): RoutePosition {
    const segments = injector.get('$location').path().split('/');
    return { base: toModernPath(plugin, segments.slice(0, 4).join('/')), rest: segments.slice(4).join('/') };
  }
  const position = new WritableObserved(read());

  scope.$on('$locationChangeStart', (event, next: string, current: string) => {
    if (pathOf(next) === pathOf(current)) return;
    // The exact address follows the `#`, for code that asks the user and then pushes this `url`.
    const url = `${toModernPath(plugin, pathOf(next)).replace(/[?#]/g, encodeURIComponent)}#${addressOf(next)}`;
    if (!dispatchEvent(new CustomEvent('willchangestate', { cancelable: true, detail: { url } })))
      event.preventDefault();
  });
  scope.$on('$locationChangeSuccess', () => {
    // With another base the user has left, and this workspace is about to go.
    if (read().base === position.value.base) position.set(read());
    dispatchEvent(new Event('changestate'));
  });
  return position;
}
