import type { IScope } from 'angular';
import type { App } from '../app.js';
import { type Directive, REPLACING } from '../directives/directive.js';
import { type LegacyEntity, toEntities } from '../services/entities.js';
import { type ApiItem, MANAGEMENT_API, Nodes } from '../services/nodes.js';

/** As many as Umbraco 13's `EntityController.Search` gives. */
const MOST_RESULTS = 200;

interface SearchScope extends IScope {
  state: { term: string };
  section?: string;
  searchFromId?: string;
  hideSearchCallback?(): void;
  searchCallback?(results: LegacyEntity[]): void;
}

async function search(
  app: App,
  { section, searchFromId }: SearchScope,
  term: string,
): Promise<LegacyEntity[]> {
  if (section === 'member') app.refuse('<umb-tree-search-box> for members');
  const kind = section === 'media' ? 'media' : 'document';
  const { http, culture } = app.services;
  const parentId =
    searchFromId && searchFromId !== '-1' ? await app.ids.keyOf(kind, searchFromId) : undefined;
  const query = { query: term, take: MOST_RESULTS, parentId };
  const { items } = await http.get<{ items: ApiItem[] }>(`${MANAGEMENT_API}item/${kind}/search`, { query });
  const kept = items.filter(({ isTrashed }) => !isTrashed);
  const found = await toEntities(new Nodes(http, kind), kept, app.edited.culture ?? culture.value);
  for (const { metaData } of found) metaData['contentType'] = metaData['ContentTypeAlias'];
  return app.ids.identify(found);
}

/** The field that views put above an `umb-tree` of content or media. It imitates `umbtreesearchbox.directive.js`. */
export const searchBox: Directive<'umb-tree-search-box'> = (app) => ({
  ...REPLACING,
  scope: {
    autoFocus: '=?',
    datatypeKey: '@',
    hideSearchCallback: '=',
    inputId: '@',
    searchCallback: '=',
    searchFromId: '@',
    searchFromName: '@',
    section: '@',
    showSearch: '@',
  },
  template: `<div class="form-search">
    <input type="search" ng-attr-id="{{inputId || undefined}}" ng-model="state.term" ng-model-options="{ debounce: 200 }" no-dirty-check
      prevent-enter-submit placeholder="{{'placeholders_search' | umbTerm}}" aria-label="{{'general_search' | umbTerm}}">
  </div>`,
  link(scope: SearchScope, element) {
    scope.state = { term: '' };
    scope.$watch('state.term', (term: string, before: string) => {
      if (term === before) return;
      if (!term) return scope.hideSearchCallback?.();
      app
        .promise(() => search(app, scope, term))
        .then(
          (results) => term === scope.state.term && scope.searchCallback?.(results),
          (error: unknown) => app.report(error, element[0]),
        );
    });
  },
});

/** What that field has found. It imitates `umbtreesearchresults.directive.js`. */
export const searchResults: Directive<'umb-tree-search-results'> = () => ({
  ...REPLACING,
  scope: { emptySearchResultPosition: '@', results: '=', selectResultCallback: '=' },
  template: `<div class="umb-tree">
    <p role="status" ng-if="results.length === 0">{{'general_searchNoResult' | umbTerm}}</p>
    <ul class="umb-search-group">
      <li class="umb-tree-item umb-search-group-item" ng-repeat="result in results" ng-class="{ 'umb-tree-node-checked': result.selected }">
        <div class="umb-tree-item__inner">
          <umb-icon class="umb-tree-icon" icon="{{result.selected ? 'icon-check' : result.icon}}"></umb-icon>
          <button type="button" class="umb-tree-item__label btn-reset" ng-click="selectResultCallback($event, result)">{{result.name}}</button>
        </div>
      </li>
    </ul>
  </div>`,
});
