import { litDirective } from '../../src/angular.js';
import { attach } from './dom.js';

const apps = [];

afterEach(() => apps.splice(0).forEach(({ scope }) => scope.$destroy()));

/** Boots a real, strict AngularJS app in which `<ng-root>` is a litDirective with these options. */
export function boot(template, options, { values = {}, services = {}, debugInfo = false, configure } = {}) {
  const errors = [];
  const module = angular
    .module('app', [])
    .config(['$compileProvider', (compiler) => compiler.debugInfoEnabled(debugInfo)])
    .value('$exceptionHandler', (error) => errors.push(error))
    .run(['$rootScope', (scope) => Object.assign(scope, values)]);
  if (options) module.directive('ngRoot', litDirective(options));
  Object.entries(services).forEach(([name, service]) => module.value(name, service));
  configure?.(module);

  const page = attach(document.createElement('div'));
  page.innerHTML = template;
  const injector = angular.bootstrap(page, ['app'], { strictDi: true });
  const scope = injector.get('$rootScope');
  const app = {
    page,
    injector,
    scope,
    errors,
    get elements() {
      return [...page.querySelectorAll('ng-root > *')];
    },
    get element() {
      return this.elements[0];
    },
    set: (changes) => scope.$apply(() => Object.assign(scope, changes)),
  };
  apps.push(app);
  return app;
}
