import type { IAttributes, IDirective } from 'angular';
import type { App } from '../app.js';
import type { DIRECTIVES } from '../supported.js';

/** A directive that supported.ts lists, as a view spells it. */
export type DirectiveName = keyof typeof DIRECTIVES;

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;
type Attribute<Name extends DirectiveName> = CamelCase<(typeof DIRECTIVES)[Name][number]> & string;

/** AngularJS's definition of a directive, in which `link` may declare the types of its own scope and controllers. */
export interface Definition extends Omit<IDirective, 'link' | 'scope' | 'controller'> {
  scope?: boolean | Record<string, string>;
  controller?: unknown;
  link?(scope: never, element: JQLite, attributes: IAttributes, controllers: never): void;
}

/** A directive that binds exactly the attributes that supported.ts lists. One too few or too many does not compile. */
export type Directive<Name extends DirectiveName> = (
  app: App,
) => [Attribute<Name>] extends [never]
  ? Definition
  : Omit<Definition, 'scope'> & { scope: Record<Attribute<Name>, string> };

/** A group of directives, by name. */
export type Directives<Name extends DirectiveName> = { readonly [Each in Name]: Directive<Each> };

/** AngularJS's name for a directive: `umb-box` is registered as `umbBox`. */
export const toCamelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/**
 * The options of an element whose template replaces it. Plugins' styles rely on that markup of Umbraco 8-13. Also,
 * `umb-icon`, `umb-property` and others are custom elements on 14+, and would hide their content if they stayed.
 */
export const REPLACING = { restrict: 'E', replace: true } as const;

/** An element that only puts a class around its content. */
export const wrapper =
  (className: string, tag = 'div') =>
  (): Definition => ({
    ...REPLACING,
    transclude: true,
    template: `<${tag} class="${className}" ng-transclude></${tag}>`,
  });
