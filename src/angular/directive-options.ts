import type { Context } from '@lit/context';
import type { auto, IScope } from 'angular';

/** Any name for a tag, and the element's own property names for a class. */
type PropertyName<E> = HTMLElement extends E ? string : keyof E & string;

export interface LitDirectiveOptions<E extends HTMLElement = HTMLElement> {
  /** A tag, or a registered element class. With a class, the compiler checks the property names below. */
  element: string | (new () => E);
  /** AngularJS service names, each with the context that delivers it. */
  services?: Readonly<Record<string, Context<unknown, unknown>>>;
  /** Properties to bind. `pageSize` follows the expression in the attribute `page-size`. */
  inputs?: readonly PropertyName<NoInfer<E>>[];
  /**
   * Inputs are compared by reference. `collection` also notices added, removed and moved items, and
   * `deep` notices any change, at the price of a copy and a comparison in every digest.
   */
  watch?: { readonly [Name in PropertyName<NoInfer<E>>]?: 'collection' | 'deep' };
  /** Attributes, each with the event that runs its expression. The native event is `$event`. */
  outputs?: Readonly<Record<string, string>>;
  /** The property that `ng-model` binds, and the event by which the element reports a change to it. */
  model?: { readonly property: PropertyName<NoInfer<E>>; readonly event: string };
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

const isName = (value: unknown): value is string => typeof value === 'string' && /^\S+$/.test(value);
const isAttribute = (name: unknown): boolean => isName(name) && !name.includes('-');
const isMapOf = (map: unknown, accepts: (key: string, value: unknown) => unknown): boolean =>
  typeof map === 'object' &&
  !!map &&
  !Array.isArray(map) &&
  Object.entries(map).every(([key, value]) => accepts(key, value));

/** Throws for the mistakes that the compiler would catch, as many plugins are plain JavaScript. */
export function checkOptions(options: LitDirectiveOptions): void {
  const { element, services, inputs, watch, outputs, model, setup } = options ?? {};
  const rules: Record<string, [valid: unknown, expected: string]> = {
    element: [
      isName(element) ? /^[a-z][^<>/]*-/.test(element) : element?.prototype instanceof HTMLElement,
      'a custom element tag or class',
    ],
    services: [isMapOf(services ?? {}, (_, context) => context), 'service names with their contexts'],
    inputs: [!inputs || (Array.isArray(inputs) && inputs.every(isAttribute)), 'an array of camelCase names'],
    watch: [
      isMapOf(
        watch ?? {},
        (name, mode) => inputs?.includes?.(name) && (mode === 'deep' || mode === 'collection'),
      ),
      'input names with "collection" or "deep"',
    ],
    outputs: [
      isMapOf(outputs ?? {}, (name, event) => isAttribute(name) && isName(event)),
      'camelCase names with their events',
    ],
    model: [!model || (isName(model.property) && isName(model.event)), '{ property, event }'],
    setup: [!setup || typeof setup === 'function', 'a function'],
  };
  for (const name of Object.keys({ ...rules, ...options })) {
    const [valid, expected] = rules[name] ?? [false, `one of ${Object.keys(rules).join(', ')}`];
    if (!valid) throw new TypeError(`litDirective: the option "${name}" is invalid. Expected ${expected}.`);
  }
}
