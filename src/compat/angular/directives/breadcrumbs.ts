// The way from a tree's root to the item in an editor. Imitates Umbraco 13's `umb-breadcrumbs`.
import type { IScope } from 'angular';
import { type Directive, REPLACING } from './directive.js';

const TEMPLATE = `<ul class="umb-breadcrumbs">
  <li class="umb-breadcrumbs__ancestor" ng-repeat="ancestor in ancestors">
    <a ng-if="(!$last || forNewEntity) && !hasCallback" class="umb-breadcrumbs__ancestor-link" title="{{ancestor.name}}"
        ng-href="#/{{entityType}}/{{entityType}}/edit/{{ancestor.id}}">{{ancestor.name}}</a>
    <button ng-if="(!$last || forNewEntity) && hasCallback" class="umb-breadcrumbs__ancestor-link" title="{{ancestor.name}}"
        type="button" ng-click="onOpen({ ancestor: ancestor })">{{ancestor.name}}</button>
    <span ng-if="!$last || forNewEntity" class="umb-breadcrumbs__separator" aria-hidden="true">/</span>
    <span ng-if="$last && !forNewEntity" class="umb-breadcrumbs__ancestor-text" title="{{ancestor.name}}"
        aria-current="page">{{ancestor.name}}</span>
  </li>
</ul>`;

/** The look of `umb-breadcrumbs`. */
export const BREADCRUMB_STYLES = /* css */ `
ul.umb-breadcrumbs { display: flex; flex-wrap: wrap; margin: 0; padding: 0; list-style: none }
.umb-breadcrumbs__ancestor { display: flex; align-items: center; color: var(--_muted) }
.umb-breadcrumbs__ancestor-link, .umb-breadcrumbs__ancestor-text { max-width: 150px; padding: 0 4px; overflow: hidden; font: inherit; font-size: 13px; text-overflow: ellipsis; white-space: nowrap }
.umb-breadcrumbs .umb-breadcrumbs__ancestor-link { border: 0; background: none; color: inherit; text-decoration: underline; cursor: pointer }
`;

/** `umb-breadcrumbs`. The last ancestor is the open item, unless that is a new one. */
export const breadcrumbs: Directive<'umb-breadcrumbs'> = () => ({
  ...REPLACING,
  scope: { ancestors: '<', entityType: '@', forNewEntity: '<', onOpen: '&' },
  template: TEMPLATE,
  link(scope: IScope, _element, attributes) {
    Object.assign(scope, { hasCallback: 'onOpen' in attributes });
  },
});
