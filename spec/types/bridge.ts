// Compiled and never run. Each expected error fails the compilation if it stops being one.
import { createContext } from '@lit/context';
import type { IModule } from 'angular';
import { LitElement } from 'lit';
import { ContextHost, requireContext } from 'umbraco-lit-bridge';
import { litDirective } from 'umbraco-lit-bridge/angular';
import { HttpTabService, TabDashboard, tabServiceContext } from 'umbraco-lit-bridge/dashboard';

declare const module: IModule;
const cartContext = createContext<{ total: number }>('cart');

class ShopRoot extends ContextHost(LitElement) {
  items: string[] = [];
}
const root = new ShopRoot();

root.SetContext({ total: 1 }, cartContext, 'cartService');
// @ts-expect-error The service does not fit the context.
root.SetContext({ sum: 1 }, cartContext);
// @ts-expect-error Nor does a wider one.
root.SetContext({}, cartContext);
// @ts-expect-error The arguments are swapped.
root.SetContext(cartContext, { total: 1 });
// @ts-expect-error The result has the context's type.
requireContext(root, cartContext).total.trim();

module.directive(
  'a',
  litDirective({
    element: ShopRoot,
    inputs: ['items'],
    watch: { items: 'deep' },
    services: { cart: cartContext },
  }),
);
module.directive('b', litDirective({ element: 'shop-root', inputs: ['anything'] }));
// @ts-expect-error No such input.
litDirective({ element: ShopRoot, inputs: ['itmes'] });
// @ts-expect-error No such model property.
litDirective({ element: ShopRoot, model: { property: 'valeu', event: 'change' } });

class ShopDashboard extends TabDashboard {
  override localizationPrefix = 'shopDashboard';
}
new ShopDashboard().SetContext(new HttpTabService({ url: '/tabs' }), tabServiceContext);
