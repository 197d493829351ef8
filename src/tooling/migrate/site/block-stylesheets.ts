import { join } from 'node:path';
import { findInAnyCase } from '../../read/find-files.js';
import { sameText } from '../../read/letter-case.js';
import type { OldPlugin } from '../old-plugin.js';
import type { Mount } from './old-site.js';
import { toSitePath } from './site-paths.js';

/** Notes each stylesheet of a block view that the site does not have. The view is still wrapped, as a build may make it. */
export async function noteMissingStylesheets(
  { extensions, paths, declared }: OldPlugin,
  mounts: readonly Mount[],
): Promise<void> {
  const urls = new Set(
    extensions.map(({ meta }) => meta['stylesheet']).filter((url) => typeof url === 'string'),
  );
  for (const url of urls) {
    const path = toSitePath(url);
    if (!path?.startsWith('/') || paths.locate(url)) continue;
    const places = mounts
      .filter((mount) => sameText(mount.url, path.slice(0, mount.url.length)))
      .map((mount) => findInAnyCase(join(mount.folder, path.slice(mount.url.length))));
    if (!(await Promise.all(places)).some(Boolean))
      declared.note(
        `Block views have the stylesheet ${url}, which the site's files lack. If a build makes it, run that before a preview. Without it they show unstyled.`,
      );
  }
}
