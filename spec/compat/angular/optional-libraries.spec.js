import { librariesUsedBy } from '../../../dist/tooling/vite-plugin/legacy-files.js';

describe('The libraries that a script needs', () => {
  const CASES = {
    'window._.trim(text)': ['underscore'],
    '(function (jq, u) {})($, _);': ['underscore'],
    '_.each(items, show)': ['underscore'],
    '<umb-date-time-picker options="vm.options">': ['date-picker'],
    '<div class="umb-panel-group__details open">': ['screen-styles'],
    '<umb-breadcrumbs ancestors="vm.path">': ['breadcrumbs'],
    'moment(date).fromNow()': ['moment'],
    "assetsService.loadJs('lib/signalr/signalr.min.js')": ['signalr'],
    '<umb-property,<umb-property-editor': ['editors'],
    'function Own(dateHelper) {}': ['moment'],
    'nav.syncTree({ tree: alias })': ['trees'],
    'template: "<umb-tree section=content>"': ['trees'],
    'helper.handleSaveError({ err })': ['saving'],
    'function Own(contentEditingHelper, serverValidationManager) {}': [],
    'navigationService.hideDialog()': [],
    '$scope.$on(name, (_, args) => `${args}`); /a$/.test(own_.b); // One moment please': [],
  };
  for (const [script, libraries] of Object.entries(CASES)) {
    it(`are ${libraries.join(' and ') || 'none'} for ${script}`, () =>
      expect(librariesUsedBy([script])).toEqual(libraries));
  }
});
