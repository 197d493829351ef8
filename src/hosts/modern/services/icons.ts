import { withoutColor } from '../../../services/icons.js';
import type { ListedIcons } from '../../../services/backoffice-services.js';
import { globalContext } from '../global-contexts.js';
import type { UmbracoElement } from '../umbraco.js';

/** Icons from Umbraco's registry, asked for as a `<uui-icon>` would. */
export function createIcons(root: UmbracoElement): ListedIcons {
  const registry = globalContext(root, 'UmbIconRegistryContext');

  async function names(): Promise<string[]> {
    const { icons } = await registry;
    return new Promise((resolve) => {
      const subscription = icons.subscribe((known) => {
        if (known.length === 0) return;
        resolve(known.map((icon) => icon.name));
        // The first call may come before `subscribe` has returned.
        queueMicrotask(() => subscription.unsubscribe());
      });
    });
  }

  return {
    names,
    async svg(name) {
      const iconName = withoutColor(name);
      // The registry keeps a request for an unknown name waiting, in case it is registered later (icon.registry.ts).
      if (!(await names()).includes(iconName)) return undefined;
      let svg: Promise<string> | undefined;
      const request = new CustomEvent('icon-request', {
        bubbles: true,
        composed: true,
        detail: { iconName },
      });
      const acceptRequest = (answer: Promise<string>): void => {
        svg = answer;
        request.stopPropagation();
      };
      // The root may have left the page by now, as an editor does that saves a new item.
      (await registry).getHostElement().dispatchEvent(Object.assign(request, { acceptRequest }));
      return svg;
    },
  };
}
