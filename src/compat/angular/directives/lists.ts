import type { IScope } from 'angular';
import { expressionIn } from '../../../angular/evaluate-attribute.js';
import { type Directives, REPLACING } from './directive.js';

type OnPage = ((page: number) => void) | undefined;

interface PaginationScope extends IScope {
  pageNumber: number;
  totalPages: number;
  pages: number[];
  onChange(locals: { pageNumber: number }): void;
  go(page: number, listener: OnPage): void;
}

const PAGES_SHOWN = 10;

const sortButton = (field: string, args: string, label: string): string =>
  `<button type="button" class="btn-reset umb-table-head__link" ng-click="onSort({ field: ${field}, ${args} })">${label}
    <i class="umb-table-head__icon" ng-class="{ 'icon-navigation-up': onSortingDirection({ col: ${field}, direction: 'asc' }), 'icon-navigation-down': onSortingDirection({ col: ${field}, direction: 'desc' }) }"></i>
  </button>`;

const previewAction = (verb: string, key: string, extra = ''): string => {
  const shared = `class="umb-node-preview__action ${extra}" ng-click="on${verb}()"`;
  const label = `{{'general_${key}' | umbTerm: '${verb}'}}<span class="sr-only"> {{name}}</span>`;
  return `<a ng-if="allow${verb} && ${key}Url" ng-href="{{${key}Url}}" ${shared}>${label}</a>
    <button type="button" ng-if="allow${verb} && !${key}Url" ${shared}>${label}</button>`;
};

const pageButton = (page: string, listener: string, isOff: string, label: string, attributes = ''): string =>
  `<li ${attributes}><button type="button" class="btn-reset" ng-disabled="${isOff}" ng-click="go(${page}, ${listener})">${label}</button></li>`;

/**
 * Lists of items. They imitate Umbraco 13's `umbtable.directive.js`, `umbpagination.directive.js` and
 * `umbnodepreview.directive.js`.
 */
