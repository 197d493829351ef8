import { fileUrl } from '../../../compat/angular/angular-plugin.js';
import type { TreeManifest } from '../../../compat/angular/trees/declared-trees.js';
import type { IconRequest } from '../../../services/icon-requests.js';
import { loadOnce } from '../../../services/load-once.js';
import type { Standing } from './standing.js';

/** By their addresses. */
const svgs = new Map<string, Promise<string>>();

/** Lets the icons under an element be the SVG files of a tree's plugin, of which Umbraco 14+ knows nothing. */
export function answerOwnIcons(
  element: HTMLElement,
  { icons }: TreeManifest['meta'],
  standing: Standing,
): void {
  element.addEventListener('icon-request', (event) => {
    const request = event as IconRequest;
    if (!Object.hasOwn(icons, request.detail.iconName)) return;
    const url = fileUrl(standing, icons[request.detail.iconName]!);
    request.acceptRequest(
      loadOnce(svgs, url, () => standing.services.http.get(url, { responseType: 'text' })),
    );
  });
}
