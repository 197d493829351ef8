import { type Icons, withoutColor } from '../../../services/icons.js';
import { type Injector, umbracoService } from '../umbraco.js';

/** Icons from Umbraco's `iconHelper`. */
export function createIcons(injector: Injector): Icons {
  return {
    async svg(name) {
      // Before 8.8, icons were a font and there is no getIcon.
      const icon = await umbracoService(injector, 'iconHelper').getIcon?.(withoutColor(name));
      if (!icon?.svgString) return undefined;
      // `String` takes the markup out of its $sce wrapper (iconhelper.service.js). Its colour comes from one of
      // Umbraco's style sheets, which a shadow root does not get, so it is given the colour of the text.
      return String(icon.svgString).replace(/<svg(?![^>]*\sfill=)/, '<svg fill="currentColor"');
    },
  };
}
