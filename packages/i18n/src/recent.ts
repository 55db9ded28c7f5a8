const CAPACITY = 500;

/** Reads a cache whose keys come from outside. When it is full, its oldest entry makes room. */
export function cachedRecent<V>(cache: Map<string, V>, key: string, make: () => V): V {
  let value = cache.get(key);
  if (value === undefined) {
    value = make();
    if (cache.size >= CAPACITY) cache.delete(cache.keys().next().value!);
    cache.set(key, value);
  }
  return value;
}
