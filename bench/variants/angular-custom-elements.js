import 'angular-custom-elements';
import { bindings, offerInAngular, REPEAT } from './harness.js';
import './row.js';

// It reads every attribute as a binding, so ng-repeat needs an element of its own.
offerInAngular(`<div ${REPEAT}><bench-row ce-one-way ${bindings()}></bench-row></div>`, (app) =>
  app.requires.push('robdodson.ce-bind'),
);
