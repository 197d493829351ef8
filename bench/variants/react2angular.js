import { createElement, Fragment } from 'react';
import { react2angular } from 'react2angular';
import { bindings, offerInAngular, REPEAT } from './harness.js';

const Row = ({ label, count, detail }) =>
  createElement(
    Fragment,
    null,
    createElement('b', null, label),
    createElement('i', null, count),
    createElement('u', null, detail.text),
  );

offerInAngular(`<react-row ${REPEAT} ${bindings()}></react-row>`, (app) =>
  app.component('reactRow', react2angular(Row, ['label', 'count', 'detail'])),
);
