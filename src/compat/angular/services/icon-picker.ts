import type { App } from '../app.js';

const COLORS = [
  'black',
  'grey',
  'brown',
  'blue',
  'light-blue',
  'indigo',
  'purple',
  'cyan',
  'green',
  'yellow',
  'orange',
  'red',
  'pink',
];

/**
 * The view of `editorService.iconPicker`, which imitates Umbraco 13's `iconpicker.html`. Each icon on show is a
 * download, so it shows the first 120 that match the filter.
 */
export const ICON_PICKER = `<div class="umb-editor"><umb-editor-view>
  <umb-editor-header name="model.title || ('defaultdialogs_selectIcon' | umbTerm: 'Select an icon')" name-locked="true" hide-alias="true" hide-icon="true" hide-description="true"></umb-editor-header>
  <umb-editor-container><umb-box><umb-box-content>
    <umb-search-filter model="picker.filter" text="Type to filter…" label-key="placeholders_filter" css-class="w-100" auto-focus="true"></umb-search-filter>
    <div class="flex flex-wrap mt3" ng-if="!model.hideColors">
      <button type="button" class="umb-color-swatch" ng-repeat="color in picker.colors" ng-class="'color-' + color" aria-label="{{color}}"
        aria-pressed="{{model.color === 'color-' + color}}" ng-click="model.color = 'color-' + color"></button>
    </div>
    <div class="umb-iconpicker mt3">
      <button type="button" class="btn-reset" ng-repeat="name in picker.names | filter: picker.filter | limitTo: 120" title="{{name}}"
        ng-click="model.icon = name; model.submit(model)"><umb-icon icon="{{name}} {{model.color}}"></umb-icon></button>
    </div>
  </umb-box-content></umb-box></umb-editor-container>
  <umb-editor-footer><umb-editor-footer-content-right>
    <umb-button button-style="link" label="Close" label-key="general_close" action="model.close(model)"></umb-button>
    <umb-button button-style="success" label="Submit" label-key="general_submit" disabled="!model.icon" action="model.submit(model)"></umb-button>
  </umb-editor-footer-content-right></umb-editor-footer>
</umb-editor-view></div>`;

/** What the icon picker's view needs on its scope. The plugin's icons are there at once, and Umbraco's follow. */
export function iconPickerScope(app: App): object {
  const picker = { colors: COLORS, filter: '', names: Object.keys(app.plugin.icons) };
  void app
    .promise(() => app.services.icons.names?.())
    .then((names = []) => {
      picker.names = [...new Set([...names, ...picker.names])];
    });
  return { picker };
}
