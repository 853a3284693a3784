interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value stored under `key`, made and stored on first use. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  if (!store.has(key)) store.set(key, make());
  return store.get(key) as Value;
}

/** A value that is made on first use. */
export function lazy<Value>(make: () => Value): () => Value {
  let box: { value: Value } | undefined;
  return () => (box ??= { value: make() }).value;
}
