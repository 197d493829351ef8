import { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import type { Observed } from '../../services/observed.js';

/** An Umbraco observable over part of a service's value. It listens only while it is observed. */
export function toObservable<T, Part>(source: Observed<T>, pick: (value: T) => Part): Observable<Part> {
  return new Observable((subscriber) => {
    let latest = pick(source.value);
    const unsubscribe = source.subscribe(() => {
      const part = pick(source.value);
      if (JSON.stringify(part) === JSON.stringify(latest)) return;
      latest = part;
      subscriber.next(part);
    });
    subscriber.next(latest);
    return unsubscribe;
  });
}
