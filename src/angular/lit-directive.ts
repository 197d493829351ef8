import type { auto, IAttributes, IDirective, IScope } from 'angular';
import { markParent } from './angular-host.js';
import {
  type Binding,
  type BoundElement,
  type Input,
  inputBinding,
  modelBinding,
  outputBinding,
  serviceBinding,
  setupBinding,
  sharedInputBinding,
} from './bindings.js';
import { digesting } from './digesting.js';
import { checkOptions, type LitDirectiveOptions } from './directive-options.js';

/**
 * Makes an AngularJS directive that shows a custom element and hands it services and bindings.
 *
 * @param options - The element, and what to connect to it.
 * @returns A directive factory for `module.directive`. Give it a name other than the element's.
 * @throws A `TypeError` that names the option, if one is unknown or invalid.
 * @example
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
  const mistake = (problem: string): Error => new Error(`litDirective <${hostTag}>: ${problem}.`);
  const tag = typeof element === 'string' ? element : customElements.getName?.(element);
  if (tag === null) {
    const { name } = element as CustomElementConstructor;
    throw mistake(`${name} is not registered. Call customElements.define first`);
  }
  if (tag === hostTag) {
    throw mistake('the directive needs a name other than its element\'s. Prefix it, as in "ngShopRoot"');
  }

  // eslint-disable-next-line no-restricted-syntax -- while compiling, attributes hold the template's own text
  const parse = injector.get('$parse');
  const bindings: Binding[] = [];
  for (const [name, context] of Object.entries(services)) {
    if (!injector.has(name)) {
      throw mistake(`there is no service "${name}". Check its spelling and that its module is loaded`);
    }
    bindings.push(serviceBinding(name, digesting(injector.get(name), injector.get('$rootScope')), context));
  }

  const shared: Input[] = [];
  for (const name of inputs) {
    if (!attributes[name]) continue;
    const input: Input = { name, read: parse(attributes[name]) };
    // Literals, filters and one-time expressions bring their own way of being watched (addWatchDelegate in parse.js).
    const needsOwnWatcher = watch?.[name] || '$$watchDelegate' in input.read;
    if (needsOwnWatcher) bindings.push(inputBinding(input, watch?.[name]));
    else shared.push(input);
  }
  if (shared.length > 0) bindings.push(sharedInputBinding(shared));

  for (const [name, type] of Object.entries(outputs)) {
    if (!attributes[name]) continue;
    bindings.push(outputBinding(type, parse(attributes[name]), injector.get('$exceptionHandler')));
  }
  if (attributes['ngModel']) {
    if (!model) throw mistake('ng-model needs the option "model"');
    bindings.push(modelBinding(model, parse(attributes['ngModel'])));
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

  // The scope may end before the node is removed, or after it. Whichever comes first releases the bindings, once.
  const release = (): void => releases.splice(0).forEach((releaseBinding) => releaseBinding?.());
  releases.push(
    scope.$on('$destroy', () => {
      release();
      host.empty();
    }),
  );
  host.on('$destroy', release);
}
