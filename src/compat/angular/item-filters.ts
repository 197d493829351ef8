// The filters that look an item up. Each gives a stand-in until the answer has come, and AngularJS then asks again.
import type { IPromise } from 'angular';
import type { App } from './app.js';

type StatefulFilter = ((input: unknown) => unknown) & { $stateful: true };

interface Resource {
  getById(id: string, type?: string): IPromise<{ name: string }>;
}

/** Makes a look-up that asks once for each id while one item is open. */
function remembering<T>(app: App, waiting: T, lookUp: (id: string) => IPromise<T>): (id: string) => T {
  let answers = new Map<string, T>();
  let openItem: string | undefined;
  return (id) => {
    if (openItem !== app.edited.current?.key) answers = new Map();
    openItem = app.edited.current?.key;
    if (!answers.has(id)) {
      answers.set(id, waiting);
      void lookUp(id).then((answer) => answers.set(id, answer));
    }
    return answers.get(id) as T;
  };
}

/** Gives the media item with a key, or `null`. Imitates Umbraco 13's `mediaItemResolver.filter.js`. */
export function mediaItemResolver(app: App): StatefulFilter {
  const itemOf = remembering<object | null>(app, null, (key) =>
    app.injector
      .get<Resource>('mediaResource')
      .getById(key)
      .catch(() => null),
  );
  const filter = (key: unknown): unknown => (key && typeof key === 'string' ? itemOf(key) : null);
  return Object.assign(filter, { $stateful: true as const });
}

/** Gives the name of the first item in a picker's value. Imitates Umbraco 13's `nestedcontent.filter.js`. */
export function ncNodeName(app: App): StatefulFilter {
  const nameOf = remembering(app, 'Loading...', (udi) =>
    app.injector
      .get<Resource>('entityResource')
      .getById(udi, udi.split('/')[2])
      .then(
        ({ name }) => name,
        () => 'Error: Could not load',
      ),
  );
  function filter(value: unknown): string {
    if (!value || value === '0') return '';
    const [first = '', ...others] = String(value).split(',');
    const name = first.startsWith('umb://') ? nameOf(first) : 'Error: Not a UDI';
    return others.length > 0 ? `${name} (+${others.length})` : name;
  }
  return Object.assign(filter, { $stateful: true as const });
}
