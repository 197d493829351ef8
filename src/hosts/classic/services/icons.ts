import { type Icons, withoutColor } from '../../../services/icons.js';
import { type Injector, umbracoService } from '../umbraco.js';

export function createIcons(injector: Injector): Icons {
  return {
    async svg(name) {
      // Before 8.8, icons were a font and there is no getIcon.
      const icon = await umbracoService(injector, 'iconHelper').getIcon?.(withoutColor(name));
      // The markup comes in an $sce wrapper.
      return icon?.svgString ? String(icon.svgString) : undefined;
    },
  };
}
