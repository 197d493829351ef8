import type { App } from '../app.js';
import type { Service } from './service.js';

/**
 * The address of an image at another size, as ImageSharp reads it. Imitates Umbraco 13's
 * `imageurlgenerator.resource.js`, which asked the server. 14+ have no such route for a path.
 */
export const imageUrlGeneratorResource = (app: App): Service<'imageUrlGeneratorResource'> => ({
  getCropUrl(mediaPath: string, width?: number, height?: number, mode?: unknown) {
    const given = { rmode: typeof mode === 'string' ? mode.toLowerCase() : undefined, width, height };
    const query = Object.entries(given).flatMap(([name, value]) =>
      value ? `${name}=${encodeURIComponent(value)}` : [],
    );
    const separator = mediaPath?.includes('?') ? '&' : '?';
    return app.$q.resolve(
      mediaPath && query.length > 0 ? mediaPath + separator + query.join('&') : mediaPath,
    );
  },
});
