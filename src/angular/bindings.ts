import type {
  auto,
  ICompiledExpression,
  IExceptionHandlerService,
  INgModelController,
  IScope,
} from 'angular';
import type { LitDirectiveOptions } from './directive-options.js';

/** What the bindings use of an element. All of it is optional, as the element need not be a Lit one. */
export interface BoundElement extends HTMLElement {
  [property: string]: unknown;
  requestUpdate?(name: string, oldValue: unknown): void;
  updateComplete?: Promise<unknown>;
  validity?: ValidityState;
  checkValidity?(): boolean;
}

export type Release = () => void;

/** Connects one element to its scope. It is made once per template and run for every row. */
export type Binding = (element: BoundElement, scope: IScope, host: JQLite) => Release | void;

export type Input = readonly [name: string, read: ICompiledExpression];

/** Inputs that go by reference share one watcher, which is cheaper to make, to keep and to run than one each. */
export function sharedInputBinding(inputs: readonly Input[]): Binding {
  const reads = inputs.map(([, read]) => read);
  return (element, scope) => {
    const values = inputs.map(([name, read]): unknown => (element[name] = read(scope)));
    let changes = 0;
    return scope.$watch(() => {
      for (let index = 0; index < reads.length; index++) {
        const value: unknown = reads[index]!(scope);
        // `===` is the fast test, and `Object.is` keeps NaN from changing for ever.
        if (value === values[index] || Object.is(value, values[index])) continue;
        element[inputs[index]![0]] = values[index] = value;
        changes++;
      }
      return changes;
    });
  };
}

export function inputBinding([name, read]: Input, mode?: 'collection' | 'deep'): Binding {
  return (element, scope) => {
    element[name] = read(scope);
    const write = (value: unknown, previous: unknown): void => {
      element[name] = value;
      // A mutated object is still the same object, which Lit would not render again.
      element.requestUpdate?.(name, previous);
    };
    return mode === 'collection' ? scope.$watchCollection(read, write) : scope.$watch(read, write, !!mode);
  };
}

export function outputBinding(
  type: string,
  run: ICompiledExpression,
  report: IExceptionHandlerService,
): Binding {
  return (element, scope) =>
    listen(element, type, ($event) => {
      // The expression runs at once, while the event can be cancelled. Only the digest is batched.
      scope.$evalAsync();
      try {
        run(scope, { $event });
      } catch (error) {
        report(error as Error);
      }
    });
}

export function modelBinding(
  { property, event: type }: NonNullable<LitDirectiveOptions['model']>,
  read: ICompiledExpression,
): Binding {
  return (element, scope, host) => {
    const model = host.controller('ngModel') as INgModelController;
    const isValid = (): boolean =>
      element.validity?.valid ?? element.checkValidity?.() ?? !element.matches(':invalid');
    // An element validates as it renders, which is after the digest that changed its value.
    const revalidate = (): void =>
      void element.updateComplete?.then(() => isValid() === !model.$error['element'] || scope.$evalAsync());

    element[property] = read(scope);
    model.$render = (): void => {
      element[property] = model.$viewValue;
      revalidate();
    };
    const releases = [
      scope.$watch(isValid, (valid) => model.$setValidity('element', valid)),
      listen(element, type, ({ target }) => {
        if (target !== element) return;
        const value = element[property];
        if (value === model.$viewValue && Object(value) === value) {
          // ngModel would overlook an object that was changed in place.
          scope.$evalAsync(() => {
            model.$setDirty();
            model.$validate();
            model.$viewChangeListeners.forEach((listener) => listener());
          });
        }
        model.$setViewValue(value, type);
        revalidate();
      }),
      // ngModel waits for a blur on the host, and blur does not bubble.
      listen(element, 'focusout', (event) => {
        if (!element.contains((event as FocusEvent).relatedTarget as Node)) host.triggerHandler('blur');
      }),
    ];
    return () => releases.forEach((release) => release());
  };
}

/** Runs the option `setup`, and releases what it returns or resolves to. */
export function setupBinding(
  setup: NonNullable<LitDirectiveOptions['setup']>,
  injector: auto.IInjectorService,
): Binding {
  return (element, scope) => {
    const result = setup(element, injector, scope);
    if (typeof result === 'function') return result;

    let cleanUp: Release | undefined;
    let isReleased = false;
    Promise.resolve(result)
      .then((resolved) => {
        if (typeof resolved !== 'function') return;
        if (isReleased) resolved();
        else cleanUp = resolved;
      })
      .catch(injector.get('$exceptionHandler'));
    return () => {
      isReleased = true;
      cleanUp?.();
    };
  };
}

function listen(element: HTMLElement, type: string, listener: (event: Event) => void): Release {
  element.addEventListener(type, listener);
  return () => element.removeEventListener(type, listener);
}
