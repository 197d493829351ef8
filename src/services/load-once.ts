/** A `Map` or a `WeakMap` of loads. */
interface Loads<Key, Value> {
  get(key: Key): Promise<Value> | undefined;
  set(key: Key, loading: Promise<Value>): unknown;
  delete(key: Key): unknown;
}

/** Gives all who ask for a key the same load. One that fails is forgotten, so that the next to ask tries again. */
export function loadOnce<Key, Value>(
  loads: Loads<Key, Value>,
  key: Key,
  load: () => Promise<Value>,
): Promise<Value> {
  const known = loads.get(key);
  if (known) return known;
  const loading = load();
  loads.set(key, loading);
  loading.catch(() => loads.delete(key));
  return loading;
}
