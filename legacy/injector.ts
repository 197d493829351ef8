import type * as ng from 'angular';

/** The type of each service, by its name. These are AngularJS's, and `services/index.ts` adds Umbraco's. */
export interface Services {
  $compile: ng.ICompileService;
  $http: ng.IHttpService;
  $interpolate: ng.IInterpolateService;
  $location: ng.ILocationService;
  $q: ng.IQService;
  $rootScope: ng.IRootScopeService & { locationTitle?: string };
  $route: ng.route.IRouteService;
  $routeParams: Query;
  $sanitize: (html: string) => string;
  $sce: ng.ISCEService;
  $templateCache: ng.ITemplateCacheService;
  $timeout: ng.ITimeoutService;
}

/** AngularJS's injector, knowing the type of each service. */
export interface Injector {
  get<Name extends keyof Services>(name: Name): Services[Name];
}

/** The parameters of a route, or of its query. */
export type Query = Record<string, string | undefined>;

/** Makes a directive's definition. It looks up its services in the injector. */
export type DirectiveFactory = (injector: Injector) => object;

/** A directive whose scope has some members of its own. */
export type Directive<Members = object, Required = unknown> = Omit<ng.IDirective, 'link' | 'compile'> & {
  link?(scope: ng.IScope & Members, element: JQLite, attributes: ng.IAttributes, required: Required): void;
};

/** A signal for the listeners that should last as long as a scope. */
export function lifetimeOf(scope: ng.IScope): AbortSignal {
  const lifetime = new AbortController();
  scope.$on('$destroy', () => lifetime.abort());
  return lifetime.signal;
}
