import type { Context } from '@lit/context';
import type { auto, IScope } from 'angular';

/** The name of a property to bind: one of the element class's own, or any name if only a tag was given. */
export type PropertyName<E> = HTMLElement extends E ? string : keyof E & string;

/**
 * What {@link litDirective} shows, and how it is connected to AngularJS.
 *
 * @typeParam E - The element's class, which is inferred from `element`.
 */
export interface LitDirectiveOptions<E extends HTMLElement = HTMLElement> {
  /** A tag, or a registered element class. With a class, the compiler checks the property names below. */
  element: string | (new () => E);
  /** AngularJS service names, each with the context that delivers it, as in `{ cartService: cartContext }`. */
  services?: Readonly<Record<string, Context<unknown, unknown>>>;
  /** Properties to bind. `pageSize` follows the expression in the attribute `page-size`. */
  inputs?: readonly PropertyName<NoInfer<E>>[];
  /**
   * Inputs are compared by reference. `collection` also notices added, removed and moved items, and
   * `deep` notices any change, at the price of a copy and a comparison in every digest.
   */
  watch?: { readonly [Name in PropertyName<NoInfer<E>>]?: 'collection' | 'deep' };
  /**
   * Attributes, each with the event that runs its expression. With `{ onPick: 'item-picked' }`, that event runs
   * `on-pick="vm.pick($event.detail)"`, where `$event` is the native event.
   */
  outputs?: Readonly<Record<string, string>>;
  /** The property that `ng-model` binds, and the event by which the element reports a change to it. */
  model?: {
    /** The element's property that holds the value, such as `value` or `checked`. */
    readonly property: PropertyName<NoInfer<E>>;
    /** The event that the element dispatches when the user has changed it, such as `change`. */
    readonly event: string;
  };
  /**
   * Runs before the element is connected. A function that it returns runs on `$destroy`.
   *
   * It may be `async`, though the element does not wait for it. A function that it resolves to runs on `$destroy`,
   * or at once if that has passed. A rejection goes to `$exceptionHandler`.
   */
  setup?: (
    element: NoInfer<E>,
    injector: auto.IInjectorService,
    scope: IScope,
  ) => (() => void) | void | PromiseLike<(() => void) | void>;
}

/** Whether an option is valid, and what to say if it is not. */
type Rule = [isValid: boolean, expected: string];

const isName = (value: unknown): value is string => typeof value === 'string' && /^\S+$/.test(value);

const isCamelCase = (name: unknown): boolean => isName(name) && !name.includes('-');

function isTagOrClass(element: LitDirectiveOptions['element'] | undefined): boolean {
  return isName(element) ? /^[a-z][^<>/]*-/.test(element) : element?.prototype instanceof HTMLElement;
}

function isMapOf(map: unknown, accepts: (key: string, value: unknown) => boolean): boolean {
  if (typeof map !== 'object' || map === null || Array.isArray(map)) return false;
  return Object.entries(map).every(([key, value]) => accepts(key, value));
}

/** Throws for the mistakes that the compiler would catch, as many plugins are plain JavaScript. */
export function checkOptions(options: LitDirectiveOptions): void {
  const { element, services, inputs, watch, outputs, model, setup } = options ?? {};
  const isService = (_: string, context: unknown): boolean => Boolean(context);
  const isWatch = (name: string, mode: unknown): boolean =>
    Array.isArray(inputs) && inputs.includes(name) && (mode === 'deep' || mode === 'collection');
  const isOutput = (name: string, event: unknown): boolean => isCamelCase(name) && isName(event);

  const rules: Record<string, Rule> = {
    element: [isTagOrClass(element), 'a custom element tag or class'],
    services: [isMapOf(services ?? {}, isService), 'service names with their contexts'],
    inputs: [!inputs || (Array.isArray(inputs) && inputs.every(isCamelCase)), 'an array of camelCase names'],
    watch: [isMapOf(watch ?? {}, isWatch), 'input names with "collection" or "deep"'],
    outputs: [isMapOf(outputs ?? {}, isOutput), 'camelCase names with their events'],
    model: [!model || (isName(model.property) && isName(model.event)), '{ property, event }'],
    setup: [!setup || typeof setup === 'function', 'a function'],
  };
  const unknownOption: Rule = [false, `one of ${Object.keys(rules).join(', ')}`];
  for (const name of Object.keys({ ...rules, ...options })) {
    const [isValid, expected] = rules[name] ?? unknownOption;
    if (!isValid) throw new TypeError(`litDirective: the option "${name}" is invalid. Expected ${expected}.`);
  }
}
