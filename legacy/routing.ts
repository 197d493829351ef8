import type { ILocationProvider, IPromise, IScope, route } from 'angular';
import type { Injector, Query } from './injector.js';
import { serverVariables } from './server-variables.js';
import { NON_ROUTING_KEYS } from './services/navigation.js';

/** Registers the hash routes of Umbraco's `routes.js`: a section's dashboards, and a tree's views. */
export function configureRoutes(routes: route.IRouteProvider, location: ILocationProvider): void {
  const page = {
    template: '<div ng-include="templateUrl"></div>',
    controller: ['$scope', '$routeParams', chooseView],
    resolve: { allowed: ['$injector', checkSection] },
    reloadOnSearch: false,
  } as route.IRoute;
  location.hashPrefix('');
  routes
    .when('/', { redirectTo: '/content' })
    .when('/:section', page)
    .when('/:section/:tree/:method?', page)
    .when('/:section/:tree/:method/:id', page)
    .otherwise('/content');
}

function chooseView(scope: IScope & { templateUrl: string }, { tree, method }: Query): void {
  const { umbracoPlugins, umbracoSettings } = serverVariables();
  const plugin = umbracoPlugins?.trees.find(({ alias }) => alias === tree)?.packageFolder;
  const folder = plugin ? `${umbracoSettings.appPluginsPath}/${plugin}/backoffice` : 'views';
  scope.templateUrl = method ? `${folder}/${tree}/${method}.html` : 'views/common/dashboard.html';
}

function checkSection(injector: Injector): IPromise<unknown> {
  const section = String(injector.get('$route').current?.params['section']).toLowerCase();
  return injector
    .get('userService')
    .getCurrentUser()
    .then(({ allowedSections }) => {
      if (allowedSections.some((alias) => alias.toLowerCase() === section)) return undefined;
      injector.get('$location').url(`/${allowedSections[0]}`).replace();
      return injector.get('$q').reject();
    });
}

/** The part of a URL after its first `#`. */
export const addressOf = (url: string): string => /#(.*)/s.exec(url)?.[1] ?? '/';

/** Whether going from one address to the other rebuilds the view. */
export function changesRoute(fromAddress: string, toAddress: string): boolean {
  const from = new URL(location.origin + fromAddress);
  const to = new URL(location.origin + toAddress);
  // `sr` asks for a soft redirect, which changes the address and keeps the view.
  if (to.searchParams.has('sr')) return false;
  for (const { searchParams } of [from, to]) {
    NON_ROUTING_KEYS.forEach((key) => searchParams.delete(key));
    searchParams.sort();
  }
  return from.pathname + from.search !== to.pathname + to.search;
}

/** Rebuilds the view when a parameter changes, and carries the content language from route to route. */
export function followRoutes(injector: Injector): void {
  const $rootScope = injector.get('$rootScope');
  const $location = injector.get('$location');
  const readParams = (): Query => ({ ...injector.get('$routeParams') });
  let params = readParams();
  let culture: string | undefined;

  function remember(): void {
    const { mculture = culture, sr } = $location.search() as Query;
    if (sr || mculture !== $location.search().mculture) {
      $location
        .search('sr', null)
        .search('mculture', mculture ?? null)
        .replace();
    }
    culture = mculture;
    params = readParams();
  }

  $rootScope.$on('$routeChangeSuccess', () => {
    injector.get('editorState').reset();
    remember();
  });
  $rootScope.$on('$routeUpdate', () => {
    if (injector.get('navigationService').isRouteChangingNavigation(params, readParams()))
      injector.get('$route').reload();
    else remember();
  });
  // AngularJS creates a service when it is first asked for, and the router must hear of the first address.
  injector.get('$route');
}

/** A link to a route, in the current content language. */
export function linkTo(injector: Injector, path: string): string {
  const { mculture } = injector.get('$location').search() as Query;
  return `#/${path}${mculture ? `?mculture=${encodeURIComponent(mculture)}` : ''}`;
}
