import { bindings, offerInAngular, REPEAT } from './harness.js';
import './row.js';

offerInAngular(`<bench-row ${REPEAT} ${bindings('ng-prop-')}></bench-row>`);
