import { defineUnique } from '../../../dom/define-unique.js';
import { Root } from '../../../hosts/modern/root.js';
import { extensionOf, type Plugin } from '../../../hosts/shared/plugin.js';
import { routeAt } from './addresses.js';
import { type RoutedMeta, toRouteParams } from './route-params.js';
import { showsSameView } from './same-view.js';

/** The root of a routed view. It gives the author's element the route's parameters. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class RoutedRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);
    protected override readonly stays = showsSameView;
    #element: HTMLElement | undefined;

    readonly #giveParams = (): void => {
      const route = routeAt(location);
      const meta = this.extension.manifest.meta as unknown as RoutedMeta;
      if (route && this.#element) Object.assign(this.#element, { routeParams: toRouteParams(route, meta) });
    };

    protected override prepare(element: HTMLElement): void {
      this.#element = element;
      this.#giveParams();
    }

    override connectedCallback(): void {
      super.connectedCallback();
      addEventListener('changestate', this.#giveParams);
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      removeEventListener('changestate', this.#giveParams);
    }
  }
  defineUnique(`${alias}-root`, RoutedRoot);
  return RoutedRoot;
}
