import { bindings, offerInAngular, REPEAT } from './harness.js';

offerInAngular(`<native-row ${REPEAT} ${bindings()}></native-row>`, (app) =>
  app.component('nativeRow', {
    bindings: { label: '<', count: '<', detail: '<' },
    template: '<b>{{$ctrl.label}}</b><i>{{$ctrl.count}}</i><u>{{$ctrl.detail.text}}</u>',
  }),
);
