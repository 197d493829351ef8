import type { IAttributes, IScope } from 'angular';

/**
 * AngularJS marks the attributes into which it interpolates, before any directive's link function runs
 * (addAttrInterpolateDirective in compile.js).
 */
interface MarkedAttributes {
  readonly $$observers?: Readonly<Record<string, { readonly $$inter?: boolean } | undefined>>;
}

/**
 * The expression that a template has in an attribute. One with `{{ }}` has none: by the time that a directive is
 * linked, it holds whatever a user or a server wrote.
 */
export function expressionIn(attributes: IAttributes, name: string): string | undefined {
  const isInterpolated = (attributes as MarkedAttributes).$$observers?.[name]?.$$inter;
  return isInterpolated ? undefined : (attributes[name] as string | undefined);
}

/** The value of an attribute's expression. Interpolated text is read as JSON, so `"{{vm.isOn}}"` still works. */
export function evaluateAttribute(scope: IScope, attributes: IAttributes, name: string): unknown {
  const expression = expressionIn(attributes, name);
  // eslint-disable-next-line no-restricted-syntax -- the template's own text
  if (expression !== undefined) return scope.$eval(expression);
  try {
    return JSON.parse(attributes[name] as string);
  } catch {
    return undefined;
  }
}
