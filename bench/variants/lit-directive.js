import { litDirective } from '../../dist/angular.js';
import { bindings, offerInAngular, REPEAT } from './harness.js';
import { BenchRow } from './row.js';

offerInAngular(`<ng-row ${REPEAT} ${bindings()}></ng-row>`, (app) =>
  app.directive('ngRow', litDirective({ element: BenchRow, inputs: ['label', 'count', 'detail'] })),
);
