import { callApi } from '../api.js';
import type { Directive, Injector } from '../injector.js';
import { linkTo } from '../routing.js';
import { major } from '../server-variables.js';
import type { SidebarState } from '../services/navigation.js';
import type { Language } from '../services/resources.js';
import type { User } from '../services/user.js';

interface Section {
  readonly alias: string;
  readonly name: string;
}

interface Header {
  sections: readonly Section[];
  major: number;
  user: User;
  isCurrent(section: Section): boolean;
  linkTo(path: string): string;
}

const currentSection = (injector: Injector): string | undefined =>
  injector.get('$routeParams')['section']?.toLowerCase();

/** The bar at the top: the sections and the user. */
export const umbAppHeader = (injector: Injector): Directive<Header> => ({
  restrict: 'E',
  scope: {},
  template: `
    <header class="umb-app-header">
      <nav aria-label="Sections">
        <ul class="sections" data-element="sections">
          <li ng-repeat="section in sections" data-element="section-{{section.alias}}" ng-class="{current: isCurrent(section)}">
            <a ng-href="{{linkTo(section.alias)}}" ng-attr-aria-current="{{isCurrent(section) || undefined}}">
              <span class="section__name">{{section.name}}</span>
            </a>
          </li>
        </ul>
      </nav>
      <p class="stand-in-notice" title="An imitation of the backoffice, with sample data. It is not Umbraco.">Stand-in for Umbraco {{major}}</p>
      <span class="umb-avatar" role="img" aria-label="{{user.name}}" title="{{user.name}}">{{user.name[0]}}</span>
    </header>`,
  link(scope) {
    scope.major = major();
    scope.linkTo = (path) => linkTo(injector, path);
    scope.isCurrent = ({ alias }) => alias.toLowerCase() === currentSection(injector);
    injector
      .get('userService')
      .getCurrentUser()
      .then((user) => {
        scope.user = user;
      });
    callApi<Section[]>(injector, 'section/GetSections').then((sections) => {
      scope.sections = sections;
    });
    scope.$watch(
      () => scope.sections?.find(scope.isCurrent)?.name,
      (name) => {
        injector.get('$rootScope').locationTitle = `${name ?? 'Backoffice'} - stand-in`;
      },
    );
  },
});

interface Navigation {
  state: SidebarState;
  languages: readonly Language[];
  picker: { isOpen: boolean };
  section(): string | undefined;
  language(): Language | undefined;
  choose(language: Language): void;
}

/** The column at the left: the content language and the section's tree. */
export const umbNavigation = (injector: Injector): Directive<Navigation> => ({
  restrict: 'E',
  scope: {},
  template: `
    <nav id="navigation" aria-label="Tree" ng-if="state.root.containsTrees">
      <div class="umb-language-picker" ng-if="section() === 'content' && languages.length > 1">
        <button type="button" class="umb-language-picker__toggle" aria-expanded="{{picker.isOpen}}"
          ng-click="picker.isOpen = !picker.isOpen">{{language().name}}<span class="caret"></span></button>
        <div class="umb-language-picker__dropdown" ng-if="picker.isOpen">
          <button type="button" class="umb-language-picker__dropdown-item" ng-repeat="item in languages"
            aria-current="{{item === language()}}" ng-click="choose(item)">{{item.name}}</button>
        </div>
      </div>
      <div id="tree"><stand-in-tree></stand-in-tree></div>
    </nav>`,
  link(scope) {
    const $location = injector.get('$location');
    const events = injector.get('eventsService');
    const trees = injector.get('treeService');

    function loadTrees(): void {
      const section = injector.get('$routeParams')['section'];
      if (!section) return;
      trees.getTree({ section, cacheKey: '_' }).then(({ root }) => {
        if (section.toLowerCase() !== scope.section()) return;
        scope.state.root = root;
        events.emit('appState.treeState.changed', { key: 'currentRootNode', value: { root } });
      });
    }

    scope.state = injector.get('navigationService').standInState;
    scope.$watch(() => currentSection(injector), loadTrees);
    for (const name of ['content.saved', 'media.saved']) {
      const stop = events.on(name, () => {
        trees.clearCache();
        loadTrees();
      });
      scope.$on('$destroy', stop);
    }
    scope.languages = [];
    scope.picker = { isOpen: false };
    scope.section = () => currentSection(injector);
    scope.language = () =>
      scope.languages.find(({ culture }) => culture === $location.search().mculture) ??
      scope.languages.find(({ isDefault }) => isDefault);
    scope.choose = ({ culture }) => {
      $location.search('mculture', culture);
      scope.picker.isOpen = false;
    };
    injector
      .get('languageResource')
      .getAll()
      .then((languages) => {
        scope.languages = languages;
      });
  },
});