export const LISTS: Directives<'umb-node-preview' | 'umb-pagination' | 'umb-table'> = {
  'umb-table': () => ({
    ...REPLACING,
    scope: {
      allowSelectAll: '<',
      itemProperties: '<',
      items: '<',
      onClick: '&',
      onSelect: '&',
      onSelectAll: '&',
      onSelectedAll: '&',
      onSort: '&',
      onSortingDirection: '&',
    },
    template: `<div>
      <div class="umb-table" role="table" ng-if="items">
        <div class="umb-table-head" role="rowgroup"><div class="umb-table-row" role="row">
          <div class="umb-table-cell" role="columnheader">
            <input type="checkbox" ng-if="allowSelectAll" ng-checked="items.length && onSelectedAll()" ng-click="onSelectAll({ $event: $event })" aria-label="{{'general_selectAll' | umbTerm: 'Select all'}}">
          </div>
          <div class="umb-table-cell umb-table__name" role="columnheader">${sortButton("'Name'", 'allow: true, isSystem: true', '<localize key="general_name">Name</localize>')}</div>
          <div class="umb-table-cell" role="columnheader" ng-repeat="column in itemProperties track by column.alias">
            ${sortButton('column.alias', 'allow: column.allowSorting, isSystem: column.isSystem', '{{column.header}}')}
          </div>
        </div></div>
        <div class="umb-table-body" role="rowgroup">
          <div class="umb-table-row -selectable" role="row" ng-repeat="item in items track by $index" ng-class="{ '-selected': item.selected }"
            ng-click="onSelect({ item: item, $index: $index, $event: $event })">
            <div class="umb-table-cell" role="cell">
              <button type="button" class="btn-reset" role="checkbox" aria-checked="{{!!item.selected}}" aria-label="{{item.name}}">
                <umb-icon class="umb-table-body__icon" icon="{{item.selected ? 'icon-check' : item.icon}}"></umb-icon>
              </button>
            </div>
            <div class="umb-table-cell umb-table__name" role="cell">
              <button type="button" class="btn-reset umb-table-body__link" ng-click="onClick({ item: item }); $event.stopPropagation()">{{item.name}}</button>
            </div>
            <div class="umb-table-cell" role="cell" ng-repeat="column in itemProperties track by column.alias">{{column.isSensitive ? '•••' : item[column.alias]}}</div>
          </div>
        </div>
      </div>
      <umb-empty-state ng-if="!items" position="center">{{'content_listViewNoItems' | umbTerm: 'There are no items to show.'}}</umb-empty-state>
    </div>`,
  }),

  'umb-pagination': (app) => ({
    ...REPLACING,
    scope: { onChange: '&', onGoToPage: '<', onNext: '<', onPrev: '<', pageNumber: '<', totalPages: '<' },
    template: `<div class="umb-pagination pagination"><ul ng-if="totalPages > 1">
      ${pageButton('pageNumber - 1', 'onPrev', 'pageNumber <= 1', "{{'general_previous' | umbTerm: 'Previous'}}")}
      ${pageButton('1', 'onGoToPage', 'false', '1 …', 'ng-if="pages[0] > 1"')}
      ${pageButton('page', 'onGoToPage', 'page == pageNumber', '{{page}}', 'ng-repeat="page in pages" ng-class="{ active: page == pageNumber }"')}
      ${pageButton('totalPages', 'onGoToPage', 'false', '… {{totalPages}}', 'ng-if="pages[pages.length - 1] < totalPages"')}
      ${pageButton('pageNumber * 1 + 1', 'onNext', 'pageNumber >= totalPages', "{{'general_next' | umbTerm: 'Next'}}")}
    </ul></div>`,
    link(scope: PaginationScope, _, attributes) {
      scope.$watchGroup(['pageNumber', 'totalPages'], () => {
        const length = Math.min(scope.totalPages, PAGES_SHOWN);
        // The current page is in the middle of those shown, except near either end.
        const centred = scope.pageNumber - PAGES_SHOWN / 2 + 1;
        const latest = scope.totalPages - length + 1;
        const first = Math.max(1, Math.min(centred, latest));
        scope.pages = Array.from({ length }, (_, index) => first + index);
      });
      scope.go = (pageNumber, listener) => {
        scope.pageNumber = pageNumber;
        // The listeners read the page number from their own scope, and a two-way binding would write it too late.
        // eslint-disable-next-line no-restricted-syntax -- the template's own text
        const parse = app.injector.get('$parse');
        parse(expressionIn(attributes, 'pageNumber') ?? '').assign?.(scope.$parent, pageNumber);
        listener?.(pageNumber);
        scope.onChange({ pageNumber });
      };
    },
  }),

  'umb-node-preview': () => ({
    ...REPLACING,
    scope: {
      alias: '<',
      allowEdit: '<',
      allowOpen: '<',
      allowRemove: '<',
      description: '<',
      editUrl: '<',
      icon: '<',
      name: '<',
      onEdit: '&',
      onOpen: '&',
      onRemove: '&',
      openUrl: '<',
      published: '<',
      removeUrl: '<',
      sortable: '<',
    },
    template: `<div class="umb-node-preview" ng-class="{ 'umb-node-preview--sortable': sortable, 'umb-node-preview--unpublished': published === false }">
      <div class="flex">
        <umb-icon class="umb-node-preview__icon" ng-if="icon" icon="{{icon}}"></umb-icon>
        <div class="umb-node-preview__content">
          <div class="umb-node-preview__name" ng-attr-title="{{alias}}">{{name}}</div>
          <div class="umb-node-preview__description" ng-if="description">{{description}}</div>
        </div>
      </div>
      <div class="umb-node-preview__actions">
        ${previewAction('Edit', 'edit')}${previewAction('Open', 'open')}${previewAction('Remove', 'remove', 'umb-node-preview__action--red')}
      </div>
    </div>`,
  }),
};
