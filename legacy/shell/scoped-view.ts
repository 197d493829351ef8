import type { IScope } from 'angular';
import type { Injector } from '../injector.js';

/** Shows a dialog's view on a child of its opener's scope, for as long as the dialog's own scope lasts. */
export function showScopedView(
  injector: Injector,
  { slot, owner, parent, model }: { slot: Element; owner: IScope; parent: IScope; model: object },
): void {
  const scope = Object.assign(parent.$new(), { model });
  owner.$on('$destroy', () => scope.$destroy());
  slot.innerHTML = '<div ng-include="model.view"></div>';
  // eslint-disable-next-line no-restricted-syntax -- a constant
  injector.get('$compile')(slot.firstElementChild!)(scope);
}
