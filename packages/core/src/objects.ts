// Property access for which `__proto__`, `constructor` and `toString` are ordinary names.

/** An object seen as a table of named values. */
export type Fields = Record<string, unknown>;

/** True for object literals and objects without a prototype. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** True for plain objects and instances of ordinary classes; false for arrays, dates, maps, files and the like. */
export function isObject(value: unknown): value is Fields {
  return isPlain(value) || (typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]');
}

/** Reads an own property. V8 takes one call more for `Object.hasOwn`. */
export function own<T>(object: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.prototype.hasOwnProperty.call(object, name) ? object[name] : undefined;
}

/** Creates an own property, without calling the `__proto__` setter. */
export function put<T>(object: Record<string, T>, name: string, value: NoInfer<T>): T {
  if (name !== '__proto__') object[name] = value;
  else Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  return value;
}

/** Reads a cache, filling the entry on first use. */
export function cached<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
