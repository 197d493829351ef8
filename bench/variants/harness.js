let version = 0;
let rows = [];

const makeRows = (size) =>
  Array.from({ length: size }, (_, id) => ({
    id,
    label: `row ${id}.${version}`,
    count: id + version,
    detail: { text: `v${version}` },
  }));

/** Lit renders in microtasks, so by the next task it has finished. */
const rendered = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

export const list = Object.assign(document.body.appendChild(document.createElement('div')), { hidden: true });

/** Offers a variant to the runner. `show` takes rows, and `digest` checks for changes when there are none. */
export function offer(show, digest = () => {}) {
  window.bench = {
    prepare(size) {
      version++;
      rows = makeRows(size);
    },
    show: () => rendered(show(rows)),
    idle(times) {
      for (let turn = 0; turn < times; turn++) digest();
    },
    check() {
      const shown = [...list.children].map(
        (row) => (row.shadowRoot ?? row.firstElementChild?.shadowRoot ?? row).textContent,
      );
      const wrong = rows.findIndex(
        ({ label, count, detail }, index) => shown[index] !== label + count + detail.text,
      );
      if (wrong >= 0 || shown.length !== rows.length)
        throw new Error(`${shown.length} rows, and row ${wrong} shows "${shown[wrong]}".`);
    },
  };
}

export const REPEAT = 'ng-repeat="row in rows track by row.id"';

export const bindings = (prefix = '') =>
  ['label', 'count', 'detail'].map((name) => `${prefix}${name}="row.${name}"`).join(' ');

/** Shows a template in a production AngularJS app. */
export function offerInAngular(template, register = () => {}) {
  register(
    angular.module('bench', []).config(['$compileProvider', (compiler) => compiler.debugInfoEnabled(false)]),
  );
  const injector = angular.bootstrap(list, ['bench']);
  const scope = injector.get('$rootScope');
  injector.get('$compile')(template)(scope, (nodes) => list.append(nodes[0]));
  offer(
    (rows) => scope.$apply(() => (scope.rows = rows)),
    () => scope.$digest(),
  );
}
