/**
 * Lit elements in AngularJS views, and AngularJS views in Lit templates.
 *
 * @packageDocumentation
 */

export { angularView } from './angular/angular-view.js';
export type { AngularViewOptions } from './angular/embedded-view.js';
export type { LitDirectiveOptions, PropertyName } from './angular/directive-options.js';
export { litDirective } from './angular/lit-directive.js';
export { provideUmbracoServices } from './hosts/classic/provide-services.js';
