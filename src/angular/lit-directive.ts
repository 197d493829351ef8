import type { auto, IAttributes, IDirective, IScope } from 'angular';
import type { ContextHost } from '../context/context-host.js';
import { provide } from '../context/provide.js';
import { markParent } from './angular-host.js';
import {
  type Binding,
  type BoundElement,
  type Input,
  inputBinding,
  modelBinding,
  outputBinding,
  setupBinding,
  sharedInputBinding,
} from './bindings.js';
import { digesting } from './digesting.js';
import { checkOptions, type LitDirectiveOptions } from './directive-options.js';

/**
 * Makes an AngularJS directive that shows a custom element and hands it services and bindings.
 *
 * ```ts
 * angular.module('umbraco').directive('ngShopRoot', litDirective({
 *   element: ShopRoot,
 *   services: { cartService: cartContext },
 *   inputs: ['items'],
 *   outputs: { onPick: 'item-picked' },
 * }));
 * // <ng-shop-root items="vm.items" on-pick="vm.pick($event.detail)"></ng-shop-root>
 * ```
 */
export function litDirective<E extends HTMLElement = HTMLElement>(
  options: LitDirectiveOptions<E>,
): (injector: auto.IInjectorService) => IDirective {
  const untyped = options as unknown as LitDirectiveOptions;
  checkOptions(untyped);
  const factory = (injector: auto.IInjectorService): IDirective => ({
    restrict: 'EA',
    compile(template, attributes) {
      const bindings = compileBindings(untyped, injector, template[0]!.localName, attributes);
      return (scope, host) => {
        markParent(host[0]!, { scope, injector });
        mount(untyped.element, bindings, scope, host);
      };
    },
  });
  factory.$inject = ['$injector'];
  return factory;
}

function compileBindings(
  { element, services = {}, inputs = [], watch, outputs = {}, model, setup }: LitDirectiveOptions,
  injector: auto.IInjectorService,
  hostTag: string,
  attributes: IAttributes,
): Binding[] {
  const fail = (problem: string): never => {
    throw new Error(`litDirective <${hostTag}>: ${problem}.`);
  };
  const tag = typeof element === 'string' ? element : customElements.getName?.(element);
  if (tag === null)
    fail(`${(element as CustomElementConstructor).name} is not registered. Call customElements.define first`);
  if (tag === hostTag)
    fail('the directive needs a name other than its element\'s. Prefix it, as in "ngShopRoot"');

  // eslint-disable-next-line no-restricted-syntax -- while compiling, attributes hold the template's own text
  const parse = injector.get('$parse');
  const bindings = Object.entries(services).map(([name, context]): Binding => {
    if (!injector.has(name))
      fail(`there is no service "${name}". Check its spelling and that its module is loaded`);
    const service = digesting(injector.get(name), injector.get('$rootScope'));
    return (root, _, host) =>
      root['SetContext']
        ? (root as unknown as ContextHost).SetContext(service, context, name)
        : provide(host[0]!, context, service);
  });
  const shared: Input[] = [];
  for (const name of inputs) {
    if (!attributes[name]) continue;
    const input: Input = [name, parse(attributes[name])];
    // AngularJS watches literals, filters and one-time expressions in ways of its own.
    if (watch?.[name] || '$$watchDelegate' in input[1]) bindings.push(inputBinding(input, watch?.[name]));
    else shared.push(input);
  }
  if (shared.length > 0) bindings.push(sharedInputBinding(shared));
  for (const [name, type] of Object.entries(outputs)) {
    if (attributes[name])
      bindings.push(outputBinding(type, parse(attributes[name]), injector.get('$exceptionHandler')));
  }
  if (attributes['ngModel']) {
    bindings.push(
      modelBinding(model ?? fail('ng-model needs the option "model"'), parse(attributes['ngModel'])),
    );
  }
  if (setup) bindings.push(setupBinding(setup, injector));
  return bindings;
}

function mount(
  source: LitDirectiveOptions['element'],
  bindings: Binding[],
  scope: IScope,
  host: JQLite,
): void {
  // The element is made here and not in the template, so that no callback of it runs without its inputs.
  const element = (
    typeof source === 'string' ? document.createElement(source) : new source()
  ) as BoundElement;
  const releases = bindings.map((bind) => bind(element, scope, host));
  const node = host[0]!;
  while (node.firstChild) element.append(node.firstChild);
  node.append(element);

  // The scope may end before the node or outlive it. A node that is being removed takes its element along.
  const release = (): void => releases.splice(0).forEach((releaseBinding) => releaseBinding?.());
  releases.push(
    scope.$on('$destroy', () => {
      release();
      host.empty();
    }),
  );
  host.on('$destroy', release);
}
