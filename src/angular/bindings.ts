import type {
  auto,
  ICompiledExpression,
  IExceptionHandlerService,
  INgModelController,
  IScope,
} from 'angular';
import type { ContextHost } from '../context/context-host.js';
import type { AnyContext } from '../context/lit-requests.js';
import { provide } from '../context/provide.js';
import type { LitDirectiveOptions } from './directive-options.js';

/** What the bindings use of an element. All of it is optional, as the element need not be a Lit one. */
export interface BoundElement extends HTMLElement {
  [property: string]: unknown;
  requestUpdate?(name: string, oldValue: unknown): void;
  updateComplete?: Promise<unknown>;
  validity?: ValidityState;
  checkValidity?(): boolean;
}

/** Undoes a binding. */
export type Release = () => void;

/** Connects one element to its scope. It is made once per template, and run for every row of an `ng-repeat`. */
export type Binding = (element: BoundElement, scope: IScope, host: JQLite) => Release | void;

/** A property of the element, with the expression that it follows. */
export interface Input {
  readonly name: string;
  readonly read: ICompiledExpression;
}

/** Provides a service through the element's own `SetContext`, or else from the directive's node around it. */
export function serviceBinding(name: string, service: unknown, context: AnyContext): Binding {
  return (element, _, host) => {
    if (element['SetContext']) (element as unknown as ContextHost).SetContext(service, context, name);
    else provide(host[0]!, context, service);
  };
}

/** Binds the inputs that go by reference with one watcher, which is cheaper to make, keep and run than one each. */
export function sharedInputBinding(inputs: readonly Input[]): Binding {
  return (element, scope) => {
    const values = inputs.map(({ name, read }) => {
      const value: unknown = read(scope);
      element[name] = value;
      return value;
    });
    // The watcher does the writing itself. Its count tells AngularJS that the digest needs another pass.
    let changes = 0;
    return scope.$watch(() => {
      for (let index = 0; index < inputs.length; index++) {
        const { name, read } = inputs[index]!;
        const value: unknown = read(scope);
        // `===` is the fast test. `Object.is` catches NaN, which would otherwise count as changed in every pass.
        if (value === values[index] || Object.is(value, values[index])) continue;
        values[index] = value;
        element[name] = value;
        changes++;
      }
      return changes;
    });
  };
}

/** Binds an input with a watcher of its own. */
export function inputBinding({ name, read }: Input, mode?: 'collection' | 'deep'): Binding {
  return (element, scope) => {
    element[name] = read(scope);
    const write = (value: unknown, previous: unknown): void => {
      element[name] = value;
      // A mutated object is still the same object, which Lit would not render again.
      element.requestUpdate?.(name, previous);
    };
    if (mode === 'collection') return scope.$watchCollection(read, write);
    return scope.$watch(read, write, mode === 'deep');
  };
}

/** Runs an expression whenever the element dispatches an event. */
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

/** Makes the element the control of its host's `ng-model`. */
export function modelBinding(
  { property, event: type }: NonNullable<LitDirectiveOptions['model']>,
  read: ICompiledExpression,
): Binding {
  return (element, scope, host) => {
    const model = host.controller('ngModel') as INgModelController;
    const isValid = (): boolean =>
      element.validity?.valid ?? element.checkValidity?.() ?? !element.matches(':invalid');

    /** An element validates as it renders, which is after the digest that changed its value. */
    function revalidate(): void {
      void element.updateComplete?.then(() => {
        const wasValid = !model.$error['element'];
        if (isValid() !== wasValid) scope.$evalAsync();
      });
    }

    function onChange({ target }: Event): void {
      if (target !== element) return;
      const value = element[property];
      const isChangedInPlace = value === model.$viewValue && value === Object(value);
      if (isChangedInPlace) {
        // ngModel skips all this for a value that is identical to the last ($commitViewValue in ngModel.js).
        scope.$evalAsync(() => {
          model.$setDirty();
          model.$validate();
          model.$viewChangeListeners.forEach((listener) => listener());
        });
      }
      model.$setViewValue(value, type);
      revalidate();
    }

    /** A control is touched on a `blur` of the host (ngModelDirective in ngModel.js), and `blur` does not bubble. */
    function onFocusOut(event: Event): void {
      const next = (event as FocusEvent).relatedTarget as Node | null;
      if (!element.contains(next)) host.triggerHandler('blur');
    }

    element[property] = read(scope);
    model.$render = (): void => {
      element[property] = model.$viewValue;
      revalidate();
    };
    const releases = [
      scope.$watch(isValid, (valid) => model.$setValidity('element', valid)),
      listen(element, type, onChange),
      listen(element, 'focusout', onFocusOut),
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
