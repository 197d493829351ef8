import type { IModule } from 'angular';
import type { PluginFacts } from './plugin-facts.js';

type Params = Readonly<Record<string, unknown>>;

interface Router {
  readonly routes: Record<string, object>;
}

interface NavigationService {
  isRouteChangingNavigation(current: Params | string, next: Params | string): boolean;
}

/**
 * Gives each workspace the address that it has on 14+, after the `#`: `/<section>/workspace/<entity type>/…`.
 * The keys of these routes tell every plugin which workspaces there are, so they cannot change.
 */
export function routeWorkspaces(app: IModule, { attribute, workspaces = [] }: PluginFacts): void {
  function addRoutes({ routes: table }: Router, navigation: NavigationService): void {
    const earlier = Object.assign({}, table);
    const ofTrees = Object.keys(table).filter((path) => path.startsWith('/:section/:tree/:method'))[0]!;
    // The first route that matches wins, and those of the trees would match too.
    Object.keys(table).forEach((path) => Reflect.deleteProperty(table, path));
    for (const { entityType, markup } of workspaces) {
      // The route of the trees has the checks that the user is signed in and has the section.
      table[`ulb-workspace/${entityType}`] = Object.assign({}, earlier[ofTrees], {
        originalPath: '/:section/workspace/:ulbPath*',
        regexp: new RegExp(`^/([^/]+)/workspace/(${entityType.split('.').join('\\.')}(?:/.*)?)$`),
        keys: [{ name: 'section' }, { name: 'ulbPath' }],
        template: `<div ${attribute}="${markup}"></div>`,
        controller: undefined,
        reloadOnUrl: false,
      });
    }
    Object.assign(table, earlier);

    // Umbraco rebuilds a view when any parameter changes (init.js). A workspace follows its own path.
    const { isRouteChangingNavigation } = navigation;
    navigation.isRouteChangingNavigation = function (current, next): boolean {
      const { ulbPath } = current as Params;
      const isWithin = ulbPath && (next as Params)['ulbPath'];
      return isRouteChangingNavigation.call(
        this,
        current,
        isWithin ? Object.assign({}, next, { ulbPath }) : next,
      );
    };
  }
  app.run(['$route', 'navigationService', addRoutes]);
}
