// A plugin that records what the backoffice does to it.
const probe = (window.probe = {
  log: [],
  earlyVariables: Umbraco.Sys.ServerVariables,
  hadInjector: Boolean(angular.element(document).injector()),
});

customElements.define(
  'probe-element',
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = '<textarea aria-label="Notes"></textarea>';
    }
  },
);

angular
  .module('probe', [])
  .controller('Probe.View', function ($scope) {
    const name = $scope.property?.alias ?? $scope.model.alias;
    probe.scope = $scope;
    probe.log.push(`+${name}`);
    $scope.$on('$destroy', () => probe.log.push(`-${name}`));
  })
  .run(($injector) => (probe.get = $injector.get));

angular.module('umbraco.packages').requires.push('probe');
