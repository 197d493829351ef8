import { type Icons, withoutColor } from '../../../services/icons.js';
import { type Injector, umbracoService } from '../umbraco.js';

export function createIcons(injector: Injector): Icons {
  return {
    async svg(name) {
      // Before 8.8, icons were a font and there is no getIcon.
      const icon = await umbracoService(injector, 'iconHelper').getIcon?.(withoutColor(name));
      if (!icon?.svgString) return undefined;
      // The markup comes in an $sce wrapper, and leaves its colour to a stylesheet that shadow roots do not get.
      return String(icon.svgString).replace(/<svg(?![^>]*\sfill=)/, '<svg fill="currentColor"');
    },
  };
}
